import type { Random } from "@polarweave/core";
import {
  bitsAt,
  type GaussianPath,
  LANES,
  llrsAt,
  type Pointer,
  ROW_BYTES,
  tilesFor,
  WORD_BYTES,
} from "@polarweave/core/internal";
import type { BoundLink } from "../../engine/bound-link.js";
import { loadKernel } from "../../engine/kernel.js";
import type { Receiver } from "../../engine/receivers/receiver.js";
import { receiverFor } from "../../engine/receivers/table.js";
import { Selection } from "../../engine/selection.js";
import { Transmitter } from "../../engine/transmitter.js";
import type { Kernel } from "../../generated/kernel.js";
import { channelOf } from "../../link/stages.js";

/** How the numbers of the particles become a channel. */
export interface Level {
  esn0: number;
  /** Changes a copy of a tile of numbers, whose first particle is `first`. */
  distort?(tile: Pointer, first: number): void;
}

/** For each particle, its wrong words and its wrong bits. It fails if it has any. */
export interface Errors {
  words: Int32Array;
  bits: Int32Array;
}

/**
 * The periods of a batch, each with its messages and with the normal numbers that make its noise and fading. The receiver
 * sees only the LLRs that come of them.
 */
export class Particles {
  readonly count: number;
  readonly channel: GaussianPath;
  /** The periods that it has decoded, and those of them that failed. */
  decodes = 0;
  failures = 0;
  readonly #transmitter: Transmitter;
  readonly #receiver: Receiver;
  readonly #kernel: Kernel;
  readonly #numbers: Pointer;
  /** Proposed numbers, or those of the particles that are set aside, with their messages. */
  readonly #spare: Pointer;
  readonly #spareMessages: Pointer;
  readonly #distorted: Pointer;
  readonly #llrs: Pointer;
  readonly #errorsOfWords: Pointer;
  readonly #selection: Selection;

