// The Bhattacharyya parameter of a modulated channel, averaged over the bits of a symbol. Polar codes that track the
// channel are designed for it.
import { amplitudeAt, type Constellation, halfGapOf } from "./modulations.js";

/** All lengths are in deviations of the noise. Gaussians are so smooth that a coarse grid integrates them well. */
const STEP = 0.35;
const REACH = 7;
/** Points that are twice this far apart are confused less than once in 1e20. */
const CLEAR = 10;
const GAIN_NODES = 48;

/** The integral of the geometric mean of the densities for a 0 and for a 1. */
function withoutFading(constellation: Constellation, amplitude: number): number {
  const { points, width, isAxis } = constellation;
  const halfGap = amplitude * halfGapOf(constellation);
  if (width === 1 || halfGap > CLEAR) return Math.exp(-(halfGap ** 2) / 2);
  const steps = Math.ceil((amplitude * Math.max(...points.map(([x]) => x)) + REACH) / STEP);
  const grid = Array.from({ length: 2 * steps + 1 }, (_, i) => (i - steps) * STEP);
  const along = (axis: number): number[][] =>
    grid.map((at) => points.map((point) => Math.exp(-((at - amplitude * point[axis]) ** 2) / 2)));
  const [ofX, ofY] = [along(0), isAxis ? [points.map(() => 1)] : along(1)];
  let [overlap, total] = [0, 0];
  for (let bit = 1; bit < points.length; bit *= 2) {
    for (const x of ofX) {
      for (const y of ofY) {
        let [zero, one] = [0, 0];
        for (let i = 0; i < points.length; i++) {
          if (i & bit) one += x[i] * y[i];
          else zero += x[i] * y[i];
        }
        overlap += 2 * Math.sqrt(zero * one);
        total += zero + one;
      }
    }
  }
  return overlap / total;
}

/** exp(-x) I0(x). */
function scaledBessel(x: number): number {
  if (x > 100) return (1 + 1 / (8 * x)) / Math.sqrt(2 * Math.PI * x);
  let sum = 0;
  for (let i = 0.5; i < 64; i++) sum += Math.exp(x * (Math.cos((Math.PI * i) / 64) - 1));
  return sum / 64;
}

/** `rice` is the K factor, or absent without fading. */
export function bhattacharyyaOf(constellation: Constellation, esn0: number, rice?: number): number {
  const amplitude = amplitudeAt(constellation, esn0);
  if (rice === undefined) return withoutFading(constellation, amplitude);
  const [direct, sigma] = [Math.sqrt(rice / (rice + 1)), Math.sqrt(0.5 / (rice + 1))];
  const [weakest, strongest] = [Math.max(0, direct - REACH * sigma), direct + REACH * sigma];
  const mean = (to: number, of: (gain: number) => number): number => {
    const step = Math.max(0, to - weakest) / GAIN_NODES;
    let sum = 0;
    for (let i = 0.5; i < GAIN_NODES; i++) {
      const gain = weakest + i * step;
      sum +=
        step *
        gain *
        Math.exp(-(((gain - direct) / sigma) ** 2) / 2) *
        scaledBessel((gain * direct) / sigma ** 2) *
        of(gain);
    }
    return sum;
  };
  const harmless = CLEAR / (amplitude * halfGapOf(constellation));
  return (
    mean(Math.min(strongest, harmless), (gain) => withoutFading(constellation, gain * amplitude)) /
    mean(strongest, () => 1)
  );
}
