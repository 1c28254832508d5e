// Iterative decoding with syndrome stopping. Frames whose hard decisions are already a codeword are settled 32 at a
// time. The rest queue for the lanes, and a lane takes the next frame as soon as its own is done.

import { INT16_ROW_BYTES, rowsToInt16, suitsInt16 } from "../../core/assembly/int16";
import { bitsOfFrame, decideRow, item, llrsOfFrame, putBit, ROW_BYTES, setItem } from "../../core/assembly/lanes";
import { all } from "../../core/assembly/math";
import {
  ALL_INT16_LANES,
  assignLane,
  countIteration,
  emptyLanes,
  extraIterations,
  FORMING_ITERATIONS,
  frameIn,
  grantExtraIteration,
  idleInt16Lanes,
  idleLanes,
  REFILL_BYTES,
  seasonedInt16Lanes,
  seasonedLanes,
} from "../../core/assembly/refill";
import {
  checkEnds,
  checks,
  columns,
  edges,
  failingLanes,
  k,
  messageColumns,
  messagePositions,
  n,
  sentColumns,
} from "./graph";
import { FRACTION, int16MinSum, int16Offset, int16Scale } from "./int16-min-sum";
import { emitMessage, loadFloats, loadInt16 } from "./loading";
import { minSum } from "./min-sum";
import { llrFromWide } from "./ratios";
import { beginIteration, beliefs, endIteration, layOutMessages } from "./schedules";
import { floodSumProduct, SCRATCH_BYTES, sumProduct } from "./sum-product";

let isMinSum = false;
let isLayered = false;
let iterations = 0;
let scale: f32 = 1;
let offset: f32 = 0;
let allowsInt16 = false;
/** Whether the present frames are decoded in 16 bits. */
let isInt16 = false;

let scratch: usize = 0;
/** Of the tile that the queue has come to: its LLRs in 16 bits, and the frames in which a message bit is erased. */
let int16Rows: usize = 0;
let erasedInTile: u32 = 0;
/** The lanes whose frames are such. */
let doubtfulLanes: u32 = 0;
/** A word for each column: the hard decisions of a tile. */
let decisions: usize = 0;
let laneState: usize = 0;

/** Where the messages, their flags and their LLRs (if any) go. */
let bitsOut: usize = 0;
let flagsOut: usize = 0;
let llrsOut: usize = 0;

export function configureRule(useMinSum: bool, layered: bool, limit: i32, minSumScale: f32, minSumOffset: f32): void {
  isMinSum = useMinSum;
  isLayered = layered;
  iterations = limit;
  scale = minSumScale;
  offset = minSumOffset;
}

export function allowInt16(): void {
  allowsInt16 = true;
}

/** Lays out the decoder's memory from `start`, and returns where it ends. */
export function layOutMemory(largestDegree: i32, start: usize): usize {
  laneState = start;
  scratch = laneState + REFILL_BYTES;
  const edgeCount = item(checkEnds, checks - 1) >> 2;
  decisions = layOutMessages(edges, edgeCount, columns, isLayered, scratch + largestDegree * SCRATCH_BYTES);
  int16Rows = decisions + (columns << 2);
  return int16Rows + (allowsInt16 ? <usize>n * INT16_ROW_BYTES : 0);
}

// Each pairing of a rule and a schedule is compiled on its own, with no test in its loops.
// @inline
function sweepChecks(layered: bool): void {
  const kept = seasonedLanes(laneState);
  const stop = checkEnds + (checks << 2);
  if (isInt16)
    int16MinSum(checkEnds, stop, seasonedInt16Lanes(laneState), int16Scale(scale), int16Offset(offset), layered);
  else if (isMinSum) minSum(checkEnds, stop, kept, all(scale), all(offset), layered);
  else if (layered) sumProduct(checkEnds, stop, kept, scratch);
}

function iterate(): void {
  if (!isMinSum && !isLayered) {
    floodSumProduct(seasonedLanes(laneState), scratch);
    return;
  }
  beginIteration(columns);
  if (isLayered) sweepChecks(true);
  else sweepChecks(false);
  endIteration();
}

function failingNow(): i32 {
  if (isInt16) return failingLanes(beliefs, idleInt16Lanes(laneState), true);
  return failingLanes(beliefs, idleLanes(laneState), false);
}

/** The lanes of a tile in which a message bit arrived erased, or was not sent. */
function erasedLanes(llrs: usize): u32 {
  let lanes: u32 = 0;
  for (let v = 0; v < 8; v++) {
    let erased = all(0);
    for (let i = 0; i < k; i++) {
      const position = item(messagePositions, i);
      if (position < 0) return u32.MAX_VALUE;
      erased = v128.or(erased, f32x4.eq(v128.load(llrs + <usize>position * ROW_BYTES + (v << 4)), all(0)));
    }
    lanes |= i32x4.bitmask(erased) << (v << 2);
  }
  return lanes;
}

// @inline
function isErased(belief: usize, lane: i32): bool {
  return isInt16 ? load<u16>(belief + (lane << 1)) === 0 : load<u32>(belief + (lane << 2)) << 1 === 0;
}

