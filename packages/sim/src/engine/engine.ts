import { createRandom } from "@polarweave/core";
import {
  type Arena,
  type BatchChannel,
  GENERATOR_BYTES,
  LANES,
  loadTileKernel,
  type Pointer,
  type Registry,
  seedGenerator,
  type TileKernel,
  tilesFor,
  WORD_BYTES,
} from "@polarweave/core/internal";
import type { Blueprint, Part } from "../link/blueprint.js";
import { blame } from "../plugins/blame.js";
import { ERROR_FIELDS } from "../results/counts.js";
import { bindChannel, bindCode, type Codec } from "./adapters.js";
import { STREAM_VERSION } from "./batching.js";
import { type Chain, concatenatedChain, singleChain } from "./chains.js";
import type { Lap } from "./hop.js";
import { type Kernel, loadKernel } from "./kernel.js";

/** Simulates batches of one link. All its memory is allocated once. */
export class Engine {
  /** The messages of the last batch, and what the receiver made of them. */
  readonly messages: Pointer;
  readonly chain: Chain;
  readonly #k: number;
  readonly #kernel: Kernel;
  readonly #tiles: TileKernel;
  readonly #generator: Pointer;
  readonly #sums: Pointer;
  readonly #errors: Pointer;
  readonly #channels = new Map<number, BatchChannel>();

  constructor(
    readonly arena: Arena,
    private readonly blueprint: Blueprint,
    private readonly plugins: Registry,
  ) {
    this.#kernel = loadKernel(arena);
    this.#tiles = loadTileKernel(arena);
    this.#generator = arena.allocate(GENERATOR_BYTES);
    this.#sums = arena.allocate(ERROR_FIELDS.length * Float64Array.BYTES_PER_ELEMENT);
    const { concatenation, periodsPerBatch } = blueprint;
    const outer = this.#bind(blueprint.outer);
    this.chain = concatenation
      ? concatenatedChain(arena, outer, this.#bind(concatenation.inner), concatenation, periodsPerBatch)
      : singleChain(arena, outer, periodsPerBatch);
    this.#k = outer.k;
    this.messages = arena.allocateBits(outer.k, this.chain.words);
    this.#errors = arena.allocateBits(LANES, this.chain.words);
  }

  /**
   * Simulates one batch at one value of the channel's parameter, and returns its ERROR_FIELDS. The randomness does
   * not depend on the link, so links of the same shape meet the same messages and noise, and compare more sharply.
   */
  runBatch(value: number, seed: number, batch: number, lap: Lap = () => {}): number[] {
    const { arena, chain, messages } = this;
    const periods = this.blueprint.periodsPerBatch;
    const channel = this.#channelAt(value);
    const random = createRandom(STREAM_VERSION, seed, value, batch);
    seedGenerator(arena, this.#generator, random);
    channel.reseed(random);
    this.#tiles.fillRandom(this.#generator, messages, tilesFor(chain.words) * this.#k * WORD_BYTES);
    lap("source");
    chain.run(messages, channel, lap);
    this.#kernel.countDifferences(messages, chain.decoded, this.#k, chain.words, this.#errors);
    this.#kernel.tally(this.#errors, chain.words / periods, periods, this.#sums);
    lap("count");
    return [...new Float64Array(arena.memory.buffer, this.#sums, ERROR_FIELDS.length)];
  }

  #bind({ name, given, prepared }: Part): Codec {
    const { plugin, options } = this.plugins.resolve("code", { ...given, name });
    return bindCode(
      plugin,
      blame(plugin, "run", () => plugin.create(options, prepared)),
      this.arena,
    );
  }

  #channelAt(value: number): BatchChannel {
    let channel = this.#channels.get(value);
    if (!channel) {
      const { name, given } = this.blueprint.channel;
      const { plugin, options } = this.plugins.resolve("channel", { ...given, name });
      channel = bindChannel(
        plugin,
        blame(plugin, "run", () => plugin.create(value, options)),
        this.arena,
      );
      this.#channels.set(value, channel);
    }
    return channel;
  }
}
