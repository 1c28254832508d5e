import { createRandom } from "@polarweave/core";
import type { Arena, BatchChannel, Pointer, Registry } from "@polarweave/core/internal";
import { bindChannel } from "../batch/adapters.js";
import { bindChain, type Chain, type Lap } from "../batch/chain.js";
import { STREAM_VERSION } from "../link/batching.js";
import type { Blueprint } from "../link/blueprint.js";
import { blame } from "../plugins/blame.js";
import type { Outcome } from "../probes/probe.js";
import { receiverFor } from "../receivers/choose.js";
import { FrontEnd } from "../receivers/front-end.js";
import type { Receiver } from "../receivers/receiver.js";
import { Slicer } from "../receivers/slicer.js";
import { Transmitter } from "../transmitter/transmitter.js";

/** Joins the transmitter of a link to its receiver. All its memory is allocated once. */
export class Engine {
  readonly chain: Chain;
  readonly #transmitter: Transmitter;
  readonly #receiver: Receiver;
  /** What the receiver should give. */
  readonly #sent: Pointer;
  readonly #channels = new Map<number, BatchChannel>();

  constructor(
    arena: Arena,
    private readonly blueprint: Blueprint,
    private readonly plugins: Registry,
  ) {
    this.chain = bindChain(arena, blueprint, plugins);
    this.#transmitter = new Transmitter(this.chain);
    const [{ study }, { messages, slots, frames }] = [blueprint, this.#transmitter];
    if (study?.kind !== "sample") [this.#receiver, this.#sent] = [receiverFor(this.chain), messages];
    else if (study.cell === undefined) [this.#receiver, this.#sent] = [new FrontEnd(this.chain), slots];
    else [this.#receiver, this.#sent] = [new Slicer(this.chain), frames];
  }

  /**
   * Simulates one batch at one value of the channel's parameter. The randomness does not depend on the link, so links
   * of the same shape meet the same messages and noise, and compare more sharply.
   */
  runBatch(value: number, seed: number, batch: number, lap: Lap = () => {}): Outcome {
    const channel = this.#channelAt(value);
    const random = createRandom(STREAM_VERSION, seed, value, batch);
    this.#transmitter.draw(random, lap);
    this.#receiver.receive(this.#transmitter.send(channel, random, lap), lap);
    return { chain: this.chain, sent: this.#sent, decoded: this.#receiver.decoded.bits, rounds: this.#receiver.rounds };
  }

  #channelAt(value: number): BatchChannel {
    let channel = this.#channels.get(value);
    if (!channel) {
      const { name, given } = this.blueprint.channel;
      const { plugin, options } = this.plugins.resolve("channel", { ...given, name });
      const made = blame(plugin, "run", () => plugin.create(value, options));
      channel = bindChannel(plugin, made, this.chain.arena);
      this.#channels.set(value, channel);
    }
    return channel;
  }
}
