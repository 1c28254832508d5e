import type { Random } from "../contracts.js";
import { wasm } from "../generated/kernel.js";
import { type Arena, kernelLoader } from "./arena.js";
import { bitsAt, CERTAIN, type KnownBits, LANES, llrsAt, type Pointer } from "./contract.js";

export interface TileKernel {
  /** Random bits from the generator at `state`. Rounds `bytes` up to a multiple of 16. */
  fillRandom(state: Pointer, out: Pointer, bytes: number): void;
  /** Hard decisions. */
  decide(llrs: Pointer, bits: Pointer, rows: number): void;
  /** LLRs of one magnitude with the signs of the bits. */
  expand(bits: Pointer, llrs: Pointer, rows: number, magnitude: number): void;
  /** In one tile, overwrites the LLR at `positions[i]` wherever message bit i is known. */
  pin(llrs: Pointer, positions: Pointer, count: number, mask: Pointer, bits: Pointer, magnitude: number): void;
  /** In one tile of bits, `to[i] = from[positions[i]]`. */
  gather(from: Pointer, to: Pointer, positions: Pointer, count: number): void;
  /** In one tile of bits, `to[positions[i]] = from[i]`. */
  scatter(from: Pointer, to: Pointer, positions: Pointer, count: number): void;
  /** Rounds LLRs to the nearest multiple of `step`, a power of two, within `limit`. */
  quantise(from: Pointer, to: Pointer, rows: number, step: number, limit: number): void;
  /** In one tile of LLRs, `to[positions[i]] += from[i]`. */
  addRows(from: Pointer, to: Pointer, positions: Pointer, count: number): void;
  /** In one tile of LLRs, `out[i] = learnt[p] + sums[p] - own[i]`, where p is `positions[i]`. */
  shareRows(learnt: Pointer, sums: Pointer, own: Pointer, out: Pointer, positions: Pointer, count: number): void;
}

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
