// List decoding (Tal and Vardy, "List Decoding of Polar Codes") of one frame at a time, with LLR path metrics.
//
// No path is ever copied. A node reads one slot of LLRs for each path that enters it, and writes a result for each
// path that leaves: the entering path that it descends from, then its part of the codeword, 32 positions to a word.
// Whole subtrees are decided at once only where that keeps exactly the paths that bit-by-bit decoding keeps.
import { item, ROW_BYTES, setItem } from "../../core/assembly/lanes";
import { candidateCount, clearCandidates, flipsOf, metricOf, offer, parentOf, threshold } from "./candidates";
import {
  ancestorOf,
  candidates,
  decisionsOf,
  finalOf,
  knowledgeAt,
  layOutList,
  listSize,
  MAX_LIST,
  pathMetric,
  resultAt,
  resultBytes,
  resultsOf,
  setAncestor,
  setKnowledge,
  setPathMetric,
  setToggleCost,
  setWeakPosition,
  setWord,
  signsFrom,
  signTable,
  slotBytes,
  slotOf,
  toggleCostOf,
  weakPosition,
  wordOf,
  wordsIn,
} from "./list-memory";
import { foldedSum, leastMagnitude, packDecisions, takePosition, zeroPenalty } from "./path";
import { exactCheckStep, limit, minSum, saturate } from "./rules";
import { Kind, kindOf } from "./tree";

let kinds: usize = 0;
let n = 0;
let exact = false;
let paths = 0;
let hasKnown = false;

/** Lays out the decoder's memory from `memory`, and returns where it ends. With 0 it only measures. */
export function configureList(tree: usize, length: i32, isExact: bool, size: i32, memory: usize): usize {
  kinds = tree;
  n = length;
  exact = isExact;
  return layOutList(length, size, memory);
}

/** Makes the candidates the new paths. Metrics are kept relative to the best, for precision. */
// @inline
function adoptCandidates(): void {
  paths = candidateCount;
  for (let rank = 0; rank < paths; rank++) setPathMetric(rank, metricOf(rank) - metricOf(0));
}

// @inline
function writeUniform(result: usize, size: i32, parent: i32, bit: u32): void {
  setAncestor(result, parent);
  for (let w = 0; w < wordsIn(size); w++) setWord(result, w, (0 - bit) >>> max(0, 32 - size));
}

function decodeFrozen(size: i32, out: usize): void {
  for (let path = 0, llrs = slotOf(size, 0); path < paths; path++, llrs += slotBytes(size), out += resultBytes(size)) {
    setPathMetric(path, pathMetric(path) + zeroPenalty(llrs, size, exact));
    writeUniform(out, size, path, 0);
  }
}

/** All zeros or all ones. `forced` is the bit if it is known, else -1. */
function decodeRepetition(size: i32, out: usize, forced: i32): void {
  clearCandidates(candidates, listSize);
  for (let path = 0, llrs = slotOf(size, 0); path < paths; path++, llrs += slotBytes(size)) {
    const zeros = pathMetric(path) + zeroPenalty(llrs, size, exact);
    const sum = foldedSum(llrs, size);
    const bit = forced >= 0 ? forced : reinterpret<u32>(sum) >> 31;
    offer(bit ? zeros + sum : zeros, path, bit);
    if (forced < 0) offer(bit ? zeros : zeros + sum, path, bit ^ 1);
  }
  adoptCandidates();
  for (let rank = 0; rank < paths; rank++) writeUniform(resultAt(out, size, rank), size, parentOf(rank), flipsOf(rank));
}

/**
 * Offers the words that flip a path's least reliable bits, until no further one can get in. Bit t of a candidate's
 * flips stands for the path's t-th least reliable position. Under a parity check, each flip also toggles the weakest.
 */
