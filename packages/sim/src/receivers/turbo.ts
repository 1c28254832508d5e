import {
  type DecoderOutput,
  loadTileKernel,
  type Pointer,
  type TileKernel,
  tilesFor,
  writeBits,
} from "@polarweave/core/internal";
import { allocateOutput, type Chain, type Joint, type Lap, type Signal } from "../batch/chain.js";
import { Selection } from "../batch/selection.js";
import { Exchange } from "./exchange.js";
import type { Receiver } from "./receiver.js";

/** A period that is being decoded. */
interface Guest {
  period: number;
  rounds: number;
}

/** The two decoders take short steps in turn, and each tells the other what it has learnt. */
export class Turbo implements Receiver {
  readonly decoded: DecoderOutput;
  rounds = 0;
  readonly #exchange: Exchange;
  readonly #llrs: Pointer;
  readonly #decisions: Pointer;
  readonly #selection: Selection;
  readonly #tiles: TileKernel;

  constructor(
    private readonly chain: Chain,
    private readonly joint: Joint,
  ) {
    const { arena, outer, sent, words } = chain;
    this.#exchange = new Exchange(chain, joint);
    this.#llrs = arena.allocateLlrs(sent.codec.n, sent.frames);
    this.#decisions = arena.allocateBits(outer.k, this.#exchange.outer.frames.count);
    this.#selection = new Selection(arena, this.#exchange.words);
    this.#tiles = loadTileKernel(arena);
    this.decoded = allocateOutput(arena, outer.k, words);
  }

  receive(signal: Signal, lap: Lap): void {
    const exchange = this.#exchange;
    signal.read(this.#llrs, this.chain.sent.frames);
    const guests = Array<Guest | undefined>(exchange.seats).fill(undefined);
    this.rounds = 0;
    for (let next = 0; next < this.chain.periods || guests.some(Boolean); ) {
      // 1. Give each empty seat the next period, so that no lane waits for a slow one.
      for (let seat = 0; seat < guests.length && next < this.chain.periods; seat++) {
        if (guests[seat]) continue;
        exchange.seat(seat, this.#llrs, next);
        guests[seat] = { period: next++, rounds: 0 };
      }
      lap("interleave");
      // 2. Take a step in the blocks, and pass on what that has learnt.
      exchange.step(exchange.inner);
      lap("decode");
      exchange.toOuter();
      lap("interleave");
      // 3. Take a step in the words.
      exchange.step(exchange.outer);
      lap("outer decode");
      // 4. A period leaves when all its words are verified, or after the last round.
      for (const [seat, guest] of guests.entries()) {
        if (!guest || (++guest.rounds < this.joint.settings.rounds && !this.#isVerified(seat))) continue;
        this.#decide(seat, guest.period);
        this.rounds += guest.rounds;
        guests[seat] = undefined;
      }
      // 5. Pass back what the words have learnt.
      if (guests.some(Boolean)) exchange.toInner();
    }
  }

  #isVerified(seat: number): boolean {
    for (let word = 0; word < this.#exchange.words; word++) if (!this.#exchange.isVerified(seat, word)) return false;
    return true;
  }

  /** The outer decoder is told nothing of its message bits, so what it learns of them is its whole belief. */
  #decide(seat: number, period: number): void {
    const [{ arena, outer, periods }, exchange] = [this.chain, this.#exchange];
    const { messageOut, count } = exchange.outer.frames;
    const words = Array.from({ length: exchange.words }, (_, word) => word * periods + period);
    this.#tiles.decide(messageOut, this.#decisions, tilesFor(count) * outer.k);
    this.#selection.set(
      words,
      words.map((_, word) => seat * words.length + word),
    );
    this.#selection.unpackBits(this.#decisions, this.decoded.bits, outer.k);
    for (const [word, frame] of words.entries())
      writeBits(arena, this.decoded.ok, frame, [Number(exchange.isVerified(seat, word))]);
  }
}
