/** The share of a period's words that a review decodes again. */
const REVIEWED_SHARE = 1 / 4;

/**
 * Which words of one period the feedback receiver takes as known, pass by pass.
 *
 * A word that satisfies its checks is known while the failed ones are retried. It may still be a wrong codeword, and
 * those lie far from what was received. So once retrying is over, the words that needed the most corrections are
 * reviewed: decoded again with all the rest known, when the inner decoder makes very few errors.
 */
export class PeriodTrust {
  readonly #failed: Set<number>;
  /** For each word that has not been reviewed, the bits that the outer decoder corrected. */
  readonly #corrections = new Map<number, number>();
  #gained: boolean;
  #reviewed = false;

  /** Words are named by their frames. All count as failed until they are accepted. */
  constructor(
    private readonly words: readonly number[],
    hasPadding: boolean,
  ) {
    this.#failed = new Set(words);
    this.#gained = hasPadding;
  }

  /** Records that a word satisfied its checks. `changed` says that it differs from the last time that it did. */
  accept(word: number, corrections: number, changed: boolean): void {
    if (!this.#failed.delete(word) && !changed) return;
    this.#gained = true;
    this.#reviewed = false;
    if (corrections > 0) this.#corrections.set(word, corrections);
  }

  hasFailed(word: number): boolean {
    return this.#failed.has(word);
  }

  /** The words to decode in the next pass. None means that the period is finished. */
  nextPass(): number[] {
    const retries = this.#gained && this.#failed.size > 0;
    this.#gained = false;
    if (retries) return [...this.#failed];
    if (this.#reviewed || this.#corrections.size === 0) return [];
    this.#reviewed = true;
    const doubted = [...this.#corrections]
      .sort((a, b) => b[1] - a[1])
      .slice(0, Math.ceil(this.words.length * REVIEWED_SHARE))
      .map(([word]) => word);
    for (const word of doubted) this.#corrections.delete(word);
    return [...this.#failed, ...doubted];
  }
}
