// The raw BER at the place where a curve crosses the target, and the net coding gain that follows from it.
import type { Curve, Place, Verdict } from "../generated/result-types.js";
import type { Crossing } from "./crossing.js";
import { berAtQFactor, netGainOf, qFactorOf } from "./net-gain.js";
import { positionOf, probabilityAt } from "./place.js";
import { hasErasures } from "./raw-sums.js";
import { newestOf } from "./revisions.js";
import type { Target } from "./target.js";

type Evidence = Pick<Curve, "rate" | "points" | "predictions" | "rawErrors">;
type Reading = Place & { rawBer?: number; bits?: number };

/** Counted points within this many dB of the crossing are pooled, since a search crowds them and each is rough. */
const NEAR = 0.25;

/** Scales on which the raw BER is nearly straight against dB. For BPSK on Gaussian noise the Q factor is exactly so. */
const SCALES = {
  snr: { to: qFactorOf, from: berAtQFactor, most: 0.5 },
  p: { to: Math.log, from: Math.exp, most: Infinity },
};

/** By least squares through the readings on either side of `at`, and any others within `reach`. It never extrapolates. */
function interpolate(readings: readonly Reading[], at: number, reach: number): number | undefined {
  const { to, from, most } = readings[0].p === undefined ? SCALES.snr : SCALES.p;
  const all = readings.map((reading) => ({ ...reading, x: positionOf(reading) - at }));
  const left = all.reduce((nearest, { x }) => (x <= 0 ? Math.max(nearest, x) : nearest), -Infinity);
  const right = all.reduce((nearest, { x }) => (x >= 0 ? Math.min(nearest, x) : nearest), Infinity);
  const marks = all.flatMap(({ x, rawBer = 0, bits = 1 }) =>
    x >= Math.min(left, -reach) && x <= Math.max(right, reach) && rawBer > 0 && rawBer < most
      ? { x, y: to(rawBer), weight: Math.sqrt(bits) }
      : [],
  );
  if (!marks.some(({ x }) => x <= 0) || !marks.some(({ x }) => x >= 0)) return undefined;
  const sum = (of: (x: number, y: number) => number): number =>
    marks.reduce((total, { x, y, weight }) => total + weight * of(x, y), 0);
  const [meanX, meanY] = [sum((x) => x) / sum(() => 1), sum((_, y) => y) / sum(() => 1)];
  const slope = sum((x, y) => (x - meanX) * (y - meanY)) / sum((x) => (x - meanX) ** 2) || 0;
  return Math.min(1, from(meanY - slope * meanX));
}

function rawBerAt(
  { points, predictions = [], rawErrors }: Evidence,
  at: number,
  predicted = false,
): number | undefined {
  if (rawErrors === "p") return Math.min(probabilityAt(at), 1 - probabilityAt(at));
  return predicted ? interpolate(newestOf(predictions), at, 0) : interpolate(points, at, NEAR);
}

/** An erasure costs a code less than half an error does, so a gain from the raw BER would be too high. */
const erases = ({ rawErrors, points }: Evidence): boolean =>
  rawErrors === "erasures" || points.some(({ rawBer, work }) => rawBer && work.some(({ sums }) => hasErasures(sums)));

export function rawFiguresOf(
  curve: Evidence,
  { crossing, predicted }: { crossing?: Crossing; predicted?: true },
  target: Target,
): Pick<Verdict, "rawBer" | "netGain"> {
  const rawBer = crossing && rawBerAt(curve, crossing.at, predicted);
  if (rawBer === undefined) return {};
  const netGain = target.measure === "ber" && !erases(curve) ? netGainOf(target.rate, rawBer, curve.rate) : undefined;
  return { rawBer, ...(netGain !== undefined && { netGain }) };
}
