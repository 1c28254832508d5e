import { bitsAt, LANES, WORD_BYTES } from "@polarweave/core/internal";
import type { Sampling } from "../link/blueprint.js";
import type { Outcome, Probe } from "./probe.js";

/** Lists the blocks of a batch that have errors: for each, its class, how many, and then their positions. */
export class Patterns implements Probe<number[]> {
  /** For each block of a frame, its positions in the frame. */
  readonly #blocks: Int32Array[];
  readonly #classes?: Int32Array;

  /** `length` is that of a frame. */
  constructor(
    private readonly length: number,
    { cell = length, order = new Int32Array(length).map((_, i) => i), classes }: Sampling,
  ) {
    const count = (classes ? Math.ceil : Math.floor)(length / cell);
    this.#blocks = Array.from({ length: count }, (_, i) => order.subarray(i * cell, (i + 1) * cell));
    this.#classes = classes;
  }

  observe({ chain: { arena, periods, sent: all }, sent, decoded }: Outcome): number[] {
    const [blocks, { words }] = [this.#blocks, arena];
    const found: number[] = [];
    for (let first = 0; first < all.frames; first += LANES) {
      const [a, b] = [sent, decoded].map((bits) => bitsAt(bits, this.length, first) / WORD_BYTES);
      const inUse = -1 >>> Math.max(0, first + LANES - all.frames);
      for (let block = 0; block < blocks.length; block++) {
        const positions = blocks[block];
        let failed = 0;
        for (let i = 0; i < positions.length; i++) failed |= words[a + positions[i]] ^ words[b + positions[i]];
        for (failed &= inUse; failed !== 0; failed &= failed - 1) {
          const lane = failed & -failed;
          const inPeriod = Math.floor((first + 31 - Math.clz32(lane)) / periods) * blocks.length + block;
          const head = found.push(this.#classes?.[inPeriod] ?? 0, 0);
          for (let i = 0; i < positions.length; i++)
            if ((words[a + positions[i]] ^ words[b + positions[i]]) & lane) found.push(i);
          found[head - 1] = found.length - head;
        }
      }
    }
    return found;
  }
}
