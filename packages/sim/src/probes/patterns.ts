import { bitsAt, LANES, WORD_BYTES } from "@polarweave/core/internal";
import type { Outcome, Probe } from "./probe.js";

/** Lists the blocks of a batch that have errors: for each, how many, and then their positions. */
export class Patterns implements Probe<number[]> {
  /** A frame of `length` bits is cut into blocks of `blockBits`, and what is left over is ignored. */
  constructor(
    private readonly length: number,
    private readonly blockBits: number,
  ) {}

  observe({ chain: { arena, words: frames }, sent, decoded }: Outcome): number[] {
    const [length, blockBits, words] = [this.length, this.blockBits, arena.words];
    const found: number[] = [];
    for (let first = 0; first < frames; first += LANES) {
      const [a, b] = [sent, decoded].map((bits) => bitsAt(bits, length, first) / WORD_BYTES);
      const inUse = -1 >>> Math.max(0, first + LANES - frames);
      for (let start = 0; start + blockBits <= length; start += blockBits) {
        let failed = 0;
        for (let i = start; i < start + blockBits; i++) failed |= words[a + i] ^ words[b + i];
        for (failed &= inUse; failed !== 0; failed &= failed - 1) {
          const [lane, head] = [failed & -failed, found.push(0)];
          for (let i = start; i < start + blockBits; i++)
            if ((words[a + i] ^ words[b + i]) & lane) found.push(i - start);
          found[head - 1] = found.length - head;
        }
      }
    }
    return found;
  }
}
