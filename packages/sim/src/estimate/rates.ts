import { waitsForPeriod } from "../engine/receivers/table.js";
import type { LinkDescription, Point } from "../generated/result-types.js";
import type { Counts } from "./counts.js";
import { errorRateInterval } from "./intervals.js";

/** The two error rates at a place, whether counted or predicted. */
export type Rates = Pick<Point, "fer" | "ber" | "ferInterval" | "berInterval">;

export function ratesOf(counts: Counts, link: LinkDescription): Rates {
  const { periods, failedPeriods, frames, frameErrors, bits, bitErrors } = counts;
  // A feedback receiver mostly loses single words, and now and then a whole period. A short run may see only the first.
  const collapse = waitsForPeriod(link) && frameErrors > 0 ? frames / periods / frameErrors : 0;
  const interval = (units: number, errors: number, errorsSquared: number): [number, number] =>
    errorRateInterval({
      periods,
      failedPeriods,
      units,
      errors,
      errorsSquared,
      burst: collapse * errors,
      isUneven: link.memory,
    });
  return {
    fer: frameErrors / frames,
    ber: bitErrors / bits,
    ferInterval: interval(frames, frameErrors, counts.frameErrorsSquared),
    berInterval: interval(bits, bitErrors, counts.bitErrorsSquared),
  };
}
