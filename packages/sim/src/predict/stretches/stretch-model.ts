// A sample of stretches as a chain that takes one step a stretch, with both ends of its interval.

import type { ChainStep } from "@polarweave/core";
import { groupBy } from "../../estimate/group-by.js";
import { type ErrorModel, statesIn, steadyState, type UnitOutcome } from "../chain/chain-model.js";
import { type Matrix, matrixOf, productOf, rowTimes } from "../chain/matrix.js";
import type { Branch, Section } from "../chain/section.js";
import type { Footprint } from "../chain/visits.js";
import type { StretchSampling } from "./stretch-sampling.js";

/** The sums of stretch-sampling.ts, over all its batches. */
export interface StretchSample {
  mended: number[];
  squares: number[];
  failed: Float64Array;
}

export interface StretchModel extends ErrorModel {
  /** By first state: the chance that one sampled stretch stands for. */
  resolution: Float64Array;
}

/** From each state: the chances of a stretch with no error to each other, and the chance of one with errors. */
export function cleanChancesOf(
  steps: readonly ChainStep[],
  { slots, symbolBits }: Omit<StretchSampling, "value">,
): { clean: Matrix; erring: Float64Array } {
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

export function stretchModelOf(
  steps: readonly ChainStep[],
  sampling: StretchSampling,
  { mended, squares, failed }: StretchSample,
): StretchModel {
  const [start, { clean, erring }] = [steadyState(steps), cleanChancesOf(steps, sampling)];
  const states = start.length;
  const sampled: UnitOutcome[] = mended.map((chance, i) => ({
    from: Math.floor(i / states),
    to: i % states,
    chance,
    wrong: [],
  }));
  for (let at = 0; at < failed.length; at += 4 + failed[at + 3]) {
    const wrong = Int32Array.from(failed.subarray(at + 4, at + 4 + failed[at + 3]));
    sampled.push({ from: failed[at], to: failed[at + 1], chance: failed[at + 2], wrong });
  }
  const weights = new Float64Array(states);
  for (const { from, chance } of sampled) weights[from] += chance;
  const outcomes = sampled.flatMap((one) =>
    one.chance > 0 ? { ...one, chance: (one.chance / weights[one.from]) * erring[one.from] } : [],
  );
  for (const [from, row] of clean.entries()) {
    for (const [to, chance] of row.entries()) outcomes.push({ from, to, chance, wrong: [] });
    // Nothing is known of errors after a state that the sample never met. The upper end allows for them.
    if (weights[from] === 0) outcomes.push({ from, to: 0, chance: erring[from], wrong: [] });
  }
  const resolution = erring.map((chance, from) =>
    weights[from] > 0 ? chance * Math.min(1, squares[from] / weights[from] ** 2 || 1) : chance,
  );
  return { start, outcomes: new Map([[0, outcomes]]), resolution };
}

/** An unseen outcome with one more wrong symbol is taken to be at least this much rarer, or as the sample shows. */
const UNSEEN_FALL = { least: 0.25, most: 0.9 };

/** Beyond the worst that was seen from a node, outcomes may go on to cost the word all that it has in the stretch. */
function unseenOf(branches: readonly Branch[], resolution: number, symbols: number): Branch[] {
  const worst = branches.reduce((a, b) => (b.wrong > a.wrong || (b.wrong === a.wrong && b.to > a.to) ? b : a));
  const failing = branches.reduce((sum, { wrong, chance }) => (wrong > 0 ? sum + chance : sum), 0);
  // The chances have fallen from that of any failure to that of one sample, in so many steps.
  const seenFall = worst.wrong > 0 ? Math.min(1, resolution / failing) ** (1 / worst.wrong) : 1;
  const fall = Math.min(UNSEEN_FALL.most, Math.max(UNSEEN_FALL.least, seenFall));
  return Array.from({ length: symbols - worst.wrong }, (_, i) => {
    const chance = 4 * resolution * (1 - fall) * fall ** i;
    return { ...worst, wrong: worst.wrong + 1 + i, chance };
  });
}

/**
 * Moves the chance of every branch to one end of its Poisson interval, as if all had erred the same way. The likeliest
 * harmless branch from each node makes up the difference. Only the chances of the result mean anything.
 */
export function atEnd({ resolution }: StretchModel, end: 0 | 1): (section: Section, footprint: Footprint) => Section {
  return (section, { parts }) =>
    groupBy(section, ({ from }) => from).flatMap((branches) => {
      const one = resolution[branches[0].from % resolution.length];
      if (one === 0) return branches;
      const limitOf = (count: number): number =>
        end ? (Math.sqrt(count + 1) + 1) ** 2 : Math.max(0, Math.sqrt(count) - 1) ** 2;
      const usual = branches.filter(({ wrong }) => wrong === 0).sort((a, b) => b.chance - a.chance)[0];
      const moved = branches
        .filter((branch) => branch !== usual)
        .map((branch) => ({ ...branch, chance: one * limitOf(branch.chance / one) }));
      if (end) moved.push(...unseenOf(branches, one, parts.length));
      const total = moved.reduce((sum, { chance }) => sum + chance, 0);
      if (total >= 1) return moved.map((branch) => ({ ...branch, chance: branch.chance / total }));
      return [...moved, { ...(usual ?? { ...branches[0], wrong: 0 }), chance: 1 - total }].filter(
        ({ chance }) => chance > 0,
      );
    });
}
