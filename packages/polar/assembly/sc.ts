// Successive cancellation on one tile of 32 frames, with the subtree shortcuts of Sarkis et al., "Fast Polar
// Decoders: Algorithm and Implementation". A node of size s reads its LLRs from rows [s, 2s) of the scratch space,
// and writes its part of the codeword.
import { decideRow, item, ROW_BYTES, setItem, signsOf, spread } from "../../core/assembly/lanes";
import { decide } from "./decisions";
import { butterfly, fillWords } from "./encode";
import { exactCheckStep, limit, minSum, saturate } from "./rules";
import { Kind, kindOf } from "./tree";

let kinds: usize = 0;
let scratch: usize = 0;
let exact = false;
let firstLeaf = 0;
/** For each position of u, the lanes in which it is known and its values there. 0 when none is. */
let knownMask: usize = 0;
let knownBits: usize = 0;

// @inline
function checkVector(a: usize, b: usize, out: usize, v: i32): void {
  v128.store(out + (v << 4), minSum(v128.load(a + (v << 4)), v128.load(b + (v << 4))));
}

/** The function f: the LLRs of the left child. */
function fStep(a: usize, out: usize, half: i32): void {
  const offset = <usize>half * ROW_BYTES;
  if (exact) {
    exactCheckStep(a, a + offset, out, offset);
    return;
  }
  for (const end = a + offset; a < end; a += 64, out += 64) {
    checkVector(a, a + offset, out, 0);
    checkVector(a, a + offset, out, 1);
    checkVector(a, a + offset, out, 2);
    checkVector(a, a + offset, out, 3);
  }
}

// @inline
function sumVector(a: usize, b: usize, out: usize, bits: v128, v: i32): void {
  v128.store(out + (v << 4), f32x4.add(v128.load(b + (v << 4)), v128.xor(v128.load(a + (v << 4)), signsOf(bits, v))));
}

/** The function g: the LLRs of the right child, given the codeword of the left. */
function gStep(a: usize, out: usize, half: i32, left: usize): void {
  for (let i = 0, b = a + <usize>half * ROW_BYTES; i < half; i++, a += ROW_BYTES, b += ROW_BYTES, out += ROW_BYTES) {
    const bits = spread(item(left, i));
    sumVector(a, b, out, bits, 0);
    sumVector(a, b, out, bits, 1);
    sumVector(a, b, out, bits, 2);
    sumVector(a, b, out, bits, 3);
    sumVector(a, b, out, bits, 4);
    sumVector(a, b, out, bits, 5);
    sumVector(a, b, out, bits, 6);
    sumVector(a, b, out, bits, 7);
  }
}

/** Wagner's rule: in each odd lane, flip the least reliable bit. SC does the same under min-sum, and only then. */
function mendParity(llrs: usize, size: i32, bits: usize, odd: u32): void {
  for (; odd !== 0; odd &= odd - 1) {
    const lane = ctz(odd);
    let least = u64.MAX_VALUE;
    for (let i = 0, at = llrs + (lane << 2); i < size; i++, at += ROW_BYTES) {
      least = min(least, ((<u64>(load<u32>(at) << 1)) << 32) | i); // The magnitude, above the position.
    }
    setItem(bits, <i32>least, item(bits, <i32>least) ^ (1 << lane));
  }
}

function decodeNode(node: i32, size: i32, llrs: usize, bits: usize): void {
  const kind = kindOf(kinds, node);
  if (kind === Kind.Frozen) {
    fillWords(bits, size, 0);
    return;
  }
  // In fixed point ties are common, and the shortcuts would break them in another way.
  if (limit !== 0 && node > 1) saturate(llrs, <usize>size * ROW_BYTES);
  if (knownMask === 0 && (limit === 0 || size === 1) && (kind === Kind.Free || (kind === Kind.Parity && !exact))) {
    const odd = decide(llrs, size, bits, false);
    if (kind === Kind.Parity) mendParity(llrs, size, bits, odd);
  } else if (size === 1) {
    const mask = item(knownMask, node - firstLeaf);
    store<u32>(bits, (decideRow(llrs) & ~mask) | (item(knownBits, node - firstLeaf) & mask));
  } else {
    const half = size >> 1;
    const child = scratch + <usize>half * ROW_BYTES;
    if (kindOf(kinds, 2 * node) !== Kind.Frozen) fStep(llrs, child, half);
    decodeNode(2 * node, half, child, bits);
    gStep(llrs, child, half, bits);
    decodeNode(2 * node + 1, half, child, bits + (half << 2));
    butterfly(bits, half);
  }
}

/** Decodes one tile to codewords. `rows` has room for n rows. `mask` and `values` are n words for u, or 0. */
export function decodeSc(
  tree: usize,
  n: i32,
  isExact: bool,
  rows: usize,
  llrs: usize,
  codewords: usize,
  mask: usize,
  values: usize,
): void {
  kinds = tree;
  scratch = rows;
  exact = isExact;
  firstLeaf = n;
  knownMask = mask;
  knownBits = values;
  decodeNode(1, n, llrs, codewords);
}
