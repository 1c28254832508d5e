import { LANES } from "@polarweave/core/internal";
import type { BoundLink } from "../../engine/bound-link.js";
import { Transmitter } from "../../engine/transmitter.js";

/** The linear part of a link's encoder. The link is bound for 32 periods, so that each has a lane of every tile. */
export class LinearEncoder {
  /** The bits of a period, and of its message. */
  readonly n: number;
  readonly k: number;
  readonly #transmitter: Transmitter;
  /** What is sent for a message of zeros. */
  readonly #constant: Int32Array;

  constructor(private readonly link: BoundLink) {
    this.#transmitter = new Transmitter(link);
    this.k = (link.words / LANES) * link.outer.k;
    this.n = (this.#transmitter.channelFrames.count / LANES) * link.sent.codec.n;
    this.#constant = Int32Array.from(this.#encodeTile([]));
  }

  /** From the ones of each message to those of its codeword. */
  encode(messages: readonly (readonly number[])[]): number[][] {
    const codewords = messages.map((): number[] => []);
    for (let first = 0; first < messages.length; first += LANES) {
      const tile = this.#encodeTile(messages.slice(first, first + LANES));
      for (let position = 0; position < this.n; position++) {
        for (let lanes = tile[position] ^ this.#constant[position]; lanes !== 0; lanes &= lanes - 1)
          codewords[first + 31 - Math.clz32(lanes & -lanes)]?.push(position);
      }
    }
    return codewords;
  }

  /** A row for each message bit: its codeword, packed in `width` words, and then the message itself, up to an even `stride`. */
  generator(): { rows: Int32Array; width: number; stride: number } {
    const width = Math.ceil(this.n / 32);
    const stride = 2 * Math.ceil((width + Math.ceil(this.k / 32)) / 2);
    const rows = new Int32Array(this.k * stride);
    for (let first = 0; first < this.k; first += LANES) {
      const units = Array.from({ length: Math.min(LANES, this.k - first) }, (_, i) => [first + i]);
      for (const [i, ones] of this.encode(units).entries())
        for (const one of [...ones, 32 * width + first + i]) rows[(first + i) * stride + (one >> 5)] |= 1 << one;
    }
    return { rows, width, stride };
  }

  #encodeTile(messages: readonly (readonly number[])[]): ArrayLike<number> {
    const [{ arena }, transmitter] = [this.link, this.#transmitter];
    const tile = arena.wordsAt(transmitter.messages, this.k).fill(0);
    for (const [lane, ones] of messages.entries()) for (const one of ones) tile[one] |= 1 << lane;
    transmitter.encode();
    return arena.wordsAt(transmitter.channelFrames.bits, this.n);
  }
}
