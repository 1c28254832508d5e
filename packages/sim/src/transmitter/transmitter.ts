import type { Random } from "@polarweave/core";
import {
  type BatchChannel,
  bitsAt,
  GENERATOR_BYTES,
  loadTileKernel,
  type Pointer,
  seedGenerator,
  type TileKernel,
  tilesFor,
  WORD_BYTES,
} from "@polarweave/core/internal";
import type { Chain, Lap, Signal } from "../batch/chain.js";

/** From the messages of a batch to the LLRs that the channel gives. */
export class Transmitter {
  readonly messages: Pointer;
  /** The frames that go into the channel. */
  readonly frames: Pointer;
  readonly #tiles: TileKernel;
  readonly #generator: Pointer;
  /** Between the two encoders of a concatenation. */
  readonly #between?: { words: Pointer; slots: Pointer };

  constructor(private readonly chain: Chain) {
    const { arena, outer, joint, words, sent } = chain;
    this.#tiles = loadTileKernel(arena);
    this.#generator = arena.allocate(GENERATOR_BYTES);
    this.messages = arena.allocateBits(outer.k, words);
    this.frames = arena.allocateBits(sent.codec.n, sent.frames);
    this.#between = joint && {
      words: arena.allocateBits(outer.n, words),
      slots: arena.allocateBits(joint.inner.k, sent.frames),
    };
  }

  /** Those of the outer code, or of the only one. */
  get codewords(): Pointer {
    return this.#between?.words ?? this.frames;
  }

  /** The messages of the code next to the channel. */
  get slots(): Pointer {
    return this.#between?.slots ?? this.messages;
  }

  /** Draws the messages of a batch, and encodes them. */
  draw(random: Random, lap: Lap): void {
    const { arena, outer, words } = this.chain;
    seedGenerator(arena, this.#generator, random);
    this.#tiles.fillRandom(this.#generator, this.messages, tilesFor(words) * outer.k * WORD_BYTES);
    lap("source");
    this.encode(lap);
  }

  /** Turns `messages` into `frames`. */
  encode(lap: Lap): void {
    const { outer, joint, words, sent } = this.chain;
    if (joint && this.#between) {
      outer.encode(this.messages, this.#between.words, words);
      lap("encode");
      joint.routing.toBlocks(this.#between.words, this.#between.slots);
      lap("interleave");
    }
    sent.codec.encode(this.slots, this.frames, sent.frames);
    lap("encode");
  }

  /** The frames pass through the channel only as the receiver reads them, so that their LLRs stay in the cache. */
  send(channel: BatchChannel, random: Random, lap: Lap): Signal {
    const { periods, sent } = this.chain;
    const { n } = sent.codec;
    let next = 0;
    channel.reseed(random, { periods, frames: sent.frames });
    return {
      read: (llrs, count) => {
        channel.transmit(bitsAt(this.frames, n, next), llrs, n, count);
        next += count;
        lap("channel");
      },
    };
  }
}
