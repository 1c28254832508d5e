// Min-sum list decoding on 16-bit LLRs, for lists of up to eight. A vector holds one position for every path, so no node
// is too small for it. A node of size s reads vectors [s, 2s) of the scratch space, writes its part of the codeword as
// masks, and returns the lineage of its paths. Its shortcuts are those of Hashemi, Condo and Gross, "Fast and Flexible
// Successive-Cancellation List Decoders for Polar Codes".

import { LARGEST_INT16, negated, negatedWhere, rounderFor, toInt16 } from "../../core/assembly/int16";
import { ROW_BYTES } from "../../core/assembly/lanes";
import {
  charge,
  chargeWide,
  fork,
  forkLineage,
  inherited,
  startPaths,
  takeBest,
  turned,
  unchanged,
} from "./int16-paths";
import { finalOf, listSize } from "./list-memory";
import { FRACTION, int16MinSum } from "./rules";
import { Kind, kindOf } from "./tree";

/** In place of a magnitude: this position has been tried, at the fork whose bit goes with this one. */
const TRIED: i16 = -0x8000;

let kinds: usize = 0;
let n = 0;
let scratch: usize = 0;
let codeword: usize = 0;
/** The LLRs of eight frames, a vector for each position. */
let octet: usize = 0;

/** `memory` has room for 4n vectors, and n is 32 or more. It follows `configureList`. */
export function configureInt16List(tree: usize, length: i32, memory: usize): void {
  kinds = tree;
  n = length;
  scratch = memory;
  codeword = scratch + (n << 5);
  octet = codeword + (n << 4);
}

// @inline
function fill(bits: usize, bytes: usize, masks: v128): void {
  for (const end = bits + bytes; bits < end; bits += 16) v128.store(bits, masks);
}

// @inline
function magnitudeOf(llrs: v128): v128 {
  return i16x8.max_s(llrs, negated(llrs));
}

/** All zeros or, if it `isRepetition`, all ones. A word costs the magnitudes that it contradicts. */
// @inline
function decodeUniform(llrs: usize, bytes: usize, bits: usize, isRepetition: bool): v128 {
  const zero = i16x8.splat(0);
  let lowCost = zero;
  let highCost = zero;
  let lowSum = zero;
  let highSum = zero;
  for (const end = llrs + bytes; llrs < end; llrs += 16) {
    const low = v128.load16x4_s(llrs);
    const high = v128.load16x4_s(llrs, 8);
    lowCost = i32x4.sub(lowCost, i32x4.min_s(low, zero));
    highCost = i32x4.sub(highCost, i32x4.min_s(high, zero));
    if (!isRepetition) continue;
    lowSum = i32x4.add(lowSum, low);
    highSum = i32x4.add(highSum, high);
  }
  chargeWide(i32x4.add(lowCost, i32x4.min_s(lowSum, zero)), i32x4.add(highCost, i32x4.min_s(highSum, zero)));
  const sum = i16x8.narrow_i32x4_s(lowSum, highSum);
  const likelier = i16x8.shr_s(sum, 15);
  const hasForked = isRepetition && fork(magnitudeOf(sum));
  fill(bits, bytes, hasForked ? v128.xor(inherited(likelier, forkLineage), turned) : likelier);
  return hasForked ? forkLineage : unchanged();
}

/** Marks each lane's first magnitude that equals `least` as tried, and returns the least of the rest. */
// @inline
function markWeakest(magnitudes: usize, bytes: usize, least: v128, bit: v128): v128 {
  const mark = v128.or(bit, i16x8.splat(TRIED));
  let next = i16x8.splat(LARGEST_INT16);
  const end = magnitudes + bytes;
  do {
    const isWeakest = i16x8.eq(v128.load(magnitudes), least);
    const marked = v128.bitselect(mark, v128.load(magnitudes), isWeakest);
    v128.store(magnitudes, marked);
    next = i16x8.min_u(next, marked);
    least = v128.or(least, isWeakest);
    magnitudes += 16;
  } while (magnitudes < end);
  return next;
}

/**
 * Any word, or if it `isParity` any of even weight. Each path forks at its least reliable bits in turn, until no branch
 * gets in. Under a parity check, each flip also toggles the weakest bit.
 */
