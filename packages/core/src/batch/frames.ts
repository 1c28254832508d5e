// Single frames, in and out of tiles.
import type { Arena } from "./arena.js";
import { bitsAt, LANES, llrsAt, type Pointer, WORD_BYTES } from "./contract.js";

/** Larger LLRs are cut to this, so that no sum in a decoder overflows. */
const LARGEST_LLR = 1e20;

export function readBits(arena: Arena, bits: Pointer, length: number, frame: number): Uint8Array {
  const { words } = arena;
  const first = bitsAt(bits, length, frame) / WORD_BYTES;
  const out = new Uint8Array(length);
  for (let i = 0; i < length; i++) out[i] = (words[first + i] >>> (frame % LANES)) & 1;
  return out;
}

export function writeBits(arena: Arena, bits: Pointer, frame: number, values: ArrayLike<number>): void {
  const { words } = arena;
  const first = bitsAt(bits, values.length, frame) / WORD_BYTES;
  const lane = frame % LANES;
  for (let i = 0; i < values.length; i++) words[first + i] = (words[first + i] & ~(1 << lane)) | (values[i] << lane);
}

export function readFlag(arena: Arena, flags: Pointer, frame: number): boolean {
  return ((arena.words[bitsAt(flags, 1, frame) / WORD_BYTES] >>> (frame % LANES)) & 1) === 1;
}

export function readLlrs(arena: Arena, llrs: Pointer, length: number, frame: number): Float32Array {
  const { floats } = arena;
  const first = llrsAt(llrs, length, frame) / WORD_BYTES + (frame % LANES);
  const out = new Float32Array(length);
  for (let i = 0; i < length; i++) out[i] = floats[first + i * LANES];
  return out;
}

export function writeLlrs(arena: Arena, llrs: Pointer, frame: number, values: ArrayLike<number>): void {
  const { floats } = arena;
  const first = llrsAt(llrs, values.length, frame) / WORD_BYTES + (frame % LANES);
  for (let i = 0; i < values.length; i++) {
    floats[first + i * LANES] = Math.max(-LARGEST_LLR, Math.min(LARGEST_LLR, values[i]));
  }
}
