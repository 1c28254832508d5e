import { bitsAt, type DecoderOutput, LANES, type Pointer, writeBits } from "@polarweave/core/internal";
import type { BoundJoin } from "../codec.js";
import { JoinedExchange } from "./joined-exchange.js";

/** Where neither code verifies, the decoders must agree in so many rounds running. */
const ROUNDS_OF_AGREEMENT = 2;

/** A frame that is being decoded. */
interface ActiveFrame {
  frame: number;
  rounds: number;
  /** The latest rounds in which the two decoders have agreed. */
  agreed: number;
}

/** The frame in each lane. */
type Occupants = (ActiveFrame | undefined)[];

/** The two decoders of a parallel or a product join take steps in turn. A lane takes the next frame as soon as its own is done. */
export class JoinedDecoder {
  /** Of all the frames so far. */
  rounds = 0;
  readonly #exchange: JoinedExchange;

  constructor(private readonly join: BoundJoin) {
    this.#exchange = new JoinedExchange(join);
  }

  decode(llrs: Pointer, out: DecoderOutput, frames: number): void {
    const [exchange, { arena, settings, wiring }] = [this.#exchange, this.join];
    const occupants: Occupants = Array(exchange.lanes).fill(undefined);
    for (let next = 0, left = frames; left > 0; ) {
      // 1. Give the empty lanes the next frames.
      next = this.#refill(occupants, llrs, next, frames);
      // 2. Each decoder takes a step, and passes on what it has learnt. The second does so for the next round.
      let disagreeing = 0;
      for (const [i, side] of exchange.sides.entries()) {
        side.step();
        disagreeing = exchange.passFrom(side, this.#undampedLanes(occupants, i));
      }
      // 3. A frame leaves when they have settled, or after the last round.
      for (const [lane, active] of occupants.entries()) {
        if (!active) continue;
        active.agreed = (disagreeing >> lane) & 1 ? 0 : active.agreed + 1;
        const isSettled = this.#isSettled(active, lane);
        if (++active.rounds < settings.rounds && !isSettled) continue;
        exchange.decide(lane, bitsAt(out.bits, wiring.k, active.frame), active.frame % LANES);
        writeBits(arena, out.ok, active.frame, [Number(isSettled)]);
        this.rounds += active.rounds;
        occupants[lane] = undefined;
        left--;
      }
    }
  }

  /** Returns the next frame that has no lane. */
  #refill(occupants: Occupants, llrs: Pointer, next: number, frames: number): number {
    const [exchange, { length }] = [this.#exchange, occupants];
    const canStartTogether = next % length === 0 && next + length <= frames;
    const startsTogether = canStartTogether && !occupants.some(Boolean);
    if (startsTogether) exchange.loadAll(llrs, next);
    // That is worth waiting for if the others are in their last round.
    else if (canStartTogether && occupants.every((active) => !active || this.#isLast(active.rounds))) return next;
    for (let lane = 0; lane < length && next < frames; lane++) {
      if (occupants[lane]) continue;
      if (!startsTogether) exchange.load(lane, llrs, next);
      occupants[lane] = { frame: next++, rounds: 0, agreed: 0 };
    }
    return next;
  }

  #isLast(round: number): boolean {
    return round + 1 === this.join.settings.rounds;
  }

  /** Damping keeps the errors of a turbo code's max-log steps from growing, which in the last round they cannot. */
  #undampedLanes(occupants: Occupants, roundsAhead: number): number {
    const { join, steps } = this.join.settings;
    if (join !== "parallel" || steps !== "maxlog") return 0;
    return occupants.reduce(
      (lanes, active, lane) => (active && this.#isLast(active.rounds + roundsAhead) ? lanes | (1 << lane) : lanes),
      0,
    );
  }

  #isSettled({ agreed }: ActiveFrame, lane: number): boolean {
    const { outer, inner } = this.join.codecs;
    return outer.verifies || inner.verifies
      ? agreed > 0 && this.#exchange.isVerified(lane)
      : agreed >= ROUNDS_OF_AGREEMENT;
  }
}
