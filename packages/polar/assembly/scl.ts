// List decoding (Tal and Vardy, "List Decoding of Polar Codes") of one frame at a time, with LLR path metrics.
//
// No path is ever copied. A node reads one slot of LLRs for each path that enters it, and writes a result for each
// path that leaves: the entering path that it descends from, then its part of the codeword, 32 positions to a word.
// Whole subtrees are decided at once only where that keeps exactly the paths that bit-by-bit decoding keeps.
import { item, ROW_BYTES, setItem } from "../../core/assembly/lanes";
import { candidateCount, clearCandidates, flipsOf, metricOf, offer, parentOf, threshold } from "./candidates";
import { foldedSum, leastMagnitude, packDecisions, takePosition, zeroPenalty } from "./path";
import { exactCheckStep, minSum } from "./rules";
import { Kind, kindOf } from "./tree";

const MAX_LIST: i32 = 32;

let kinds: usize = 0;
let n = 0;
let exact = false;
let listSize = 0;
let paths = 0;
let hasKnown = false;

let llrSlots: usize = 0;
let results: usize = 0;
/** For each path: its metric, its hard decisions, its least reliable positions, and what its best word costs. */
let metrics: usize = 0;
let hardWords: usize = 0;
let weakest: usize = 0;
let weakestCosts: usize = 0;
let candidates: usize = 0;
/** The sign masks of the 16 patterns of four bits. */
let signTable: usize = 0;
/** For each node: 0 if no bit below it is known, else 1, or for a leaf 1 + its value. */
let known: usize = 0;
/** The final codewords of each of the 32 lanes, best first. */
let finals: usize = 0;

// @inline
function wordsIn(size: i32): i32 {
  return (size + 31) >> 5;
}

/** Slots are a vector longer than their node: small nodes then fit, and large ones do not share cache sets. */
// @inline
function slotBytes(size: i32): usize {
  return (size + 4) << 2;
}

// @inline
function slotsOf(size: i32): usize {
  return llrSlots + ((listSize * (size + 4 * ctz(size))) << 2);
}

// @inline
function resultBytes(size: i32): usize {
  return (1 + wordsIn(size)) << 2;
}

/** Where the left child (side 0) or the right child (side 1) of this size leaves its results. */
// @inline
function resultsOf(size: i32, side: i32): usize {
  return results + ((listSize * ((size >> 5) + 2 * ctz(size))) << 3) + side * listSize * resultBytes(size);
}

// @inline
function pathMetric(path: i32): f32 {
  return load<f32>(metrics + (path << 2));
}

/** Lays out the decoder's memory from `memory`, and returns where it ends. With 0 it only measures. */
export function configureList(tree: usize, length: i32, isExact: bool, size: i32, memory: usize): usize {
  kinds = tree;
  n = length;
  exact = isExact;
  listSize = size;
  signTable = memory;
  candidates = signTable + 256;
  llrSlots = candidates + (MAX_LIST << 4);
  results = slotsOf(2 * n) + 16;
  metrics = resultsOf(2 * n, 0);
  weakestCosts = metrics + (MAX_LIST << 2);
  weakest = weakestCosts + (MAX_LIST << 2);
  hardWords = weakest + ((MAX_LIST * MAX_LIST) << 2);
  finals = hardWords + ((listSize * wordsIn(n)) << 2);
  known = finals + ((32 * listSize * wordsIn(n)) << 2);
  if (memory !== 0) for (let i = 0; i < 64; i++) setItem(signTable, i, ((i >> 2) >> (i & 3)) << 31);
  return known + 2 * n;
}

/** Makes the candidates the new paths. Metrics are kept relative to the best, for precision. */
// @inline
function adoptCandidates(): void {
  paths = candidateCount;
  for (let rank = 0; rank < paths; rank++) store<f32>(metrics + (rank << 2), metricOf(rank) - metricOf(0));
}

// @inline
function writeUniform(result: usize, size: i32, parent: i32, bit: u32): void {
  store<i32>(result, parent);
  for (let w = 1; w <= wordsIn(size); w++) setItem(result, w, (0 - bit) >>> max(0, 32 - size));
}

function decodeFrozen(size: i32, out: usize): void {
  for (let path = 0, llrs = slotsOf(size); path < paths; path++, llrs += slotBytes(size), out += resultBytes(size)) {
    store<f32>(metrics + (path << 2), pathMetric(path) + zeroPenalty(llrs, size, exact));
    writeUniform(out, size, path, 0);
  }
}

