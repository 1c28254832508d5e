import type { Random } from "@polarweave/core";
import {
  bitsAt,
  GENERATOR_BYTES,
  loadTileKernel,
  type Pointer,
  seedGenerator,
  type TileKernel,
  tilesFor,
  WORD_BYTES,
} from "@polarweave/core/internal";
import { channelInterleaverOf, channelOf } from "../link/stages.js";
import type { BoundLink } from "./bound-link.js";
import { Deinterleaver } from "./deinterleaver.js";
import type { Monitor } from "./monitor.js";
import type { Signal } from "./signal.js";

/** From the messages of a batch to the LLRs that the channel gives. */
export class Transmitter {
  readonly messages: Pointer;
  /** The bits that come out of each stage before the channel. */
  readonly #outputs: Pointer[];
  readonly #tiles: TileKernel;
  readonly #generator: Pointer;
  readonly #deinterleaver?: Deinterleaver;

  constructor(private readonly link: BoundLink) {
    const { arena, outer, words } = link;
    this.#tiles = loadTileKernel(arena);
    this.#generator = arena.allocate(GENERATOR_BYTES);
    this.messages = arena.allocateBits(outer.k, words);
    this.#outputs = link.stages.flatMap((stage) => {
      if (stage.kind === "code") return arena.allocateBits(stage.codec.n, stage.frames);
      return stage.kind === "interleaver" ? arena.allocateBits(stage.routing.blockLength, stage.routing.blocks) : [];
    });
    const second = channelInterleaverOf(link);
    this.#deinterleaver = second && new Deinterleaver(arena, second.routing);
  }

  /** Those of the outer code, or of the only one. */
  get codewords(): Pointer {
    return this.#outputs[0];
  }

  /** The bits that go into a stage of the link. */
  inputOf(stage: object): Pointer {
    return this.#outputs[(this.link.stages as readonly object[]).indexOf(stage) - 1] ?? this.messages;
  }

  /** The frames of the last code, to which the LLRs of a signal belong. */
  get frames(): Pointer {
    return this.#outputs[(this.link.stages as readonly object[]).indexOf(this.link.sent)];
  }

  /** What goes into the channel: `frames`, after any channel interleaver. */
  get channelFrames(): { bits: Pointer; count: number } {
    const count = channelInterleaverOf(this.link)?.routing.blocks ?? this.link.sent.frames;
    return { bits: this.#outputs[this.#outputs.length - 1], count };
  }

  /** Turns the LLRs of `channelFrames` into those of `frames`. */
  deinterleave(signal: Signal): Signal {
    return this.#deinterleaver?.restore(signal) ?? signal;
  }

  /** Draws the messages of a batch, and encodes them. */
  draw(random: Random, monitor: Monitor = {}): void {
    const { arena, outer, words } = this.link;
    seedGenerator(arena, this.#generator, random);
    this.#tiles.fillRandom(this.#generator, this.messages, tilesFor(words) * outer.k * WORD_BYTES);
    monitor.lap?.("source");
    this.encode(monitor);
  }

  /** Turns `messages` into `frames` and `channelFrames`. */
  encode(monitor: Monitor = {}): void {
    for (const [i, output] of this.#outputs.entries()) {
      const [stage, input] = [this.link.stages[i], this.#outputs[i - 1] ?? this.messages];
      if (stage.kind === "code") stage.codec.encode(input, output, stage.frames);
      if (stage.kind === "interleaver") stage.routing.toBlocks(input, output);
      monitor.lap?.(stage.kind === "code" ? "encode" : "interleave");
    }
  }

  /**
   * Sends new messages at one value of the channel's parameter. Without a channel interleaver, the frames pass through the
   * channel only as the receiver reads them, so that their LLRs stay in the cache.
   */
  send({ value, number }: { value: number; number: number }, random: Random, monitor: Monitor = {}): Signal {
    const [{ periods, sent }, channel] = [this.link, channelOf(this.link).at(value)];
    const [{ n }, { bits, count: frames }] = [sent.codec, this.channelFrames];
    let [transmitted, next] = [0, 0];
    this.draw(random, monitor);
    channel.reseed(random, { periods, frames, number });
    const signal = this.deinterleave({
      read(llrs, count) {
        channel.transmit(bitsAt(bits, n, transmitted), llrs, n, count);
        transmitted += count;
      },
    });
    return {
      read: (llrs, count) => {
        signal.read(llrs, count);
        monitor.onSignal?.(llrs, next, count);
        next += count;
        monitor.lap?.("channel");
      },
    };
  }
}
