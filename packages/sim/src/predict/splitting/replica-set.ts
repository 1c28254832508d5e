import { LANES } from "@polarweave/core/internal";
import type { Blueprint } from "../../link/blueprint.js";
import type { PlannedPoint } from "../../plan/plan.js";
import { BatchTotal } from "../../schedule/batch-series.js";
import { finish, type Procedure, type TaskSource } from "../../schedule/procedure.js";
import type { LadderPlan } from "./measurement.js";
import { type Rung, rungAt } from "./rungs.js";

const MOST_PARTICLES = 1024;

/** A power of two. More particles keep more kinds of failure alive, which matters more than moving them further, but long periods are dear. */
const particlesFor = (bits: number): number =>
  Math.max(LANES, Math.min(MOST_PARTICLES, 2 ** Math.floor(15.7 - 0.7 * Math.log2(bits))));

/** The replicas of one ladder of one link. A replica's path does not depend on how far it goes, so a long one serves every place on it. */
export class ReplicaSet {
  readonly #blueprint: Blueprint;
  readonly #longest = new Map<number, { esn0: number; total: BatchTotal }>();

  constructor(
    { blueprint, link }: PlannedPoint,
    private readonly seed: number,
    options: LadderPlan,
  ) {
    const periodsPerBatch = particlesFor(link.channelBitsPerPeriod);
    this.#blueprint = { ...blueprint, periodsPerBatch, measurement: { name: "splitting", options } };
  }

  /** One that goes at least to `esn0`. If it has to be started, it goes to `further`. */
  replica(
    number: number,
    esn0: number,
    further: number,
  ): { source: TaskSource; rungAt(position: number): Procedure<Rung> } {
    let run = this.#longest.get(number);
    if (!run || run.esn0 < esn0) {
      run = {
        esn0: further,
        total: new BatchTotal({ blueprint: this.#blueprint, value: further, seed: this.seed }, number),
      };
      this.#longest.set(number, run);
    }
    const [{ sums }, source] = [run.total, run.total.upTo(1)];
    return {
      source,
      *rungAt(position) {
        yield* finish(source);
        return rungAt(sums, position);
      },
    };
  }
}
