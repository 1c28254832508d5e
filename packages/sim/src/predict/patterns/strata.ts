// How replays are divided among the numbers of wrong symbols.
import type { Distribution } from "./distribution.js";

/** The replays of words with one number of wrong symbols. */
export interface Stratum {
  wrong: number;
  /** The wrong message bits of each replay, and the block of the sample that did the most to it. */
  errors: Int32Array;
  culprits: Int32Array;
}

/** For each number of wrong symbols, the replays that it is to have. */
export type Allotment = Map<number, number>;

const [PILOT_REPLAYS, PILOT_EACH, FEWEST] = [2048, 16, 2];
/** Below the fewest errors that broke a word, each error less is guessed to do so this much less often. */
const DECAY = 0.3;
/** Numbers of errors that together are this much rarer than a failure get no replays. */
const IRRELEVANT = 1e-4;

/** The numbers of wrong symbols that the sample can produce, and that the decoder is not known to correct. */
export function drawable({ seen }: Distribution, corrects: number): number[] {
  return [...seen.keys()].filter((wrong) => wrong > corrects && seen[wrong] > 0);
}

/** A first look, at evenly spaced numbers. */
export function pilotOf(numbers: readonly number[]): Allotment {
  const step = Math.ceil((numbers.length * PILOT_EACH) / PILOT_REPLAYS);
  return new Map(numbers.filter((_, i) => i % step === 0).map((wrong) => [wrong, PILOT_EACH]));
}

/** A guess at how often each number of errors breaks a word. */
function failureGuesses(numbers: readonly number[], earlier: readonly Stratum[]): number[] {
  const [failed, tried] = [new Map<number, number>(), new Map<number, number>()];
  for (const { wrong, errors } of earlier) {
    failed.set(wrong, (failed.get(wrong) ?? 0) + errors.filter(Boolean).length);
    tried.set(wrong, (tried.get(wrong) ?? 0) + errors.length);
  }
  let guess = 1;
  return numbers
    .toReversed()
    .map((wrong) => {
      const replays = tried.get(wrong);
      if (replays) guess = Math.max((failed.get(wrong) ?? 0) / replays, Math.min(guess * DECAY, 1 / replays));
      return guess;
    })
    .reverse();
}

/**
 * Half the replays go where they lower the variance most (Neyman's allocation). The other half go by chance alone,
 * which bounds what a number of errors can hide when none of its replays fails.
 */
export function allot(
  replays: number,
  numbers: readonly number[],
  distribution: Distribution,
  earlier: readonly Stratum[],
): Allotment {
  const guesses = failureGuesses(numbers, earlier);
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
  const likely = sum(numbers.map((wrong, i) => distribution.seen[wrong] * guesses[i]));
  const chances = numbers.map((wrong) => Math.max(distribution.seen[wrong], distribution.high[wrong]));
  const gains = chances.map((chance, i) => chance * Math.sqrt(guesses[i]));
  const [allChances, allGains] = [sum(chances), sum(gains)];
  return new Map(
    numbers.flatMap((wrong, i): [number, number][] => {
      if (chances[i] < (IRRELEVANT * likely) / numbers.length) return [];
      return [[wrong, FEWEST + Math.round((replays * (chances[i] / allChances + gains[i] / allGains)) / 2)]];
    }),
  );
}
