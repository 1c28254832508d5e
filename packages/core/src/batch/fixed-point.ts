// Fixed point, as hardware has it. Floats hold such numbers and their sums exactly, so the kernels need only round and
// saturate where the hardware would.
import { InputError } from "../errors.js";
import type { Arena } from "./arena.js";
import { type BatchCodec, LANES } from "./contract.js";
import { decodeByTile } from "./rate-matching.js";
import { loadTileKernel } from "./tiles.js";

/** The value of the last bit of an LLR, and the largest magnitude. */
export interface FixedPoint {
  step: number;
  limit: number;
}

export const WIDEST_LLR = 16;

export function fixedPointOf({ bits, fraction }: { bits?: number; fraction?: number }): FixedPoint | undefined {
  if (bits === undefined) {
    if (fraction === undefined) return undefined;
    throw new InputError("fraction needs bits, the width of an LLR.");
  }
  const after = fraction ?? Math.floor((bits - 2) / 2);
  if (after >= bits) throw new InputError(`fraction=${after} leaves bits=${bits} no sign. ${bits - 1} is the most.`);
  return { step: 2 ** -after, limit: (2 ** (bits - 1) - 1) * 2 ** -after };
}

/** The same codec, with its input in fixed point. */
export function withRoundedInput(
  arena: Arena,
  codec: BatchCodec,
  sizes: { n: number; k: number },
  { step, limit }: FixedPoint,
): BatchCodec {
  const [tiles, rounded] = [loadTileKernel(arena), arena.allocateLlrs(sizes.n, LANES)];
  const decode = decodeByTile(codec, sizes, rounded, (llrs) => tiles.quantise(llrs, rounded, sizes.n, step, limit));
  return { ...codec, refillsLanes: false, decode };
}
