import {
  type Arena,
  type BatchChannel,
  bitsAt,
  type DecoderOutput,
  LANES,
  llrsAt,
  type Pointer,
  ROW_BYTES,
} from "@polarweave/core/internal";
import type { Codec } from "./adapters.js";

export type Stage = "source" | "encode" | "interleave" | "channel" | "decode" | "outer decode" | "feedback" | "count";

/** Called as each stage of the chain ends, for profiling. */
export type Lap = (stage: Stage) => void;

/** LLRs are made and decoded in pieces of about this size, so that they never leave the cache. */
const PIECE_BYTES = 2 ** 15;

/** The code next to the channel: encodes a batch of messages, sends them and decodes them. */
export class Hop {
  readonly out: DecoderOutput;
  /** The channel's LLRs: all of them with `keepsLlrs`, and otherwise only the last piece. */
  readonly llrs: Pointer;
  readonly #codewords: Pointer;
  readonly #piece: number;
  readonly #keepsLlrs: boolean;

  constructor(
    arena: Arena,
    readonly codec: Codec,
    readonly frames: number,
    { soft = false, keepsLlrs = false } = {},
  ) {
    const { n, k } = codec;
    this.#piece = codec.refillsLanes ? frames : LANES * Math.max(1, Math.floor(PIECE_BYTES / (n * ROW_BYTES)));
    this.#keepsLlrs = keepsLlrs;
    this.#codewords = arena.allocateBits(n, frames);
    this.llrs = arena.allocateLlrs(n, keepsLlrs ? frames : this.#piece);
    this.out = allocateOutput(arena, k, frames, soft);
  }

  run(messages: Pointer, channel: BatchChannel, lap: Lap): void {
    const { codec, out } = this;
    const { n, k } = codec;
    codec.encode(messages, this.#codewords, this.frames);
    lap("encode");
    for (let first = 0; first < this.frames; first += this.#piece) {
      const count = Math.min(this.#piece, this.frames - first);
      const llrs = this.#keepsLlrs ? llrsAt(this.llrs, n, first) : this.llrs;
      channel.transmit(bitsAt(this.#codewords, n, first), llrs, n, count);
      lap("channel");
      const soft = out.llrs && llrsAt(out.llrs, k, first);
      codec.decode(llrs, { bits: bitsAt(out.bits, k, first), ok: bitsAt(out.ok, 1, first), llrs: soft }, count);
      lap("decode");
    }
  }
}

export function allocateOutput(arena: Arena, k: number, frames: number, soft = false): DecoderOutput {
  const [bits, ok] = [k, 1].map((length) => arena.allocateBits(length, frames));
  return { bits, ok, llrs: soft ? arena.allocateLlrs(k, frames) : undefined };
}