/** All zeros or all ones. `forced` is the bit if it is known, else -1. */
function decodeRepetition(size: i32, out: usize, forced: i32): void {
  clearCandidates(candidates, listSize);
  for (let path = 0, llrs = slotsOf(size); path < paths; path++, llrs += slotBytes(size)) {
    const zeros = pathMetric(path) + zeroPenalty(llrs, size, exact);
    const sum = foldedSum(llrs, size);
    const bit = forced >= 0 ? forced : reinterpret<u32>(sum) >> 31;
    offer(bit ? zeros + sum : zeros, path, bit);
    if (forced < 0) offer(bit ? zeros : zeros + sum, path, bit ^ 1);
  }
  adoptCandidates();
  for (let rank = 0; rank < paths; rank++)
    writeUniform(out + rank * resultBytes(size), size, parentOf(rank), flipsOf(rank));
}

/**
 * Offers the words that flip a path's least reliable bits, until no further one can get in. Bit t of a candidate's
 * flips stands for the path's t-th least reliable position. Under a parity check, each flip also toggles the weakest.
 */
// @inline
function offerFlips(path: i32, llrs: usize, size: i32, toggle: u32): void {
  const weakestCost = load<f32>(weakestCosts + (path << 2));
  // The cheapest word with one more flip gains the weakest bit back if the parity was odd, and pays for it if not.
  const floor = pathMetric(path) + max<f32>(0, weakestCost);
  for (let t = <i32>toggle; t < min(size, MAX_LIST) && floor < threshold; t++) {
    const cost = leastMagnitude(llrs, size);
    if (floor + cost >= threshold) return;
    setItem(weakest, path * MAX_LIST + t, takePosition(llrs, cost));
    for (let rank = 0; rank < candidateCount; rank++) {
      const flips = flipsOf(rank);
      if (parentOf(rank) !== path || (flips >> t) & 1) continue;
      const extra = flips & toggle ? cost - abs(weakestCost) : cost + abs(weakestCost);
      offer(metricOf(rank) + extra, path, (flips ^ toggle) | (1 << t));
    }
  }
}

/** Any word, or with `toggle` 1 any of even weight. Under min-sum, a word costs the magnitudes that it contradicts. */
function decodeFree(size: i32, out: usize, toggle: u32): void {
  const words = wordsIn(size);
  clearCandidates(candidates, listSize);
  for (let path = 0, llrs = slotsOf(size); path < paths; path++, llrs += slotBytes(size)) {
    const odd = packDecisions(llrs, size, hardWords + ((path * words) << 2)) & toggle;
    const cost: f32 = toggle ? leastMagnitude(llrs, size) : 0;
    if (toggle) setItem(weakest, path * MAX_LIST, takePosition(llrs, cost));
    store<f32>(weakestCosts + (path << 2), odd ? -cost : cost);
    offer(odd ? pathMetric(path) + cost : pathMetric(path), path, odd);
  }
  for (let path = 0; path < paths; path++) offerFlips(path, slotsOf(size) + path * slotBytes(size), size, toggle);
  adoptCandidates();
  for (let rank = 0; rank < paths; rank++, out += resultBytes(size)) {
    const parent = parentOf(rank);
    store<i32>(out, parent);
    for (let w = 0; w < words; w++) setItem(out, 1 + w, item(hardWords, parent * words + w));
    for (let flips = flipsOf(rank); flips !== 0; flips &= flips - 1) {
      const position = item(weakest, parent * MAX_LIST + ctz(flips));
      setItem(out, 1 + (position >> 5), item(out, 1 + (position >> 5)) ^ (1 << position));
    }
  }
}

function towardLeft(size: i32): void {
  const bytes = (<usize>size) << 1;
  let a = slotsOf(size);
  let out = slotsOf(size >> 1);
  for (const stop = a + paths * slotBytes(size); a < stop; a += slotBytes(size), out += slotBytes(size >> 1)) {
    if (exact) exactCheckStep(a, a + bytes, out, bytes);
    else
      for (let i: usize = 0; i < bytes; i += 16)
        v128.store(out + i, minSum(v128.load(a + i), v128.load(a + bytes + i)));
  }
}

