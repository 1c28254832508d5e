// One layered iteration on a tile, with soft input and output. Between steps the input may change, so each
// group of four lanes keeps the messages of its edges, and then for each column their sum as an LLR.
import { item, masksOf, ROW_BYTES } from "../../core/assembly/lanes";
import { all } from "../../core/assembly/math";
import { checkEnds, checks, columns, edges, failingLanes, k, messageColumns, n, sentColumns } from "./graph";
import { minSum } from "./min-sum";
import { llrFromWide, wideFromLlr } from "./ratios";
import { useMessages } from "./schedules";
import { SCRATCH_BYTES, sumProduct } from "./sum-product";

/** Larger LLRs are cut to this, so that a belief less its input keeps its decimals. */
const LARGEST_INPUT: f32 = 100;

/** Sum-product, or else min-sum. */
let exact = true;
/** A vector for each column: all that it is told, and its belief. */
let inputs: usize = 0;
let beliefs: usize = 0;
let scratch: usize = 0;

// @inline
function messageBytes(): usize {
  return (<usize>item(checkEnds, checks - 1)) << 2;
}

/** The state of a tile. */
export function softStateBytes(): usize {
  return 8 * (messageBytes() + ((<usize>columns) << 4));
}

/** Lays out the memory from `start`, and returns where it ends. */
export function layOutSoftStep(isExact: bool, largestDegree: i32, start: usize): usize {
  exact = isExact;
  inputs = start;
  beliefs = inputs + (columns << 4);
  scratch = beliefs + (columns << 4);
  return scratch + largestDegree * SCRATCH_BYTES;
}

/** Adds the rows at `llrs` to the inputs of the columns in `table`. */
function tell(table: usize, count: i32, llrs: usize): void {
  for (let i = 0; i < count; i++, llrs += ROW_BYTES) {
    const at = inputs + item(table, i);
    v128.store(at, f32x4.add(v128.load(at), v128.load(llrs)));
  }
}

/** Writes for the columns in `table` what was learnt, and what they were told other than by the rows at `llrs`. */
function emit(table: usize, count: i32, learnt: usize, llrs: usize, out: usize): void {
  for (let i = 0; i < count; i++) {
    const row = <usize>i * ROW_BYTES;
    const told = v128.load(inputs + item(table, i));
    const others = llrs === 0 ? told : f32x4.sub(told, v128.load(llrs + row));
    v128.store(out + row, f32x4.add(v128.load(learnt + item(table, i)), others));
  }
}

// @inline
function inputOf(column: usize): v128 {
  return f32x4.pmax(f32x4.pmin(v128.load(inputs + column), all(LARGEST_INPUT)), all(-LARGEST_INPUT));
}

/** Returns the lanes that fail a check, or that guess a message bit. */
function iterate(state: usize, kept: v128): i32 {
  const learnt = state + messageBytes();
  const end = (<usize>columns) << 4;
  for (let at: usize = 0; at < end; at += 16) {
    const llr = f32x4.add(inputOf(at), v128.and(v128.load(learnt + at), kept));
    v128.store(beliefs + at, exact ? wideFromLlr(llr) : llr);
  }
  useMessages(edges, state, beliefs);
  if (exact) sumProduct(checkEnds, checkEnds + (checks << 2), kept, scratch);
  else minSum(checkEnds, checkEnds + (checks << 2), kept, all(1), all(0), true);
  for (let at: usize = 0; at < end; at += 16) {
    const belief = v128.load(beliefs + at);
    v128.store(learnt + at, f32x4.sub(exact ? llrFromWide(belief) : belief, inputOf(at)));
  }
  let erased = all(0);
  for (let i = 0; i < k; i++) erased = v128.or(erased, i32x4.eq(v128.load(beliefs + item(messageColumns, i)), all(0)));
  return failingLanes(beliefs, i32x4.bitmask(erased), false);
}

/** Returns the lanes that are verified. `message` and `codewordOut` may be 0. */
export function softStep(
  lanes: i32,
  codeword: usize,
  message: usize,
  codewordOut: usize,
  messageOut: usize,
  state: usize,
  fresh: i32,
): i32 {
  let failing = 0;
  for (let lane = 0; lane < lanes; lane += 4, state += softStateBytes() >> 3) {
    const quad = (<usize>lane) << 2;
    memory.fill(inputs, 0, columns << 4);
    tell(sentColumns, n, codeword + quad);
    if (message !== 0) tell(messageColumns, k, message + quad);
    failing |= iterate(state, v128.not(masksOf(fresh, lane))) << lane;
    const learnt = state + messageBytes();
    if (codewordOut !== 0) emit(sentColumns, n, learnt, codeword + quad, codewordOut + quad);
    emit(messageColumns, k, learnt, message === 0 ? 0 : message + quad, messageOut + quad);
  }
  return ~failing;
}