/** Whether a message bit that arrived erased still is. Guesses of 0 satisfy the checks, and prove nothing by it. */
function hasGuess(lane: i32, llrs: usize): bool {
  if (((doubtfulLanes >> lane) & 1) === 0) return false;
  for (let i = 0; i < k; i++) {
    if (!isErased(beliefs + item(messageColumns, i), lane)) continue;
    const position = item(messagePositions, i);
    if (position < 0 || load<f32>(llrs + <usize>position * ROW_BYTES) === 0) return true;
  }
  return false;
}

/** Writes the hard decisions of a tile as its messages, and returns the lanes in which they are a codeword. */
function settleTile(llrs: usize, bits: usize): u32 {
  const hard = decisions;
  for (let i = 0, row = llrs; i < n; i++, row += ROW_BYTES)
    store<u32>(hard + (item(sentColumns, i) >> 2), decideRow(row));
  for (let i = 0; i < k; i++) setItem(bits, i, load<u32>(hard + (item(messageColumns, i) >> 2)));
  let failing: u32 = 0;
  for (let edge = edges, check = 0; check < checks && failing !== u32.MAX_VALUE; check++) {
    let parity: u32 = 0;
    for (const end = edges + item(checkEnds, check); edge < end; edge += 4)
      parity ^= load<u32>(hard + (load<u32>(edge) >> 2));
    failing |= parity;
  }
  return ~(failing | erasedInTile);
}

function keepsItsBits(lane: i32, frame: i32): bool {
  for (let i = 0; i < k; i++) {
    const decision = load<u32>(beliefs + item(messageColumns, i) + (lane << 2)) >> 31;
    if (decision !== ((item(bitsOfFrame(bitsOut, k, frame), i) >> (frame & 31)) & 1)) return false;
  }
  return true;
}

function emitLlrs(lane: i32, frame: i32): void {
  for (let i = 0, out = llrsOfFrame(llrsOut, k, frame); i < k; i++, out += ROW_BYTES) {
    const belief = beliefs + item(messageColumns, i) + (lane << 2);
    store<f32>(out, isMinSum ? load<f32>(belief) : f32x4.extract_lane(llrFromWide(v128.load32_splat(belief)), 0));
  }
}

/**
 * Writes what a lane has to give after an iteration, and returns whether its frame is done. The bits are those that
 * first pass the checks, so they do not depend on whether LLRs are wanted, and the LLRs always have their signs.
 */
function finishes(lane: i32, frame: i32, satisfiesChecks: bool, llrs: usize): bool {
  const isLast = countIteration(laneState, lane) >= iterations;
  const extra = extraIterations(laneState, lane);
  if (extra === 0) {
    const passes = satisfiesChecks && !hasGuess(lane, llrsOfFrame(llrs, n, frame));
    if (!passes && !isLast) return false;
    emitMessage(beliefs + (isInt16 ? 2 * lane - 2 : 4 * lane), bitsOfFrame(bitsOut, k, frame), frame);
    putBit(bitsOfFrame(flagsOut, 1, frame), frame & 31, <u32>passes);
  }
  if (llrsOut === 0 || (extra > 0 && !keepsItsBits(lane, frame))) return true;
  emitLlrs(lane, frame);
  grantExtraIteration(laneState, lane);
  return isLast || extra === FORMING_ITERATIONS;
}

/** The first frame from `frame` on that needs iterations, or `frames`. Settles each tile that it enters. */
function nextInQueue(frame: i32, frames: i32, llrs: usize): i32 {
  for (; frame < frames; frame++) {
    if ((frame & 31) === 0) {
      erasedInTile = erasedLanes(llrsOfFrame(llrs, n, frame));
      // Soft output needs iterations even where the decisions are right.
      const settled = llrsOut === 0 ? settleTile(llrsOfFrame(llrs, n, frame), bitsOfFrame(bitsOut, k, frame)) : 0;
      setItem(flagsOut, frame >> 5, settled);
      if (isInt16 && settled !== u32.MAX_VALUE) rowsToInt16(llrsOfFrame(llrs, n, frame), int16Rows, n, FRACTION);
    }
    if (((item(flagsOut, frame >> 5) >> (frame & 31)) & 1) === 0) return frame;
  }
  return frames;
}

/** Decodes `frames` frames to their messages and their flags. `soft` may be 0. */
export function decode(llrs: usize, frames: i32, bits: usize, ok: usize, soft: usize): void {
  bitsOut = bits;
  flagsOut = ok;
  llrsOut = soft;
  isInt16 = allowsInt16 && soft === 0 && suitsInt16(llrs, n, frames);
  const lanes = isInt16 ? 8 : 4;
  let next = 0;
  let failing = 0;
  emptyLanes(laneState);
  while (true) {
    for (let lane = 0; lane < lanes; lane++) {
      const frame = frameIn(laneState, lane);
      if (frame >= 0 && !finishes(lane, frame, ((failing >> lane) & 1) === 0, llrs)) continue;
      next = nextInQueue(next, frames, llrs);
      assignLane(laneState, lane, next < frames ? next : -1);
      if (next === frames) continue;
      doubtfulLanes = (doubtfulLanes & ~(1 << lane)) | (((erasedInTile >> (next & 31)) & 1) << lane);
      if (isInt16) loadInt16(lane, int16Rows + ((next++ & 31) << 1));
      else loadFloats(lane, llrsOfFrame(llrs, n, next++), !isMinSum);
    }
    if (idleInt16Lanes(laneState) === ALL_INT16_LANES) return;
    iterate();
    failing = failingNow();
  }
}
