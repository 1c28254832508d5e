import { bitsAt, type DecoderOutput, LANES, llrsAt, type Pointer, ROW_BYTES } from "@polarweave/core/internal";
import type { BoundLink } from "../bound-link.js";
import { allocateOutput } from "../codec.js";
import type { Monitor } from "../monitor.js";
import type { Signal } from "../signal.js";
import type { Receiver } from "./receiver.js";

/** LLRs are read and decoded in pieces of about this size, so that they never leave the cache. */
const PIECE_BYTES = 2 ** 15;

/** Decodes the code next to the channel. For a single code it is the whole receiver. */
export class FrontEnd implements Receiver {
  readonly decoded: DecoderOutput;
  /** The channel's LLRs: all of them with `keepsLlrs`, and otherwise only the last piece. */
  readonly llrs: Pointer;
  rounds?: number;
  readonly #piece: number;
  readonly #keepsLlrs: boolean;

  constructor(
    private readonly link: BoundLink,
    { soft = false, keepsLlrs = false } = {},
  ) {
    const { codec, frames } = link.sent;
    this.#piece = codec.refillsLanes ? frames : LANES * Math.max(1, Math.floor(PIECE_BYTES / (codec.n * ROW_BYTES)));
    this.#keepsLlrs = keepsLlrs;
    this.llrs = link.arena.allocateLlrs(codec.n, keepsLlrs ? frames : this.#piece);
    this.decoded = allocateOutput(link.arena, codec.k, frames, soft);
  }

  receive(signal: Signal, monitor: Monitor): void {
    const { codec, frames } = this.link.sent;
    const [{ n, k }, out] = [codec, this.decoded];
    const earlier = codec.roundsSoFar?.() ?? 0;
    for (let first = 0; first < frames; first += this.#piece) {
      const count = Math.min(this.#piece, frames - first);
      const llrs = this.#keepsLlrs ? llrsAt(this.llrs, n, first) : this.llrs;
      signal.read(llrs, count);
      if (codec === this.link.outer) monitor.onWords?.(llrs, first, count);
      const soft = out.llrs && llrsAt(out.llrs, k, first);
      codec.decode(llrs, { bits: bitsAt(out.bits, k, first), ok: bitsAt(out.ok, 1, first), llrs: soft }, count);
      monitor.lap?.("decode");
    }
    // A channel interleaver puts several frames into a period, and this is their mean.
    if (codec.roundsSoFar) this.rounds = Math.round(((codec.roundsSoFar() - earlier) * this.link.periods) / frames);
  }
}
