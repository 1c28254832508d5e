// Min-sum successive cancellation as in sc.ts, on 16-bit LLRs.

import { INT16_ROW_BYTES, negatedWhere, rowsToInt16 } from "../../core/assembly/int16";
import { item, setItem } from "../../core/assembly/lanes";
import { decide } from "./decisions";
import { butterfly, fillWords } from "./encode";
import { FRACTION, int16MinSum } from "./rules";
import { Kind, kindOf } from "./tree";

let kinds: usize = 0;
let scratch: usize = 0;

// @inline
function checkVector(a: usize, b: usize, out: usize, v: i32): void {
  v128.store(out + (v << 4), int16MinSum(v128.load(a + (v << 4)), v128.load(b + (v << 4))));
}

/** The function f: the LLRs of the left child. The halves of the node's start at `a` and `b`. */
// @inline
function fStep(a: usize, b: usize, out: usize): void {
  const end = b;
  do {
    checkVector(a, b, out, 0);
    checkVector(a, b, out, 1);
    checkVector(a, b, out, 2);
    checkVector(a, b, out, 3);
    a += INT16_ROW_BYTES;
    b += INT16_ROW_BYTES;
    out += INT16_ROW_BYTES;
  } while (a < end);
}

/** The top bit of each lane of `signs` says whether to subtract. */
// @inline
function sumVector(a: usize, b: usize, out: usize, signs: v128, v: i32): void {
  const signed = negatedWhere(v128.load(a + (v << 4)), i16x8.shr_s(signs, 15));
  v128.store(out + (v << 4), i16x8.add_sat_s(v128.load(b + (v << 4)), signed));
}

/** The function g: the LLRs of the right child, given the codeword of the left. */
// @inline
function gStep(a: usize, b: usize, out: usize, left: usize): void {
  const shifts = i16x8(128, 64, 32, 16, 8, 4, 2, 1);
  const end = b;
  do {
    const low = i16x8.mul(v128.load16_splat(left), shifts);
    const high = i16x8.mul(v128.load16_splat(left, 2), shifts);
    sumVector(a, b, out, i16x8.shl(low, 8), 0);
    sumVector(a, b, out, low, 1);
    sumVector(a, b, out, i16x8.shl(high, 8), 2);
    sumVector(a, b, out, high, 3);
    a += INT16_ROW_BYTES;
    b += INT16_ROW_BYTES;
    out += INT16_ROW_BYTES;
    left += 4;
  } while (a < end);
}

// @inline
function gStepAfterFrozen(a: usize, b: usize, out: usize): void {
  const end = b;
  do {
    v128.store(out, i16x8.add_sat_s(v128.load(a), v128.load(b)));
    v128.store(out, i16x8.add_sat_s(v128.load(a, 16), v128.load(b, 16)), 16);
    v128.store(out, i16x8.add_sat_s(v128.load(a, 32), v128.load(b, 32)), 32);
    v128.store(out, i16x8.add_sat_s(v128.load(a, 48), v128.load(b, 48)), 48);
    a += INT16_ROW_BYTES;
    b += INT16_ROW_BYTES;
    out += INT16_ROW_BYTES;
  } while (a < end);
}

/** Wagner's rule: in each odd lane, flip the least reliable bit. */
function mendParity(llrs: usize, size: i32, bits: usize, odd: u32): void {
  for (; odd !== 0; odd &= odd - 1) {
    const lane = ctz(odd);
    let least = u32.MAX_VALUE;
    for (let i = 0, at = llrs + (lane << 1); i < size; i++, at += INT16_ROW_BYTES) {
      least = min<u32>(least, (abs<i32>(load<i16>(at)) << 16) | i); // The magnitude, above the position.
    }
    setItem(bits, least & 0xffff, item(bits, least & 0xffff) ^ (1 << lane));
  }
}

function decodeNode(node: i32, size: i32, bits: usize): void {
  const kind = kindOf(kinds, node);
  const llrs = scratch + <usize>size * INT16_ROW_BYTES;
  if (kind === Kind.Frozen) {
    fillWords(bits, size, 0);
  } else if (kind === Kind.Free || kind === Kind.Parity) {
    const odd = decide(llrs, size, bits, true);
    if (kind === Kind.Parity && odd !== 0) mendParity(llrs, size, bits, odd);
  } else {
    const half = size >> 1;
    const child = scratch + <usize>half * INT16_ROW_BYTES;
    const second = llrs + <usize>half * INT16_ROW_BYTES;
    if (kindOf(kinds, 2 * node) === Kind.Frozen) {
      fillWords(bits, half, 0);
      gStepAfterFrozen(llrs, second, child);
    } else {
      fStep(llrs, second, child);
      decodeNode(2 * node, half, bits);
      gStep(llrs, second, child, bits);
    }
    decodeNode(2 * node + 1, half, bits + (half << 2));
    butterfly(bits, half);
  }
}

/** Decodes one tile to codewords. `rows` has room for n rows of floats. */
export function decodeInt16Sc(tree: usize, n: i32, rows: usize, llrs: usize, codewords: usize): void {
  kinds = tree;
  scratch = rows;
  rowsToInt16(llrs, scratch + <usize>n * INT16_ROW_BYTES, n, FRACTION);
  decodeNode(1, n, codewords);
}