function towardRight(size: i32, left: usize): void {
  const half = size >> 1;
  const table = signTable;
  const parents = slotsOf(size);
  const wordBytes = (<usize>min(half, 32)) << 2;
  let slot = slotsOf(half);
  for (const stop = left + paths * resultBytes(half); left < stop; slot += slotBytes(half)) {
    let a = parents + load<i32>(left) * slotBytes(size);
    let out = slot;
    const wordsEnd = left + resultBytes(half);
    for (left += 4; left < wordsEnd; left += 4) {
      let bits = load<u32>(left);
      const end = out + wordBytes;
      do {
        const signs = v128.load(table + ((bits & 15) << 4));
        v128.store(out, f32x4.add(v128.load(a + (half << 2)), v128.xor(v128.load(a), signs)));
        bits >>= 4;
        a += 16;
        out += 16;
      } while (out < end);
    }
  }
}

/** Joins each result of the right child to the result of the left child that it descends from: (v + w, w). */
function joinHalves(size: i32, lefts: usize, right: usize, out: usize): void {
  const half = size >> 1;
  const words = half >> 5;
  for (let path = 0; path < paths; path++, right += resultBytes(half), out += resultBytes(size)) {
    const left = lefts + load<i32>(right) * resultBytes(half);
    store<i32>(out, load<i32>(left));
    if (words === 0) setItem(out, 1, (item(left, 1) ^ item(right, 1)) | (item(right, 1) << half));
    for (let w = 1; w <= words; w++) {
      setItem(out, w, item(left, w) ^ item(right, w));
      setItem(out, words + w, item(right, w));
    }
  }
}

function decodeNode(node: i32, size: i32, out: usize): void {
  const kind = kindOf(kinds, node);
  const isKnown = hasKnown && load<u8>(known + node) !== 0;
  if (kind === Kind.Frozen) {
    decodeFrozen(size, out);
  } else if (kind === Kind.Repetition || size === 1) {
    decodeRepetition(size, out, isKnown ? <i32>load<u8>(known + (node + 1) * size - 1) - 1 : -1);
  } else if (kind !== Kind.Mixed && !exact && !isKnown) {
    decodeFree(size, out, kind === Kind.Parity ? 1 : 0);
  } else {
    const half = size >> 1;
    towardLeft(size);
    decodeNode(2 * node, half, resultsOf(half, 0));
    towardRight(size, resultsOf(half, 0));
    decodeNode(2 * node + 1, half, resultsOf(half, 1));
    joinHalves(size, resultsOf(half, 0), resultsOf(half, 1), out);
  }
}

function markKnown(lane: i32, mask: usize, values: usize): void {
  for (let i = 0; i < n; i++)
    store<u8>(known + n + i, (item(mask, i) >> lane) & 1 ? 1 + ((item(values, i) >> lane) & 1) : 0);
  for (let node = n - 1; node > 0; node--) store<u8>(known + node, load<u16>(known + 2 * node) !== 0 ? 1 : 0);
}

/** Decodes one lane of a tile and keeps its list. `mask` and `values` are n words for u, or 0. */
export function decodeList(tile: usize, lane: i32, mask: usize, values: usize): void {
  for (let at = slotsOf(n), end = at + (n << 2), row = tile + (lane << 2); at < end; at += 4, row += ROW_BYTES) {
    store<u32>(at, load<u32>(row));
  }
  hasKnown = mask !== 0;
  if (hasKnown) markKnown(lane, mask, values);
  paths = 1;
  store<f32>(metrics, 0);
  decodeNode(1, n, resultsOf(n, 0));

  clearCandidates(candidates, listSize);
  for (let path = 0; path < paths; path++) offer(pathMetric(path), path, 0);
  for (let rank = 0; rank < listSize; rank++) {
    const result = resultsOf(n, 0) + parentOf(min(rank, paths - 1)) * resultBytes(n);
    for (let w = 0; w < wordsIn(n); w++)
      setItem(finals, (lane * listSize + rank) * wordsIn(n) + w, item(result, 1 + w));
  }
}

/** Writes the codeword of this rank in a lane's list to that lane of a tile. */
export function emitCandidate(lane: i32, rank: i32, codewords: usize): void {
  const words = finals + (((lane * listSize + rank) * wordsIn(n)) << 2);
  const laneBit = i32x4.splat(1 << lane);
  // A tile of fewer than four words still has a whole cache line to itself.
  for (let i = 0; i < n; i += 4, codewords += 16) {
    const signs = v128.load(signTable + (((item(words, i >> 5) >>> i) & 15) << 4));
    v128.store(codewords, v128.bitselect(i32x4.shr_s(signs, 31), v128.load(codewords), laneBit));
  }
}
