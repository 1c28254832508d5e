/** The most of a period's words that one review decodes again. The rest must stay known for it to be reliable. */
const REVIEWED_SHARE = 1 / 3;
/** A word is in doubt if it needed more than this share of the corrections that the period's worst word needed. */
const DOUBTED_SHARE = 0.4;

/**
 * Which words of one period the feedback receiver takes as known, pass by pass.
 *
 * A word that satisfies its checks is known while the failed ones are retried. It may still be a wrong codeword,
 * which happens when the outer decoder had many errors to correct. So once retrying is over, such words are reviewed:
 * decoded again with most others known, when the inner decoder makes far fewer errors.
 */
export class PeriodTrust {
  readonly #failed: Set<number>;
  /** For each word that has not been reviewed, the bits that the outer decoder corrected. */
  readonly #corrections = new Map<number, number>();
  #mostCorrections = 0;
  #gained: boolean;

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
    this.#corrections.set(word, corrections);
    this.#mostCorrections = Math.max(this.#mostCorrections, corrections);
  }

  hasFailed(word: number): boolean {
    return this.#failed.has(word);
  }

  /** The words to decode in the next pass. None means that the period is finished. */
  nextPass(): number[] {
    const retries = this.#gained && this.#failed.size > 0;
    this.#gained = false;
    if (retries) return [...this.#failed];
    const doubted = [...this.#corrections]
      .filter(([, corrections]) => corrections > DOUBTED_SHARE * this.#mostCorrections)
      .sort((a, b) => b[1] - a[1])
      .slice(0, Math.ceil(this.words.length * REVIEWED_SHARE))
      .map(([word]) => word);
    for (const word of doubted) this.#corrections.delete(word);
    return doubted.length > 0 ? [...this.#failed, ...doubted] : [];
  }
}
