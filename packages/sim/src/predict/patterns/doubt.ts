// How far off a prediction may be where errors depend on the data. It takes the bits of a word for independent, and the
// errors for unrelated to them. At worst an error can strike only a 1, say, and is then twice as likely in a word of 1s.

import type { Distribution } from "./distribution.js";
import type { Stratum } from "./strata.js";

/** What makes errors that depend on the data harder to predict for an outer code. */
export interface Dependence {
  /** The share of its bits that are constant, or repeat another. */
  repeatedShare: number;
  /** Its decoder guesses at ties, as the inner one does. */
  hasTies: boolean;
}

/** The fewest wrong symbols that break most words, or that have caused half of all failures. */
export function errorsToFail(strata: readonly Stratum[], { seen }: Distribution): number | undefined {
  const shares = strata.map(({ errors }) => errors.filter(Boolean).length / errors.length);
  const failures = strata.map(({ wrong }, i) => shares[i] * seen[wrong]);
  let left = failures.reduce((sum, chance) => sum + chance, 0) / 2;
  return strata.find((_, i) => {
    left -= failures[i];
    return shares[i] > 0 && (shares[i] >= 0.5 || left <= 0);
  })?.wrong;
}

/** For an outer code of `k` message bits, which `errors` break. */
export function doubtFor({ repeatedShare, hasTies }: Dependence, k: number, errors: number): number {
  // The worst of the 2^k words is that much likelier to fail. A bit that repeats another is as unlucky as that one.
  const ofCodewords = Math.min(2 ** errors, (1 + 2 ** (errors - k)) * 2 ** (errors * repeatedShare));
  // Half of the replayed ties are lost, where the real ones may all be.
  return Math.min(Number.MAX_VALUE, ofCodewords * (hasTies ? 2 : 1));
}
