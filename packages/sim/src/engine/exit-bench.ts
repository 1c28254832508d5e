// The measurements of an EXIT chart (ten Brink, "Convergence Behavior of Iteratively Decoded Parallel Concatenated Codes").
import { createRandom, type Random } from "@polarweave/core";
import type { Arena, BatchChannel, Pointer, Registry } from "@polarweave/core/internal";
import { bindChannel } from "../batch/adapters.js";
import { bindChain, type Chain, type Joint } from "../batch/chain.js";
import type { Blueprint } from "../link/blueprint.js";
import { blame } from "../plugins/blame.js";
import { Transfer } from "../probes/transfer.js";
import { Exchange } from "../receivers/exchange.js";
import { deviationFor, InformationMeter } from "../statistics/information.js";
import { Transmitter } from "../transmitter/transmitter.js";

/** The information that a decoder is given, and that which it gives back, in bits. */
export interface ExitPoint {
  prior: number;
  extrinsic: number;
}

const PRIORS = [...Array.from({ length: 20 }, (_, i) => i / 20), 0.98, 1];
/** A decoder that keeps its messages gets this many steps to settle. */
const SETTLING_STEPS = 12;
const MOST_SEATS = 4;

const meters = (count: number): InformationMeter[] => Array.from({ length: count }, () => new InformationMeter());

export class ExitBench {
  /** The bits between the codes that each sample adds to every figure. */
  readonly bitsPerSample: number;
  readonly #chain: Chain;
  readonly #joint: Joint;
  readonly #transmitter: Transmitter;
  readonly #channel: BatchChannel;
  readonly #exchange: Exchange;
  readonly #llrs: Pointer;
  readonly #deviations = PRIORS.map(deviationFor);
  readonly #inner = meters(PRIORS.length);
  readonly #outer = meters(PRIORS.length);
  /** For each round, what goes into the inner decoder and what comes out. */
  readonly #rounds: InformationMeter[][];

  /** For a link with the turbo receiver. */
  constructor(arena: Arena, blueprint: Blueprint, plugins: Registry, value: number) {
    this.#chain = bindChain(
      arena,
      { ...blueprint, periodsPerBatch: Math.min(MOST_SEATS, blueprint.periodsPerBatch) },
      plugins,
    );
    const { joint, sent } = this.#chain;
    const { plugin, options } = plugins.resolve("channel", {
      ...blueprint.channel.given,
      name: blueprint.channel.name,
    });
    this.#joint = joint as Joint;
    this.#channel = bindChannel(
      plugin,
      blame(plugin, "run", () => plugin.create(value, options)),
      arena,
    );
    this.#transmitter = new Transmitter(this.#chain);
    this.#exchange = new Exchange(this.#chain, this.#joint);
    this.#llrs = arena.allocateLlrs(sent.codec.n, sent.frames);
    this.#rounds = Array.from({ length: this.#joint.settings.rounds }, () => meters(2));
    this.bitsPerSample = this.#exchange.wires.count;
  }

  /** Adds the periods of one batch that fit the seats to every figure. */
  sample(seed: number, batch: number): void {
    const [exchange, random] = [this.#exchange, createRandom("exit chart", seed, batch)];
    this.#transmitter.draw(random, () => {});
    this.#transmitter.send(this.#channel, random, () => {}).read(this.#llrs, this.#chain.sent.frames);
    const transfer = new Transfer(this.#chain, this.#joint, this.#transmitter.codewords, [
      ...Array(exchange.seats).keys(),
    ]);
    for (const i of PRIORS.keys()) this.#sampleCurves(transfer, i, random);

    this.#restart();
    const { inner, outer, wires } = exchange;
    for (const [before, after] of this.#rounds) {
      transfer.measure(inner.frames.message ?? 0, wires.from, before);
      exchange.step(inner);
      exchange.toOuter();
      transfer.measure(outer.frames.codeword, wires.to, after);
      exchange.step(outer);
      exchange.toInner();
    }
  }

  /** The trajectory ends where it stops moving. */
  get chart(): Record<"inner" | "outer" | "trajectory", ExitPoint[]> {
    const curve = (of: InformationMeter[]): ExitPoint[] =>
      of.map(({ information }, i) => ({ prior: PRIORS[i], extrinsic: information }));
    const rounds = this.#rounds.map(([before, after]) => ({ prior: before.information, extrinsic: after.information }));
    const { prior: last } = rounds[rounds.length - 1];
    const trajectory = rounds.slice(0, rounds.findLastIndex(({ prior }) => Math.abs(prior - last) > 1e-3) + 2);
    return { inner: curve(this.#inner), outer: curve(this.#outer), trajectory };
  }

  #sampleCurves(transfer: Transfer, i: number, random: Random): void {
    const exchange = this.#exchange;
    const { inner, outer, wires } = exchange;
    this.#restart();
    transfer.inject(inner.frames.message ?? 0, wires.from, this.#deviations[i], random);
    transfer.inject(outer.frames.codeword, wires.to, this.#deviations[i], random);
    for (const side of [inner, outer]) {
      for (let steps = side.decoder.isStateless ? 1 : SETTLING_STEPS; steps > 0; steps--) exchange.step(side);
    }
    transfer.measure(inner.frames.messageOut, wires.from, this.#inner[i]);
    transfer.measure(outer.frames.codewordOut ?? 0, wires.to, this.#outer[i]);
  }

  #restart(): void {
    for (let seat = 0; seat < this.#exchange.seats; seat++) this.#exchange.seat(seat, this.#llrs, seat);
  }
}
