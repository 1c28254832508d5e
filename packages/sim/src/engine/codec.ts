import type { Code } from "@polarweave/core";
import type { Arena, BatchCodec, DecoderOutput } from "@polarweave/core/internal";
import type { Settings } from "../generated/option-types.js";
import type { Role, Wiring } from "../link/wiring.js";

/** A code's batch path, with its sizes. */
export interface Codec extends BatchCodec, Pick<Code, "n" | "k" | "symbolBits" | "corrects" | "verifies"> {
  /** The two codes that it is made of, if it is a parallel or a product join. */
  join?: BoundJoin;
}

export interface BoundJoin {
  arena: Arena;
  codecs: Record<Role, Codec>;
  wiring: Wiring;
  settings: Settings;
}

export function allocateOutput(arena: Arena, k: number, frames: number, soft = false): DecoderOutput {
  const [bits, ok] = [k, 1].map((length) => arena.allocateBits(length, frames));
  return { bits, ok, llrs: soft ? arena.allocateLlrs(k, frames) : undefined };
}
