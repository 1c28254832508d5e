// Encoding of one tile of bits, in place.
import { item, setItem } from "../../core/assembly/lanes";
import { Kind, kindOf } from "./tree";

/** XORs the second `half` words at `bits` into the first. */
// @inline
export function butterfly(bits: usize, half: i32): void {
  if (half < 4) {
    for (let i = 0; i < half; i++) setItem(bits, i, item(bits, i) ^ item(bits, half + i));
    return;
  }
  const offset = (<usize>half) << 2;
  for (let at = bits, end = bits + offset; at < end; at += 16) {
    v128.store(at, v128.xor(v128.load(at), v128.load(at + offset)));
  }
}

// @inline
export function fillWords(bits: usize, count: i32, word: i32): void {
  if (count < 4) for (let i = 0; i < count; i++) setItem(bits, i, word);
  else for (let i = 0; i < count; i += 4) v128.store(bits + (i << 2), i32x4.splat(word));
}

/** x = u F^(kron m), which is its own inverse. */
export function transform(bits: usize, n: i32): void {
  if (n < 4) {
    butterfly(bits, n >> 1);
    return;
  }
  // The two stages within a vector.
  for (let at = bits, end = bits + (n << 2); at < end; at += 16) {
    const words = v128.load(at);
    const pairs = v128.xor(words, i64x2.shr_u(words, 32));
    v128.store(at, v128.xor(pairs, v128.shuffle<i64>(pairs, i64x2.splat(0), 1, 2)));
  }
  for (let half = 4; half < n; half *= 2) {
    for (let first = 0; first < n; first += 2 * half) butterfly(bits + (first << 2), half);
  }
}

/**
 * Completes the codeword that has the given bits at the information positions, for any information set (Vangala,
 * Hong and Viterbo, "Efficient Algorithms for Systematic Polar Encoding"). With x = (v + w, w), the right half
 * settles w, which turns the wanted bits of the left half into wanted bits of v.
 */
export function encodeSystematic(kinds: usize, node: i32, size: i32, bits: usize): void {
  const kind = kindOf(kinds, node);
  if (kind === Kind.Free) return;
  if (kind === Kind.Frozen || kind === Kind.Repetition) {
    fillWords(bits, size, kind === Kind.Frozen ? 0 : item(bits, size - 1));
    return;
  }
  const half = size >> 1;
  encodeSystematic(kinds, 2 * node + 1, half, bits + (half << 2));
  butterfly(bits, half);
  encodeSystematic(kinds, 2 * node, half, bits);
  butterfly(bits, half);
}
