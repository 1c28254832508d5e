// Where the hard decisions on one axis of a constellation change. All lengths are in deviations of the noise.
import { bisect } from "@polarweave/core/internal";
import { FURTHEST } from "./gaussian.js";
import type { Constellation } from "./modulations.js";

/** From this amplitude up, the exact demapper's thresholds are within exp(-4 amplitude²) of the nearest point's. */
const CLEAR_AMPLITUDE = 3;
/** Below this they move by less than 1e-7, and rounding would hide them. */
const FAINT_AMPLITUDE = 1e-5;
const HALVINGS = 48;

/** The samples up to `end`, from the end of the region before, are decided as `label`. */
export interface Region {
  end: number;
  label: number;
}

/** The sum of Gaussians about `means` with these weights, times something positive. */
function mixtureAt(means: number[], weights: number[], at: number): number {
  let [nearest, sum] = [means[0], 0];
  for (const mean of means) if (Math.abs(at - mean) < Math.abs(at - nearest)) nearest = mean;
  for (let i = 0; i < means.length; i++)
    sum += weights[i] * Math.exp((means[i] - nearest) * (at - (means[i] + nearest) / 2));
  return sum;
}

/**
 * Every change of sign of a mixture within `reach` of 0. As in Laguerre's proof of Descartes' rule, they are separated by
 * those of a derivative whose weights change sign once less. The means ascend.
 */
function zerosOf(means: number[], weights: number[], reach: number): number[] {
  const change = weights.findIndex((weight) => weight > 0 !== weights[0] > 0);
  if (change < 0) return [];
  const slopes = weights.map((weight, i) => weight * (i - change + 0.5));
  const ends = [-reach, ...zerosOf(means, slopes, reach), reach];
  const isPositive = (at: number): boolean => mixtureAt(means, weights, at) > 0;
  return ends.slice(1).flatMap((to, i) => {
    const startsPositive = isPositive(ends[i]);
    if (startsPositive === isPositive(to)) return [];
    return bisect(ends[i], to, HALVINGS, (at) => isPositive(at) === startsPositive)[0];
  });
}

/** The regions of an axis, from the lowest. The exact demapper's shift as the signal weakens, and some vanish. */
export function regionsOf({ points, width }: Constellation, amplitude: number, isExact: boolean): Region[] {
  const labels = [...points.keys()].sort((a, b) => points[a][0] - points[b][0]);
  if (!isExact || width === 1 || amplitude >= CLEAR_AMPLITUDE)
    return labels.map((label, i) => ({
      label,
      end: i + 1 < labels.length ? amplitude * (points[label][0] + 1) : Infinity,
    }));
  const means = labels.map((label) => Math.max(amplitude, FAINT_AMPLITUDE) * points[label][0]);
  const reach = FURTHEST - means[0];
  const thresholds: { at: number; bit: number }[] = [];
  let label = 0;
  for (let bit = 1; bit < labels.length; bit *= 2) {
    const signs = labels.map((own) => (own & bit ? -1 : 1));
    if (mixtureAt(means, signs, -reach) < 0) label |= bit;
    thresholds.push(...zerosOf(means, signs, reach).map((at) => ({ at, bit })));
  }
  const regions: Region[] = [];
  for (const { at, bit } of thresholds.sort((a, b) => a.at - b.at)) {
    regions.push({ end: at, label });
    label ^= bit;
  }
  return [...regions, { end: Infinity, label }];
}
