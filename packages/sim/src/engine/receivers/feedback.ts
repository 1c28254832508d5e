import { type DecoderOutput, readFlag } from "@polarweave/core/internal";
import type { BoundLink, Concatenation } from "../bound-link.js";
import type { Monitor } from "../monitor.js";
import type { Signal } from "../signal.js";
import { OnePass } from "./one-pass.js";
import { OwnPeriods } from "./own-periods.js";
import type { Receiver, ReceiverKind } from "./receiver.js";
import { BlockRetry, WordRetry } from "./retries.js";
import { PeriodTrust } from "./trust.js";

/** Words that satisfy the outer code's checks become known bits of the inner code, which then mends the others. */
class Feedback implements Receiver {
  readonly decoded: DecoderOutput;
  readonly #firstPass: OnePass;
  readonly #blocks: BlockRetry;
  readonly #words: WordRetry;
  readonly #periods: OwnPeriods;

  constructor(
    private readonly link: BoundLink,
    private readonly concatenation: Concatenation,
  ) {
    this.#firstPass = new OnePass(link, concatenation, { keepsLlrs: true });
    this.decoded = this.#firstPass.decoded;
    this.#blocks = new BlockRetry(link, concatenation, this.#firstPass);
    this.#words = new WordRetry(link, this.#firstPass);
    this.#periods = new OwnPeriods(link, concatenation);
  }

  receive(signal: Signal, monitor: Monitor): void {
    // 1. Make one pass. A period in which every word is verified is finished.
    this.#firstPass.receive(signal, monitor);
    const periods = this.#periodsWithFailure();
    if (periods.size > 0) this.#goRound(periods);
    monitor.lap?.("feedback");
  }

  #goRound(periods: Map<number, PeriodTrust>): void {
    const trustOf = (word: number): PeriodTrust => periods.get(this.#periods.periodOf(word)) as PeriodTrust;
    this.#words.recall([...periods.keys()].flatMap((period) => this.#periods.wordsOf(period)));
    for (let round = 1; ; round++) {
      // 2. Take the words that were verified. A failed attempt never replaces one that was.
      this.#words.adopt(({ word, isVerified, corrections, hasChanged }) => {
        if (isVerified) trustOf(word).accept(word, corrections, hasChanged);
        return isVerified || trustOf(word).hasFailed(word);
      });
      // 3. Open the failed words while that gains anything, and after that the ones that may be wrong codewords.
      //    In frame order, the same word of neighbouring periods shares its cache lines.
      const open = [...periods.values()].flatMap((trust) => trust.nextPass()).sort((a, b) => a - b);
      if (round === this.concatenation.settings.rounds || open.length === 0) return;
      // 4. Decode their blocks again, with all other words and the padding known.
      this.#blocks.decode(open, this.#words.codewords);
      // 5. Decode the open words again.
      this.#words.decode(open);
    }
  }

  #periodsWithFailure(): Map<number, PeriodTrust> {
    const periods = new Map<number, PeriodTrust>();
    for (let word = 0; word < this.link.words; word++) {
      const period = this.#periods.periodOf(word);
      if (readFlag(this.link.arena, this.decoded.ok, word) || periods.has(period)) continue;
      periods.set(
        period,
        new PeriodTrust(this.#periods.wordsOf(period), this.concatenation.interleaver.routing.hasPadding),
      );
    }
    return periods;
  }
}

/** With one round it is the paper's receiver. */
export const feedback: ReceiverKind = {
  help: "passes verified words back",
  passes: "verified words",
  defaults: ({ inner }) => ({ handover: inner.code.softOutput ? "soft" : "hard", rounds: 1 }),
  objection({ handover, rounds }, { outer, inner }) {
    if (handover === "soft" && !inner.code.softOutput)
      return `Soft hand-over needs an inner decoder with soft output, such as belief propagation, and ${inner.text} has none.`;
    if (rounds === 1) return undefined;
    const needs = "More than one round needs";
    if (!outer.code.verifies)
      return `${needs} an outer code that verifies its words, by checks or a CRC, and ${outer.text} does not.`;
    return inner.code.acceptsKnown
      ? undefined
      : `${needs} an inner decoder that accepts known bits, and ${inner.text} does not.`;
  },
  waitsForPeriod: ({ rounds = 1 }) => rounds > 1,
  label: ({ handover, rounds = 1 }, varies) => [
    varies("handover") && handover !== undefined && `${handover} hand-over`,
    rounds > 1 && `${rounds} rounds`,
  ],
  create: (link, concatenation) => new (concatenation.settings.rounds > 1 ? Feedback : OnePass)(link, concatenation),
};
