// For two trellises in parallel. Formulas come first, and later two rounds in three swap the entries of a table.
import type { Parallel } from "../../distance/tasks/trellises.js";
import type { DesignTask } from "../designer.js";
import { type ClimbSearch, climbs, type Standing, stepsIn } from "./rounds.js";
import type { TrellisClimbPlan } from "./trellis-climb.js";

const FORMULA_STEPS = 4096;
/** A table has no repeats that would show its faults early, so a step takes time in proportion to its length. */
const TABLE_STEPS_TIMES_BITS = 2 ** 18;
/** Past this length a good interleaver cannot be proved, so little is spent on trying. */
const LONGEST_PROVED = 400;
const ROUNDS_OF_FORMULAS = 12;

export class TrellisSearch implements ClimbSearch {
  readonly provingWork: number;

  constructor(
    private readonly task: DesignTask,
    private readonly parallel: Parallel,
  ) {
    this.provingWork = parallel.permutation.length <= LONGEST_PROVED ? 6e10 : 4e9;
  }

  *climb({ round, best, last = best.slots }: Standing): ReturnType<ClimbSearch["climb"]> {
    const isOnTable = round >= ROUNDS_OF_FORMULAS && round % 3 !== 2;
    const steps = stepsIn(round, isOnTable ? TABLE_STEPS_TIMES_BITS / last.length : FORMULA_STEPS);
    const plan: TrellisClimbPlan = {
      ...{ ...this.parallel, permutation: Int32Array.from(last) },
      ...{ best, steps, isOnTable, contentionFree: this.task.contentionFree },
    };
    return { endings: yield* climbs(this.task, round, "trellisClimb", plan), steps, isOnTable };
  }
}
