// Where the list decoder keeps what. Words hold 32 positions of one frame.
import { item, setItem } from "../../core/assembly/lanes";

export const MAX_LIST: i32 = 32;
const LANES: i32 = 32;

export let listSize = 0;
export let candidates: usize = 0;
/** The sign masks of the 16 patterns of four bits. */
export let signTable: usize = 0;
let length = 0;
let llrSlots: usize = 0;
let results: usize = 0;
let metrics: usize = 0;
let hardWords: usize = 0;
let weakest: usize = 0;
let weakestCosts: usize = 0;
let finals: usize = 0;
let known: usize = 0;

/** Lays out the memory from `start`, and returns where it ends. With 0 it only measures. */
export function layOutList(n: i32, size: i32, start: usize): usize {
  length = n;
  listSize = size;
  signTable = start;
  candidates = signTable + 256;
  llrSlots = candidates + (MAX_LIST << 4);
  results = slotOf(2 * n, 0) + 16;
  metrics = resultsOf(2 * n, 0);
  weakestCosts = metrics + (MAX_LIST << 2);
  weakest = weakestCosts + (MAX_LIST << 2);
  hardWords = weakest + ((MAX_LIST * MAX_LIST) << 2);
  finals = decisionsOf(listSize, n);
  known = finalOf(LANES, 0);
  if (start !== 0) for (let i = 0; i < 64; i++) setItem(signTable, i, ((i >> 2) >> (i & 3)) << 31);
  return known + 2 * n;
}

// @inline
export function wordsIn(size: i32): i32 {
  return (size + 31) >> 5;
}

/** The sign bits of a vector, from the lowest four of `bits`. */
// @inline
export function signsFrom(table: usize, bits: u32): v128 {
  return v128.load(table + ((bits & 15) << 4));
}

/** Slots are a vector longer than their node: small nodes then fit, and large ones do not share cache sets. */
// @inline
export function slotBytes(size: i32): usize {
  return (size + 4) << 2;
}

/** The LLRs with which a path enters a node of this size. */
// @inline
export function slotOf(size: i32, path: i32): usize {
  return llrSlots + ((listSize * (size + 4 * ctz(size))) << 2) + path * slotBytes(size);
}

/** A result is the entering path that it descends from, and then the words of its part of the codeword. */
// @inline
export function resultBytes(size: i32): usize {
  return (1 + wordsIn(size)) << 2;
}

/** Where the left child (side 0) or the right child (side 1) of this size leaves its results. */
// @inline
export function resultsOf(size: i32, side: i32): usize {
  return results + ((listSize * ((size >> 5) + 2 * ctz(size))) << 3) + side * listSize * resultBytes(size);
}

// @inline
export function resultAt(first: usize, size: i32, path: i32): usize {
  return first + path * resultBytes(size);
}

// @inline
export function ancestorOf(result: usize): i32 {
  return load<i32>(result);
}

// @inline
export function setAncestor(result: usize, path: i32): void {
  store<i32>(result, path);
}

// @inline
export function wordOf(result: usize, word: i32): u32 {
  return load<u32>(result + (word << 2), 4);
}

// @inline
export function setWord(result: usize, word: i32, bits: u32): void {
  store<u32>(result + (word << 2), bits, 4);
}

// @inline
export function pathMetric(path: i32): f32 {
  return load<f32>(metrics + (path << 2));
}

// @inline
export function setPathMetric(path: i32, metric: f32): void {
  store<f32>(metrics + (path << 2), metric);
}

/** The words of a path's hard decisions at a node. */
// @inline
export function decisionsOf(path: i32, size: i32): usize {
  return hardWords + ((path * wordsIn(size)) << 2);
}

/** The position of a path's least reliable bit (rank 0), of its next, and so on. */
// @inline
export function weakPosition(path: i32, rank: i32): i32 {
  return item(weakest, path * MAX_LIST + rank);
}

// @inline
export function setWeakPosition(path: i32, rank: i32, position: i32): void {
  setItem(weakest, path * MAX_LIST + rank, position);
}

/** What toggling a path's weakest bit adds to the cost of its best word. It is negative if that word flips the bit. */
// @inline
export function toggleCostOf(path: i32): f32 {
  return load<f32>(weakestCosts + (path << 2));
}

// @inline
export function setToggleCost(path: i32, cost: f32): void {
  store<f32>(weakestCosts + (path << 2), cost);
}

/** The words of a lane's final codeword of some rank, best first. */
// @inline
export function finalOf(lane: i32, rank: i32): usize {
  return finals + (((lane * listSize + rank) * wordsIn(length)) << 2);
}

/** 0 if no bit below a node is known, else 1, or for a leaf 1 + its value. */
// @inline
export function knowledgeAt(node: i32): i32 {
  return load<u8>(known + node);
}

// @inline
export function setKnowledge(node: i32, knowledge: i32): void {
  store<u8>(known + node, knowledge);
}
