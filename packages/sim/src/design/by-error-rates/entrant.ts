// One link of a race, with its counts so far.

import { valueAt } from "../../estimate/place.js";
import type { Target } from "../../estimate/target.js";
import type { PlannedPoint } from "../../plan/plan.js";
import { BatchTotal } from "../../schedule/batch-series.js";
import { finish, type Procedure } from "../../schedule/procedure.js";

export class Entrant {
  readonly #total: BatchTotal;

  /** It counts the batches from `first` on. */
  constructor(
    readonly point: PlannedPoint,
    private readonly measure: Target["measure"],
    seed: number,
    first: number,
  ) {
    this.#total = new BatchTotal({ blueprint: point.blueprint, value: valueAt(point.place), seed }, first);
  }

  countUpTo(frames: number): Procedure {
    return finish(this.#total.upTo(Math.ceil(frames / this.point.batch.frames)));
  }

  get rate(): number {
    return this.#sum("") / (this.#total.ready * this.point.batch[this.measure === "fer" ? "frames" : "bits"]);
  }

  /** The independent errors that would make a rate as sure as this one: its square over its variance. */
  get events(): number {
    const [sum, periods] = [this.#sum(""), this.#total.ready * this.point.batch.periods];
    return sum === 0 ? 0 : sum ** 2 / Math.max(0, this.#sum("Squared") - sum ** 2 / periods);
  }

  /** By how many standard errors its rate is below another's. */
  leadOver(other: Entrant): number {
    const variance = ({ rate, events }: Entrant): number => (rate > 0 ? rate ** 2 / events : 0);
    return (other.rate - this.rate) / Math.sqrt(variance(this) + variance(other));
  }

  #sum(suffix: string): number {
    return Number(this.#total.sums[`${this.measure === "fer" ? "frame" : "bit"}Errors${suffix}`]);
  }
}
