import type { Random } from "../contracts.js";
import { type Kernel, wasm } from "../generated/kernel.js";
import { type Arena, kernelLoader } from "./arena.js";
import { bitsAt, CERTAIN, type KnownBits, LANES, llrsAt, type Pointer } from "./contract.js";

/** Operations on whole tiles, which codes, channels and the simulator share. */
export type TileKernel = Kernel;

export const loadTileKernel: (arena: Arena) => TileKernel = kernelLoader(wasm);

export const GENERATOR_BYTES = 64;

/** Seeds the four-lane generator at `state`. */
export function seedGenerator(arena: Arena, state: Pointer, random: Random): void {
  const words = arena.wordsAt(state, GENERATOR_BYTES / 4);
  for (let i = 0; i < words.length; i++) words[i] = random.uint32();
}

/** How a systematic code of length n takes known bits: they become certain LLRs at the message's positions. */
export function knownBitPinner(
  arena: Arena,
  n: number,
  positions: ArrayLike<number>,
): (llrs: Pointer, frames: number, known: KnownBits) => void {
  const kernel = loadTileKernel(arena);
  const k = positions.length;
  const table = arena.store(positions);
  return (llrs, frames, { mask, bits }) => {
    for (let frame = 0; frame < frames; frame += LANES) {
      kernel.pin(llrsAt(llrs, n, frame), table, k, bitsAt(mask, k, frame), bitsAt(bits, k, frame), CERTAIN);
    }
  };
}
