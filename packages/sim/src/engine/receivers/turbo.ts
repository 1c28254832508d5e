import {
  type DecoderOutput,
  loadTileKernel,
  type Pointer,
  type TileKernel,
  tilesFor,
  writeBits,
} from "@polarweave/core/internal";
import type { BoundLink, Concatenation } from "../bound-link.js";
import { allocateOutput } from "../codec.js";
import type { Monitor } from "../monitor.js";
import { Selection } from "../selection.js";
import type { Signal } from "../signal.js";
import { Exchange } from "./exchange.js";
import type { Receiver, ReceiverKind } from "./receiver.js";
import { turboRules } from "./turbo-rules.js";

/** A period that is being decoded. */
interface ActivePeriod {
  period: number;
  rounds: number;
}

/** The two decoders take short steps in turn, and each tells the other what it has learnt. */
class Turbo implements Receiver {
  readonly decoded: DecoderOutput;
  rounds = 0;
  readonly #exchange: Exchange;
  readonly #llrs: Pointer;
  readonly #decisions: Pointer;
  readonly #selection: Selection;
  readonly #tiles: TileKernel;

  constructor(
    private readonly link: BoundLink,
    private readonly concatenation: Concatenation,
  ) {
    const { arena, outer, sent, words } = link;
    this.#exchange = new Exchange(link, concatenation);
    this.#llrs = arena.allocateLlrs(sent.codec.n, sent.frames);
    this.#decisions = arena.allocateBits(outer.k, this.#exchange.outer.frames.count);
    this.#selection = new Selection(arena, this.#exchange.words);
    this.#tiles = loadTileKernel(arena);
    this.decoded = allocateOutput(arena, outer.k, words);
  }

  receive(signal: Signal, monitor: Monitor): void {
    const exchange = this.#exchange;
    signal.read(this.#llrs, this.link.sent.frames);
    const occupants = Array<ActivePeriod | undefined>(exchange.laneSlots).fill(undefined);
    const { count: periods, copies } = exchange.periods;
    let rounds = 0;
    for (let next = 0; next < periods || occupants.some(Boolean); ) {
      // 1. Give each empty lane slot the next period, so that no lane waits for a slow one.
      for (let laneSlot = 0; laneSlot < occupants.length && next < periods; laneSlot++) {
        if (occupants[laneSlot]) continue;
        exchange.load(laneSlot, this.#llrs, next);
        occupants[laneSlot] = { period: next++, rounds: 0 };
      }
      monitor.lap?.("interleave");
      // 2. Take a step in the blocks, and pass on what that has learnt.
      exchange.step(exchange.inner);
      monitor.lap?.("decode");
      exchange.toOuter();
      monitor.lap?.("interleave");
      // 3. Take a step in the words.
      exchange.step(exchange.outer);
      monitor.lap?.("outer decode");
      // 4. A period leaves when all its words are verified, or after the last round.
      for (const [laneSlot, active] of occupants.entries()) {
        if (!active || (++active.rounds < this.concatenation.settings.rounds && !this.#isVerified(laneSlot))) continue;
        this.#decide(laneSlot, active.period);
        rounds += active.rounds;
        occupants[laneSlot] = undefined;
      }
      // 5. Pass back what the words have learnt.
      if (occupants.some(Boolean)) exchange.toInner();
    }
    // For each period of the link, the mean of the copies in it.
    this.rounds = Math.round(rounds / copies);
  }

  #isVerified(laneSlot: number): boolean {
    for (let word = 0; word < this.#exchange.words; word++)
      if (!this.#exchange.isVerified(laneSlot, word)) return false;
    return true;
  }

  /** The outer decoder is told nothing of its message bits, so what it learns of them is its whole belief. */
  #decide(laneSlot: number, period: number): void {
    const [{ arena, outer }, exchange] = [this.link, this.#exchange];
    const { messageOut, count } = exchange.outer.frames;
    const words = exchange.periods.wordsOf(period);
    this.#tiles.decide(messageOut, this.#decisions, tilesFor(count) * outer.k);
    this.#selection.set(
      words,
      words.map((_, word) => laneSlot * words.length + word),
    );
    this.#selection.unpackBits(this.#decisions, this.decoded.bits, outer.k);
    for (const [word, frame] of words.entries())
      writeBits(arena, this.decoded.ok, frame, [Number(exchange.isVerified(laneSlot, word))]);
  }
}

export const turbo: ReceiverKind = {
  ...turboRules(40, (steps) => (steps === "maxlog" ? 0.7 : 0.85)),
  help: "passes LLRs both ways",
  create: (link, concatenation) => new Turbo(link, concatenation),
};
