// A sample of stretches as a chain that takes one step a stretch.

import type { ChainStep } from "@polarweave/core";
import { statesIn, type UnitOutcome } from "../chain/chain-model.js";
import { type Matrix, matrixOf, productOf, rowTimes } from "../chain/matrix.js";
import { GROUPS, HEAD, type StretchSampling } from "./stretch-sampling.js";

/** The sums of stretch-sampling.ts, over all its batches. */
export interface StretchSample {
  mended: number[];
  squares: number[];
  failed: Float64Array;
}

/** From each state: the chances of a stretch with no error to each other, and the chance of one with errors. */
export interface CleanChances {
  clean: Matrix;
  erring: Float64Array;
}

export function cleanChancesOf(
  steps: readonly ChainStep[],
  { slots, symbolBits }: Omit<StretchSampling, "value">,
): CleanChances {
  const states = statesIn(steps);
  let clean: Matrix = matrixOf(
    [...Array(states).keys()].map((from) => ({ from, to: from, chance: 1 })),
    states,
  );
  const [erring, byCarried] = [new Float64Array(states), new Map<number, Matrix[]>()];
  for (let first = 0; first < slots.length; first += symbolBits) {
    const carried = slots
      .subarray(first, first + symbolBits)
      .reduce((mask, bit, i) => (bit < 0 ? mask : mask | (1 << i)), 0);
    const [right, wrong] =
      byCarried.get(carried) ??
      [false, true].map((isWrong) =>
        matrixOf(
          steps.filter(({ errors }) => Boolean(errors & carried) === isWrong),
          states,
        ),
      );
    byCarried.set(carried, [right, wrong]);
    for (const [from, row] of clean.entries())
      erring[from] += rowTimes(row, wrong).reduce((sum, chance) => sum + chance);
    clean = productOf(clean, right);
  }
  return { clean, erring };
}

/** The stretches that had errors, by group, with their weights as chances. */
export function outcomesIn({ mended, failed }: StretchSample, states: number): UnitOutcome[][] {
  const groups = Array.from({ length: GROUPS }, (): UnitOutcome[] => []);
  const none = failed.subarray(0, 0);
  for (const [i, chance] of mended.entries()) {
    const [from, to] = [Math.floor(i / states) % states, i % states];
    groups[Math.floor(i / states ** 2)].push({ from, to, chance, wrong: none });
  }
  for (let at = 0; at < failed.length; at += HEAD + failed[at + HEAD - 1]) {
    const wrong = failed.subarray(at + HEAD, at + HEAD + failed[at + HEAD - 1]);
    groups[failed[at]].push({ from: failed[at + 1], to: failed[at + 2], chance: failed[at + 3], wrong });
  }
  return groups;
}

export function weightsOf(sampled: readonly UnitOutcome[], states: number): Float64Array {
  const weights = new Float64Array(states);
  for (const { from, chance } of sampled) weights[from] += chance;
  return weights;
}

/** The chain tells how often a stretch has errors, and the sample only what becomes of those that have. */
export function stretchOutcomesOf({ clean, erring }: CleanChances, sampled: readonly UnitOutcome[]): UnitOutcome[] {
  const [weights, outcomes, wrong] = [weightsOf(sampled, erring.length), [] as UnitOutcome[], new Float64Array(0)];
  for (const [from, row] of clean.entries()) {
    for (const [to, chance] of row.entries()) outcomes.push({ from, to, chance, wrong });
    // Nothing is known of errors after a state that the sample never met. The interval's upper end allows for them.
    if (weights[from] === 0) outcomes.push({ from, to: 0, chance: erring[from], wrong });
  }
  for (const { from, to, chance, wrong } of sampled)
    if (chance > 0) outcomes.push({ from, to, chance: (chance / weights[from]) * erring[from], wrong });
  return outcomes;
}
