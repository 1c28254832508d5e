// The chance of each pattern of wrong bits in a symbol, in Gaussian noise and with a gain of its own.
import type { ChainStep, ErrorChain } from "@polarweave/core";
import { FURTHEST, gaussianBetween, LEAST_CHANCE } from "./gaussian.js";
import type { Signal } from "./modem.js";
import { amplitudeAt, CONSTELLATIONS, type Constellation, halfGapOf } from "./modulations.js";
import { integrals, panelsOf } from "./quadrature.js";
import { type Region, regionsOf } from "./thresholds.js";

const BESSEL_NODES = 32;
/** In deviations of the scattered part. Gains stronger than this are too rare to matter, as they cause the fewest errors. */
const STRONGEST = 9;

/** The labels that can be sent when the bits of `padding` are 0. */
const labelsWith = ({ points }: Constellation, padding: number): number[] =>
  [...points.keys()].filter((label) => (label & padding) === 0);

function onAxis(constellation: Constellation, amplitude: number, regions: Region[], padding: number): number[] {
  const [chances, labels] = [constellation.points.map(() => 0), labelsWith(constellation, padding)];
  for (const sent of labels) {
    const mean = amplitude * constellation.points[sent][0];
    let start = -Infinity;
    for (const { end, label } of regions) {
      chances[sent ^ label] += gaussianBetween(start - mean, end - mean) / labels.length;
      start = end;
    }
  }
  return chances;
}

/**
 * By Craig's form of the chance that the phase errs beyond an angle on one side. Each bit of 8PSK changes under a reflection
 * in any of its thresholds, so both demappers decide alike.
 */
function onCircle(constellation: Constellation, amplitude: number, padding: number): number[] {
  const { points } = constellation;
  const count = points.length;
  const beyond = Array.from({ length: count / 2 }, (_, sector) => {
    const angle = ((2 * sector + 1) * Math.PI) / count;
    const exponent = (amplitude * Math.sin(angle)) ** 2 / 2;
    const integrand = (at: number): number[] => [Math.exp(-exponent / Math.sin(at) ** 2)];
    // With a weak signal the integrand rises from 0 within a small angle, so the panels shrink toward it.
    const ends = [0, ...[1e-6, 1e-5, 1e-4, 1e-3, 1e-2].filter((end) => end * end > exponent / 100)];
    return integrals(integrand, [...ends, ...panelsOf(0.1, Math.PI - angle, 3)])[0] / (2 * Math.PI);
  });
  const [chances, labels] = [points.map(() => 0), labelsWith(constellation, padding)];
  for (const sent of labels) {
    for (const [label, [x, y]] of points.entries()) {
      const cosine = Math.max(-1, Math.min(1, x * points[sent][0] + y * points[sent][1]));
      const away = Math.round((Math.acos(cosine) * count) / (2 * Math.PI));
      const [nearer, further] = [away > 0 ? beyond[away - 1] : 1 - beyond[0], beyond[away] ?? -beyond[away - 1]];
      chances[sent ^ label] += (nearer - further) / labels.length;
    }
  }
  return chances;
}

/** exp(-x) I0(x) to full precision, by the midpoint rule over the angles that matter. */
function scaledBessel(x: number): number {
  const step = Math.min(Math.PI, 12 / Math.sqrt(x)) / BESSEL_NODES;
  let sum = 0;
  for (let i = 0.5; i < BESSEL_NODES; i++) sum += Math.exp(-2 * x * Math.sin((i * step) / 2) ** 2);
  return (sum * step) / Math.PI;
}

/** The mean over Rice's gains. Errors come only from those below `harmless`. */
function overGains(rice: number, harmless: number, chancesAt: (gain: number) => number[]): number[] {
  const [direct, sigma] = [Math.sqrt(rice / (rice + 1)), Math.sqrt(0.5 / (rice + 1))];
  const [weakest, strongest] = [Math.max(0, direct - FURTHEST * sigma), direct + STRONGEST * sigma];
  const split = Math.max(weakest, Math.min(harmless, strongest));
  const ends = new Set([...panelsOf(weakest, split, 16), ...panelsOf(split, strongest, split < strongest ? 8 : 1)]);
  return integrals(
    (gain) => {
      const spread = Math.exp(-(((gain - direct) / sigma) ** 2) / 2);
      const density = (gain / sigma ** 2) * scaledBessel((gain * direct) / sigma ** 2) * spread;
      return chancesAt(gain).map((chance) => chance * density);
    },
    [...ends],
  );
}

/** The chain of a channel without memory, which has one state. Its steps are computed when they are first asked for. */
export function chainOfSymbols({ modulation, demapper, esn0, coherence, rice }: Signal): ErrorChain {
  const constellation = CONSTELLATIONS[modulation];
  const [{ parts, width, isAxis }, amplitude] = [constellation, amplitudeAt(constellation, esn0)];
  const [regionsByGain, stepsByPadding] = [new Map<number, Region[]>(), new Map<number, ChainStep[]>()];

  const chancesAt = (gain: number, padding: number): number[] => {
    if (!isAxis) return onCircle(constellation, gain * amplitude, padding);
    const regions = regionsByGain.get(gain) ?? regionsOf(constellation, gain * amplitude, demapper === "exact");
    regionsByGain.set(gain, regions);
    const first = onAxis(constellation, gain * amplitude, regions, padding);
    if (parts === 1) return first;
    const second = onAxis(constellation, gain * amplitude, regions, padding >> width);
    return Array.from({ length: 4 ** width }, (_, errors) => first[errors % first.length] * second[errors >> width]);
  };
  const stepsFor = (padding: number): ChainStep[] => {
    const harmless = FURTHEST / (amplitude * halfGapOf(constellation));
    const chances = coherence ? overGains(rice, harmless, (gain) => chancesAt(gain, padding)) : chancesAt(1, padding);
    const total = chances.reduce((sum, chance) => sum + chance);
    return chances.flatMap((chance, errors) =>
      chance < LEAST_CHANCE ? [] : { from: 0, to: 0, errors, chance: chance / total },
    );
  };
  return (padding) => {
    const steps = stepsByPadding.get(padding) ?? stepsFor(padding);
    stepsByPadding.set(padding, steps);
    return steps;
  };
}
