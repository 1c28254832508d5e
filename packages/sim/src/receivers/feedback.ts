import { type DecoderOutput, readFlag } from "@polarweave/core/internal";
import type { Chain, Joint, Lap, Signal } from "../batch/chain.js";
import { OnePass } from "./one-pass.js";
import type { Receiver } from "./receiver.js";
import { BlockRetry, WordRetry } from "./retries.js";
import { PeriodTrust } from "./trust.js";

/** Words that satisfy the outer code's checks become known bits of the inner code, which then mends the others. */
export class Feedback implements Receiver {
  readonly decoded: DecoderOutput;
  readonly #firstPass: OnePass;
  readonly #blocks: BlockRetry;
  readonly #words: WordRetry;

  constructor(
    private readonly chain: Chain,
    private readonly joint: Joint,
  ) {
    this.#firstPass = new OnePass(chain, joint, { keepsLlrs: true });
    this.decoded = this.#firstPass.decoded;
    this.#blocks = new BlockRetry(chain, joint, this.#firstPass);
    this.#words = new WordRetry(chain, this.#firstPass);
  }

  receive(signal: Signal, lap: Lap): void {
    // 1. Make one pass. A period in which every word is verified is finished.
    this.#firstPass.receive(signal, lap);
    const periods = this.#periodsWithFailure();
    if (periods.size > 0) this.#goRound(periods);
    lap("feedback");
  }

  #goRound(periods: Map<number, PeriodTrust>): void {
    const trustOf = (word: number): PeriodTrust => periods.get(word % this.chain.periods) as PeriodTrust;
    this.#words.recall([...periods.keys()].flatMap((period) => this.#wordsOf(period)));
    for (let round = 1; ; round++) {
      // 2. Take the words that were verified. A failed attempt never replaces one that was.
      this.#words.adopt(({ word, isVerified, corrections, hasChanged }) => {
        if (isVerified) trustOf(word).accept(word, corrections, hasChanged);
        return isVerified || trustOf(word).hasFailed(word);
      });
      // 3. Open the failed words while that gains anything, and after that the ones that may be wrong codewords.
      //    In frame order, the same word of neighbouring periods shares its cache lines.
      const open = [...periods.values()].flatMap((trust) => trust.nextPass()).sort((a, b) => a - b);
      if (round === this.joint.settings.rounds || open.length === 0) return;
      // 4. Decode their blocks again, with all other words and the padding known.
      this.#blocks.decode(open, this.#words.codewords);
      // 5. Decode the open words again.
      this.#words.decode(open);
    }
  }

  #wordsOf(period: number): number[] {
    const { words, periods } = this.chain;
    return Array.from({ length: words / periods }, (_, word) => word * periods + period);
  }

  #periodsWithFailure(): Map<number, PeriodTrust> {
    const periods = new Map<number, PeriodTrust>();
    for (let word = 0; word < this.chain.words; word++) {
      const period = word % this.chain.periods;
      if (readFlag(this.chain.arena, this.decoded.ok, word) || periods.has(period)) continue;
      periods.set(period, new PeriodTrust(this.#wordsOf(period), this.joint.routing.hasPadding));
    }
    return periods;
  }
}
