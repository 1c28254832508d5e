// A search by distance goes in rounds of climbs. Each round starts from what the earlier ones have proved.
import { eachBatch, subjectOf } from "../../distance/subject.js";
import type { Procedure } from "../../schedule/procedure.js";
import type { DesignTask } from "../designer.js";
import { type Claim, type ClimbPlan, type Ending, unpackEnding } from "./climb.js";

export const CLIMBS = 8;
const FIRST_STEPS = 8;

/** Where a search stands, as JSON values. */
export interface Standing {
  round: number;
  /** The rounds since the distance last grew. */
  stale: number;
  /** The table that was given, until another is better. */
  best: Claim;
  /** The table from which the next swaps go on, if it is not the best. */
  last?: number[];
  /** Messages that have made a claim fail. */
  learnt?: number[][];
}

export interface ClimbSearch {
  /** Runs one round. `steps` are those of each climb. */
  climb(standing: Standing): Procedure<{ endings: Ending[]; steps: number; isOnTable: boolean }>;
  /** The messages that the climbs should know of, after a claim has proved wrong. */
  learn?(claim: Claim): Procedure<number[][]>;
  /** The operations that the proof of a claim may take. */
  readonly provingWork: number;
}

/** The first rounds are short, so that a few tries can be asked for. */
export const stepsIn = (round: number, most: number): number => Math.ceil(Math.min(most, FIRST_STEPS * 2 ** round));

export function* climbs(
  { curve, seed }: DesignTask,
  round: number,
  name: string,
  options: ClimbPlan,
): Procedure<Ending[]> {
  const endings: Ending[] = [];
  const job = { name, options, first: round * CLIMBS, batches: CLIMBS, activity: "" };
  yield* eachBatch(subjectOf(curve.example), { seed }, job, (sums) => endings.push(unpackEnding(sums)));
  return endings;
}