// @inline
function offerFlips(path: i32, llrs: usize, size: i32, toggle: u32): void {
  const weakestCost = toggleCostOf(path);
  // The cheapest word with one more flip gains the weakest bit back if the parity was odd, and pays for it if not.
  const floor = pathMetric(path) + max<f32>(0, weakestCost);
  for (let t = <i32>toggle; t < min(size, MAX_LIST) && floor < threshold; t++) {
    const cost = leastMagnitude(llrs, size);
    if (floor + cost >= threshold) return;
    setWeakPosition(path, t, takePosition(llrs, cost));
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
  for (let path = 0, llrs = slotOf(size, 0); path < paths; path++, llrs += slotBytes(size)) {
    const odd = packDecisions(llrs, size, decisionsOf(path, size)) & toggle;
    const cost: f32 = toggle ? leastMagnitude(llrs, size) : 0;
    if (toggle) setWeakPosition(path, 0, takePosition(llrs, cost));
    setToggleCost(path, odd ? -cost : cost);
    offer(odd ? pathMetric(path) + cost : pathMetric(path), path, odd);
  }
  for (let path = 0; path < paths; path++) offerFlips(path, slotOf(size, path), size, toggle);
  adoptCandidates();
  for (let rank = 0; rank < paths; rank++, out += resultBytes(size)) {
    const parent = parentOf(rank);
    setAncestor(out, parent);
    for (let w = 0; w < words; w++) setWord(out, w, item(decisionsOf(parent, size), w));
    for (let flips = flipsOf(rank); flips !== 0; flips &= flips - 1) {
      const position = weakPosition(parent, ctz(flips));
      setWord(out, position >> 5, wordOf(out, position >> 5) ^ (1 << position));
    }
  }
}

function fStep(size: i32): void {
  const bytes = (<usize>size) << 1;
  let a = slotOf(size, 0);
  let out = slotOf(size >> 1, 0);
  for (const stop = a + paths * slotBytes(size); a < stop; a += slotBytes(size), out += slotBytes(size >> 1)) {
    if (exact) exactCheckStep(a, a + bytes, out, bytes);
    else
      for (let i: usize = 0; i < bytes; i += 16)
        v128.store(out + i, minSum(v128.load(a + i), v128.load(a + bytes + i)));
  }
}

function gStep(size: i32, left: usize): void {
  const half = size >> 1;
  const table = signTable;
  const ancestors = slotOf(size, 0);
  const bytesPerWord = (<usize>min(half, 32)) << 2;
  for (let path = 0, slot = slotOf(half, 0); path < paths; path++, slot += slotBytes(half), left += resultBytes(half)) {
    let a = ancestors + ancestorOf(left) * slotBytes(size);
    let out = slot;
    for (let w = 0; w < wordsIn(half); w++) {
      let bits = wordOf(left, w);
      const end = out + bytesPerWord;
      do {
        v128.store(out, f32x4.add(v128.load(a + (half << 2)), v128.xor(v128.load(a), signsFrom(table, bits))));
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
    const left = resultAt(lefts, half, ancestorOf(right));
    setAncestor(out, ancestorOf(left));
    if (words === 0) setWord(out, 0, (wordOf(left, 0) ^ wordOf(right, 0)) | (wordOf(right, 0) << half));
    for (let w = 0; w < words; w++) {
      setWord(out, w, wordOf(left, w) ^ wordOf(right, w));
      setWord(out, words + w, wordOf(right, w));
    }
  }
}

function decodeNode(node: i32, size: i32, out: usize): void {
  // Saturation spoils the shortcuts.
  const kind = limit !== 0 && size > 1 ? Kind.Mixed : kindOf(kinds, node);
  const isKnown = hasKnown && knowledgeAt(node) !== 0;
  if (limit !== 0) saturate(slotOf(size, 0), paths * slotBytes(size));
  if (kind === Kind.Frozen) {
    decodeFrozen(size, out);
  } else if (kind === Kind.Repetition || size === 1) {
    decodeRepetition(size, out, isKnown ? knowledgeAt((node + 1) * size - 1) - 1 : -1);
  } else if (kind !== Kind.Mixed && !exact && !isKnown) {
    decodeFree(size, out, kind === Kind.Parity ? 1 : 0);
  } else {
    const half = size >> 1;
    fStep(size);
    decodeNode(2 * node, half, resultsOf(half, 0));
    gStep(size, resultsOf(half, 0));
    decodeNode(2 * node + 1, half, resultsOf(half, 1));
    joinHalves(size, resultsOf(half, 0), resultsOf(half, 1), out);
  }
}

function markKnown(lane: i32, mask: usize, values: usize): void {
  for (let i = 0; i < n; i++)
    setKnowledge(n + i, (item(mask, i) >> lane) & 1 ? 1 + ((item(values, i) >> lane) & 1) : 0);
  for (let node = n - 1; node > 0; node--)
    setKnowledge(node, knowledgeAt(2 * node) | knowledgeAt(2 * node + 1) ? 1 : 0);
}

/** Decodes one lane of a tile and keeps its list. `mask` and `values` are n words for u, or 0. */
export function decodeList(tile: usize, lane: i32, mask: usize, values: usize): void {
  for (let at = slotOf(n, 0), end = at + (n << 2), row = tile + (lane << 2); at < end; at += 4, row += ROW_BYTES) {
    store<u32>(at, load<u32>(row));
  }
  hasKnown = mask !== 0;
  if (hasKnown) markKnown(lane, mask, values);
  paths = 1;
  setPathMetric(0, 0);
  decodeNode(1, n, resultsOf(n, 0));

  clearCandidates(candidates, listSize);
  for (let path = 0; path < paths; path++) offer(pathMetric(path), path, 0);
  for (let rank = 0; rank < listSize; rank++) {
    const result = resultAt(resultsOf(n, 0), n, parentOf(min(rank, paths - 1)));
    for (let w = 0; w < wordsIn(n); w++) setItem(finalOf(lane, rank), w, wordOf(result, w));
  }
}

/** Writes the codeword of this rank in a lane's list to that lane of a tile. */
export function emitCandidate(lane: i32, rank: i32, codewords: usize): void {
  const words = finalOf(lane, rank);
  const laneBit = i32x4.splat(1 << lane);
  // A tile of fewer than four words still has a whole cache line to itself.
  for (let i = 0; i < n; i += 4, codewords += 16) {
    const signs = signsFrom(signTable, item(words, i >> 5) >>> i);
    v128.store(codewords, v128.bitselect(i32x4.shr_s(signs, 31), v128.load(codewords), laneBit));
  }
}
