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
import { channelOf } from "../link/stages.js";
import type { BoundLink } from "./bound-link.js";
import type { Monitor } from "./monitor.js";

/** What comes out of the channel. */
export interface Signal {
  /** Writes the LLRs of the next `count` frames, a whole number of tiles unless they are the last. */
  read(llrs: Pointer, count: number): void;
}

/** From the messages of a batch to the LLRs that the channel gives. */
export class Transmitter {
  readonly messages: Pointer;
  /** The bits that come out of each stage before the channel. */
  readonly #outputs: Pointer[];
  readonly #tiles: TileKernel;
  readonly #generator: Pointer;

  constructor(private readonly link: BoundLink) {
    const { arena, outer, words } = link;
    this.#tiles = loadTileKernel(arena);
    this.#generator = arena.allocate(GENERATOR_BYTES);
    this.messages = arena.allocateBits(outer.k, words);
    this.#outputs = link.stages.flatMap((stage) => {
      if (stage.kind === "code") return arena.allocateBits(stage.codec.n, stage.frames);
      return stage.kind === "interleaver" ? arena.allocateBits(stage.routing.blockLength, stage.routing.blocks) : [];
    });
  }

  /** Those of the outer code, or of the only one. */
  get codewords(): Pointer {
    return this.#outputs[0];
  }

  /** The bits that go into a stage of the link. */
  inputOf(stage: object): Pointer {
    return this.#outputs[(this.link.stages as readonly object[]).indexOf(stage) - 1] ?? this.messages;
  }

  /** The frames that go into the channel. */
  get frames(): Pointer {
    return this.#outputs[this.#outputs.length - 1];
  }

  /** Draws the messages of a batch, and encodes them. */
  draw(random: Random, monitor: Monitor = {}): void {
    const { arena, outer, words } = this.link;
    seedGenerator(arena, this.#generator, random);
    this.#tiles.fillRandom(this.#generator, this.messages, tilesFor(words) * outer.k * WORD_BYTES);
    monitor.lap?.("source");
    this.encode(monitor);
  }

  /** Turns `messages` into `frames`. */
  encode(monitor: Monitor = {}): void {
    for (const [i, output] of this.#outputs.entries()) {
      const [stage, input] = [this.link.stages[i], this.#outputs[i - 1] ?? this.messages];
      if (stage.kind === "code") stage.codec.encode(input, output, stage.frames);
      if (stage.kind === "interleaver") stage.routing.toBlocks(input, output);
      monitor.lap?.(stage.kind === "code" ? "encode" : "interleave");
    }
  }

  /**
   * Sends new messages at one value of the channel's parameter. The frames pass through the channel only as the receiver
   * reads them, so that their LLRs stay in the cache.
   */
  send({ value, number }: { value: number; number: number }, random: Random, monitor: Monitor = {}): Signal {
    const [{ periods, sent }, channel] = [this.link, channelOf(this.link).at(value)];
    const { n } = sent.codec;
    let next = 0;
    this.draw(random, monitor);
    channel.reseed(random, { periods, frames: sent.frames, number });
    return {
      read: (llrs, count) => {
        channel.transmit(bitsAt(this.frames, n, next), llrs, n, count);
        monitor.onSignal?.(llrs, next, count);
        next += count;
        monitor.lap?.("channel");
      },
    };
  }
}