function decodeFree(llrs: usize, size: i32, bits: usize, isParity: bool): v128 {
  const bytes = (<usize>size) << 4;
  let least = i16x8.splat(LARGEST_INT16);
  let odd = i16x8.splat(0);
  for (let at: usize = 0; at < bytes; at += 16) {
    const llr = v128.load(llrs + at);
    v128.store(bits + at, i16x8.shr_s(llr, 15));
    v128.store(llrs + at, magnitudeOf(llr));
    least = i16x8.min_s(least, magnitudeOf(llr));
    odd = v128.xor(odd, llr);
  }
  // Bit t of `flips` says that a path has flipped its ancestor's t-th weakest bit.
  const toggle = i16x8.splat(<i16>isParity);
  const weakest = isParity ? least : i16x8.splat(0);
  let flips = v128.and(i16x8.shr_u(odd, 15), toggle);
  let lineage = unchanged();
  if (isParity) {
    charge(v128.and(weakest, i16x8.shr_s(odd, 15)));
    least = markWeakest(llrs, bytes, least, toggle);
  }
  for (let t = <i32>isParity, last = min(size, listSize - 1 + t); t < last; t++) {
    const toggling = negatedWhere(inherited(weakest, lineage), i16x8.shr_s(i16x8.shl(flips, 15), 15));
    if (!fork(i16x8.add_sat_s(inherited(least, lineage), toggling))) break;
    const bit = i16x8.shl(i16x8.splat(1), t);
    flips = v128.xor(inherited(flips, forkLineage), v128.and(turned, v128.or(bit, toggle)));
    lineage = inherited(lineage, forkLineage);
    least = markWeakest(llrs, bytes, least, bit);
  }
  const tried = i16x8.splat(TRIED);
  const wanted = v128.or(flips, tried);
  for (let at: usize = 0; at < bytes; at += 16) {
    const marks = v128.xor(v128.and(inherited(v128.load(llrs + at), lineage), wanted), tried);
    v128.store(bits + at, v128.xor(inherited(v128.load(bits + at), lineage), i16x8.gt_s(marks, i16x8.splat(0))));
  }
  return lineage;
}

// @inline
function fStep(a: usize, bytes: usize, out: usize): void {
  const end = a + bytes;
  do {
    v128.store(out, int16MinSum(v128.load(a), v128.load(a + bytes)));
    a += 16;
    out += 16;
  } while (a < end);
}

// @inline
function gStep(a: usize, bytes: usize, out: usize, left: usize, lineage: v128): void {
  const end = a + bytes;
  do {
    const signed = negatedWhere(inherited(v128.load(a), lineage), v128.load(left));
    v128.store(out, i16x8.add_sat_s(inherited(v128.load(a + bytes), lineage), signed));
    a += 16;
    out += 16;
    left += 16;
  } while (a < end);
}

/** (v + w, w), where each path's v is that of its ancestor. */
// @inline
function joinHalves(bits: usize, bytes: usize, lineage: v128): void {
  const end = bits + bytes;
  do {
    v128.store(bits, v128.xor(inherited(v128.load(bits), lineage), v128.load(bits + bytes)));
    bits += 16;
  } while (bits < end);
}

function decodeNode(node: i32, size: i32, bits: usize): v128 {
  const kind = kindOf(kinds, node);
  const llrs = scratch + (size << 4);
  if (kind === Kind.Frozen) return decodeUniform(llrs, size << 4, bits, false);
  if (kind === Kind.Repetition) return decodeUniform(llrs, size << 4, bits, true);
  if (kind !== Kind.Mixed) return decodeFree(llrs, size, bits, kind === Kind.Parity);
  const bytes = (<usize>size) << 3;
  fStep(llrs, bytes, scratch + bytes);
  const left = decodeNode(2 * node, size >> 1, bits);
  gStep(llrs, bytes, scratch + bytes, bits, left);
  const right = decodeNode(2 * node + 1, size >> 1, bits + bytes);
  joinHalves(bits, bytes, right);
  return inherited(left, right);
}

/** Packs the paths' codewords, best first, where the list of this lane of the tile is kept. */
function keepList(lane: i32): void {
  // A byte for each position, with a bit for each path.
  for (let i = 0; i < n; i += 2) {
    const pair = i8x16.narrow_i16x8_s(v128.load(codeword + (i << 4)), v128.load(codeword + (i << 4), 16));
    store<u16>(scratch + i, i8x16.bitmask(pair));
  }
  for (let rank = 0, path = 0; rank < listSize; rank++) {
    const next = takeBest();
    if (next >= 0) path = next;
    const words = finalOf(lane, rank);
    for (let i = 0; i < n; i += 16)
      store<u16>(words + (i >> 3), i8x16.bitmask(i16x8.shl(v128.load(scratch + i), 7 - path)));
  }
}

/** Decodes these lanes of a tile, and keeps their lists. */
export function decodeInt16Lists(tile: usize, lanes: i32): void {
  const rounder = rounderFor(FRACTION);
  for (let first = 0; first < 32; first += 8) {
    if (((lanes >> first) & 0xff) === 0) continue;
    for (let i = 0; i < n; i++)
      v128.store(octet + (i << 4), toInt16(tile + <usize>i * ROW_BYTES + (first << 2), rounder));
    for (let lane = first; lane < first + 8; lane++) {
      if (((lanes >> lane) & 1) === 0) continue;
      for (let i = 0, from = octet + ((lane - first) << 1), to = scratch + (n << 4); i < n << 4; i += 16)
        v128.store(to + i, v128.load16_splat(from + i));
      startPaths(listSize);
      decodeNode(1, n, codeword);
      keepList(lane);
    }
  }
}
