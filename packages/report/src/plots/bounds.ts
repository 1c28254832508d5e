// The lines that can be drawn beside a curve. To add one, add an entry to the table.
import { bisect } from "@polarweave/core/internal";
import { floorAt } from "@polarweave/sim";
import { entropy, limitsOf } from "../channel-limits.js";
import type { BoundName } from "../flags.js";
import { leastFailure } from "../normal-approximation.js";
import { allPointsOf, interpolated, type Series } from "./series.js";

type Measure = "ber" | "fer";

/** The bound of one curve. */
export interface BoundLine {
  /** Its error rate at an Es/N0 or a p. NaN where that is not known. */
  rateAt(value: number): number;
  /** Es/N0 less Eb/N0, if that is not as the curve's. */
  offset?: number;
}

export interface Bound {
  label(measure: Measure): string;
  dash: number[];
  /** Nothing if the curve has no such bound. */
  of(series: Series, measure: Measure): BoundLine | undefined;
  /** A plot is widened to show where the line passes this rate. */
  shownAt?: number;
  /** What is said under the plot of the curves that have it, and of those that do not. */
  note?(drawn: readonly Series[]): string | false;
  absence: string;
}

const KNOWN = "only for bec, bsc and awgn without 8psk, and so not for";

/** Where theory has nothing, the raw BERs of the curve's own points serve. */
function uncoded(series: Series, measure: Measure): BoundLine | undefined {
  const { link, rate = 1, frameBits } = series;
  const [limits, points] = [link && limitsOf(link.channel), allPointsOf(series)];
  if (limits) {
    const { uncodedBer, bitsPerSymbol } = limits;
    const offset = 10 * Math.log10(bitsPerSymbol);
    if (measure === "ber") return { rateAt: uncodedBer, offset };
    return frameBits
      ? { rateAt: (value) => -Math.expm1(frameBits * Math.log1p(-uncodedBer(value))), offset }
      : undefined;
  }
  const known = points.filter(({ rawBer }) => rawBer);
  if (measure === "fer" || known.length < 2) return undefined;
  const [{ esn0 = 0, ebn0 = 0 }] = known;
  return {
    rateAt: (value) => Math.exp(interpolated(known, value, ({ rawBer = 0 }) => Math.log(rawBer))),
    offset: esn0 - ebn0 - 10 * Math.log10(rate),
  };
}

/** Past capacity every long frame fails, and the BER is at least the b for which R (1 - h(b)) = C. */
function capacity({ link, rate }: Series, measure: Measure): BoundLine | undefined {
  const limits = link && limitsOf(link.channel);
  if (!limits || !rate || rate >= 1) return undefined;
  return {
    rateAt(value) {
      const lost = 1 - limits.information(value).capacity / rate;
      if (lost <= 0) return 0;
      return measure === "fer" ? 1 : bisect(0, 0.5, 60, (ber) => entropy(ber) < lost)[1];
    },
  };
}

function normal({ link, rate, latencyBits }: Series): BoundLine | undefined {
  const limits = link && limitsOf(link.channel);
  if (!limits || !rate || rate >= 1 || !latencyBits) return undefined;
  return { rateAt: (value) => leastFailure(latencyBits, rate, limits.information(value)) };
}

export const BOUNDS: Record<BoundName, Bound> = {
  uncoded: {
    label: () => "Uncoded",
    dash: [1, 0],
    of: uncoded,
    absence: "The uncoded line needs bec, bsc or awgn, or else a plot of BER with two raw BERs. There is none for",
  },
  capacity: {
    label: () => "Capacity",
    dash: [10, 4],
    of: capacity,
    shownAt: 1e-6,
    absence: `Capacity is drawn for a rate below 1, ${KNOWN}`,
  },
  normal: {
    label: (measure) => `Normal approx.${measure === "ber" ? " (FER)" : ""}`,
    dash: [5, 2, 1, 2],
    of: normal,
    shownAt: 0.1,
    note: (drawn) => drawn.some(({ link }) => !link?.code) && "The approximation is for blocks as long as the latency.",
    absence: `The normal approximation is drawn for a rate below 1, ${KNOWN}`,
  },
  floor: {
    label: () => "Floor",
    dash: [1.5, 3],
    of: ({ floor, points, predictions }, measure) => {
      const axis = allPointsOf({ points, predictions })[0]?.p === undefined ? "esn0" : "p";
      return floor && { rateAt: (value) => floorAt(floor, { [axis]: value })[measure] };
    },
    note: (drawn) =>
      `Floors are union estimates from light codewords${drawn.every(({ floor }) => floor?.exact) ? "" : " that were found"}.`,
    absence: "No floor is stored for",
  },
};