  constructor(private readonly link: BoundLink) {
    const { arena, outer, periods, sent, words } = link;
    [this.#transmitter, this.#receiver, this.#kernel] = [new Transmitter(link), receiverFor(link), loadKernel(arena)];
    const frames = this.#transmitter.channelFrames.count;
    this.count = periods;
    this.channel = channelOf(link)
      .at(0)
      .bindGaussian?.(sent.codec.n, frames / periods) as GaussianPath;
    [this.#numbers, this.#spare, this.#distorted] = [periods, periods, LANES].map((count) =>
      arena.allocateLlrs(this.channel.rows, count),
    );
    this.#spareMessages = arena.allocateBits(outer.k, words);
    this.#llrs = arena.allocateLlrs(sent.codec.n, frames);
    this.#errorsOfWords = arena.allocateBits(LANES, words);
    this.#selection = new Selection(arena, words);
  }

  /** Replaces all of them by new ones. */
  draw(random: Random): void {
    this.#transmitter.draw(random);
    this.#fill(this.#numbers);
  }

  /** Keeps copies of some, which `restore` makes the particles at `places`. */
  setAside(particles: readonly number[], places: readonly number[]): void {
    this.#copy(particles, places, this.#spare, this.#spareMessages);
  }

  restore(): void {
    const [{ arena, outer, words }, { messages }] = [this.link, this.#transmitter];
    arena.bytes.copyWithin(this.#numbers, this.#spare, llrsAt(this.#spare, this.channel.rows, this.count));
    arena.bytes.copyWithin(messages, this.#spareMessages, bitsAt(this.#spareMessages, outer.k, words));
    this.#transmitter.encode();
  }

  /** Each of `children` becomes a copy of its parent, which is no child. */
  clone(parents: readonly number[], children: readonly number[]): void {
    this.#copy(parents, children, this.#numbers, this.#transmitter.messages);
    this.#transmitter.encode();
  }

  decode(level: Level): Errors {
    return this.#decode(this.#numbers, level);
  }

  /** Proposes a move of this size for each particle, and makes those that fail. Returns the errors of the proposals. */
  move(step: number, level: Level): Errors {
    const { rows } = this.channel;
    this.#fill(this.#spare);
    this.#kernel.proposeMoves(this.#numbers, this.#spare, rows * tilesFor(this.count), step);
    const errors = this.#decode(this.#spare, level);
    for (let first = 0; first < this.count; first += LANES) {
      let lanes = 0;
      for (let lane = 0; lane < LANES; lane++) lanes |= Number(errors.words[first + lane] > 0) << lane;
      this.#kernel.adoptLanes(llrsAt(this.#spare, rows, first), llrsAt(this.#numbers, rows, first), rows, lanes);
    }
    return errors;
  }

  /** For each bit of a particle's period, how far its LLR in the last decoding was for the bit that was sent. */
  marginsOf(particle: number): Float32Array {
    const [{ arena, sent }, { bits, count }] = [this.link, this.#transmitter.channelFrames];
    const [{ n }, lane] = [sent.codec, particle % LANES];
    return new Float32Array((count / this.count) * n).map((_, bit) => {
      const [frame, position] = [Math.floor(bit / n) * this.count + particle, bit % n];
      const llr = arena.floats[(llrsAt(this.#llrs, n, frame) + position * ROW_BYTES) / WORD_BYTES + lane];
      return (arena.words[bitsAt(bits, n, frame) / WORD_BYTES + position] >>> lane) & 1 ? -llr : llr;
    });
  }

  #fill(numbers: Pointer): void {
    for (let first = 0; first < this.count; first += LANES)
      this.channel.fill(llrsAt(numbers, this.channel.rows, first));
  }

  #copy(from: readonly number[], to: readonly number[], numbers: Pointer, messages: Pointer): void {
    const [{ outer, words }, selection] = [this.link, this.#selection];
    selection.set(from, to);
    selection.packLlrs(this.#numbers, numbers, this.channel.rows);
    for (let first = 0; first < words; first += this.count)
      selection.packBits(bitsAt(this.#transmitter.messages, outer.k, first), bitsAt(messages, outer.k, first), outer.k);
  }

  #send(numbers: Pointer, { esn0, distort }: Level): void {
    const [{ arena, sent }, { rows }, { bits }] = [this.link, this.channel, this.#transmitter.channelFrames];
    for (let first = 0; first < this.count; first += LANES) {
      const tile = llrsAt(numbers, rows, first);
      if (distort) arena.bytes.copyWithin(this.#distorted, tile, tile + rows * ROW_BYTES);
      distort?.(this.#distorted, first);
      const { n } = sent.codec;
      this.channel.send(
        esn0,
        distort ? this.#distorted : tile,
        bitsAt(bits, n, first),
        llrsAt(this.#llrs, n, first),
        this.count,
      );
    }
  }

  #decode(numbers: Pointer, level: Level): Errors {
    const [{ arena, outer, sent, words }, { count }] = [this.link, this];
    this.#send(numbers, level);
    let next = 0;
    const read = (llrs: Pointer, frames: number): void => {
      const [from, end] = [next, next + frames].map((frame) => llrsAt(this.#llrs, sent.codec.n, frame));
      arena.bytes.copyWithin(llrs, from, end);
      next += frames;
    };
    this.#receiver.receive(this.#transmitter.deinterleave({ read }), {});
    this.#kernel.countDifferences(
      this.#transmitter.messages,
      this.#receiver.decoded.bits,
      outer.k,
      words,
      this.#errorsOfWords,
    );
    const [errors, ofWords] = [
      { words: new Int32Array(count), bits: new Int32Array(count) },
      arena.wordsAt(this.#errorsOfWords, words),
    ];
    for (let word = 0; word < words; word++) {
      if (ofWords[word] === 0) continue;
      if (errors.words[word % count]++ === 0) this.failures++;
      errors.bits[word % count] += ofWords[word];
    }
    this.decodes += count;
    return errors;
  }
}
