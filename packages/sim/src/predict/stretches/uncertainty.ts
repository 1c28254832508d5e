// The two ways in which a sample of stretches can mislead: by chance, and by lacking the outcomes that are worst.

import { groupBy } from "../../estimate/group-by.js";
import type { Branch, Section } from "../chain/section.js";
import type { Footprint } from "../chain/visits.js";
import type { StateStratum, StretchModel } from "./stretch-model.js";
import { GROUPS } from "./stretch-sampling.js";

/** Student's t for 95%, with the degrees of freedom of the groups. */
const QUANTILE = 2.131;
/** The share by which a model is moved toward that of one group. */
const NUDGE = 1e-3;
/** All that a sample lacks is taken to be as likely as this many of its stretches. */
const UNSEEN = 3.7;
/** An unseen outcome with one more wrong symbol is rarer by a ratio that the sample shows, within these. */
const FALL = { least: 0.25, most: 0.9 };

const scaled = (section: Section, factor: number): Branch[] =>
  section.map(({ from, to, wrong, chance, intact, bitErrors }) => {
    return {
      from,
      to,
      wrong,
      chance: chance * factor,
      intact: intact * factor,
      bitErrors: bitErrors * factor,
      outcomes: undefined,
    };
  });

export const nudged = (section: Section, toward: Section): Section => [
  ...scaled(section, 1 - NUDGE),
  ...scaled(toward, NUDGE),
];

/**
 * The factors from a rate to the ends of its interval, by the infinitesimal jackknife, from the rates of the nudged models.
 * Where a few stretches decide a rate, it may be much lower than the normal law says, as with a small Poisson count.
 */
export function chanceFactors(rate: number, nudgedRates: readonly number[]): [number, number] {
  const squares = nudgedRates.reduce((sum, other) => sum + (Math.log(other / rate) / NUDGE) ** 2, 0);
  const deviation = Math.sqrt(squares / (GROUPS * (GROUPS - 1))) || 0;
  return [Math.exp(-QUANTILE * deviation - deviation ** 2), Math.exp(Math.min(100, QUANTILE * deviation))];
}

/** The branches of a section that share a stratum and their flags at the start, with that stratum. */
function byStratum(section: Section, { start: { length: states }, strata }: StretchModel): [Branch[], StateStratum][] {
  return groupBy(section, ({ from, to }) => from * states + (to % states)).map((branches) => [
    branches,
    strata[(branches[0].from % states) * states + (branches[0].to % states)],
  ]);
}

const worstOf = (branches: readonly Branch[]): Branch => branches.reduce((a, b) => (b.wrong > a.wrong ? b : a));

/** The chances have fallen from that of any failure to that of one sampled stretch, in as many steps as the worst has symbols. */
function fallOf([branches, { chance, resolution }]: [Branch[], StateStratum]): number {
  const failing = branches.reduce((sum, branch) => (branch.wrong > 0 ? sum + branch.chance : sum), 0);
  const seen = failing > 0 ? ((chance * resolution) / failing) ** (1 / worstOf(branches).wrong) : 1;
  return Math.min(FALL.most, Math.max(FALL.least, seen));
}

/**
 * Adds outcomes beyond the worst that was seen in each stratum, up to all the symbols that the word has in the stretch.
 * Their chances fall as in the best known stratum, unless its states last. If such a one was never met, it is ruinous.
 */
export function withUnseen(section: Section, { parts }: Footprint, model: StretchModel): Section {
  const [bitsOfSymbol, strata] = [Math.max(1, parts[0].slots.length / 2), byStratum(section, model)];
  const usualFall = fallOf(strata.reduce((a, b) => (b[1].resolution < a[1].resolution ? b : a)));
  return strata.flatMap(([branches, stratum]) => {
    const [worst, fall] = [worstOf(branches), stratum.isLasting ? fallOf([branches, stratum]) : usualFall];
    const [total, unseen] = [stratum.chance * Math.min(1, UNSEEN * stratum.resolution), [] as Branch[]];
    const isRuinous = stratum.isLasting && stratum.resolution === 1;
    for (let wrong = isRuinous ? parts.length : worst.wrong + 1; wrong <= parts.length; wrong++) {
      const chance = isRuinous ? total : total * (1 - fall) * fall ** (wrong - worst.wrong - 1);
      unseen.push({ ...worst, wrong, chance, intact: 0, bitErrors: chance * wrong * bitsOfSymbol });
    }
    const left =
      1 - unseen.reduce((sum, { chance }) => sum + chance, 0) / branches.reduce((sum, { chance }) => sum + chance, 0);
    return [...scaled(branches, Math.max(0, left)), ...unseen];
  });
}

/** A small stratum may be much more harmless than its few stretches were, which their differences do not show. */
export function withLessHarm(section: Section, model: StretchModel): Section {
  return byStratum(section, model).flatMap(([branches, { resolution }]) =>
    branches.flatMap((branch) => (branch.wrong > 0 ? scaled([branch], Math.exp(-UNSEEN * resolution)) : branch)),
  );
}
