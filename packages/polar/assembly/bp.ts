// Belief propagation on the encoder's graph (Arikan, "A Performance Comparison of Polar Codes and Reed-Muller Codes").
//
// Four frames run side by side, and a lane takes the next frame as soon as its own is done. Column 0 of the graph is u
// and column m is x. Each column holds n vectors of leftward messages and then n of rightward ones.
import { bitsOfFrame, item, llrsOfFrame, putBit, ROW_BYTES, setItem } from "../../core/assembly/lanes";
import { all, log } from "../../core/assembly/math";
import {
  ALL_LANES,
  assignLane,
  countIteration,
  emptyLanes,
  extraIterations,
  FORMING_ITERATIONS,
  frameIn,
  grantExtraIteration,
  idleLanes,
  REFILL_BYTES,
} from "../../core/assembly/refill";
import { transform } from "./encode";
import { check, join, ratioOf, SURE_LLR, SURE_RATIO } from "./messages";
import { Kind, kindOf } from "./tree";

let kinds: usize = 0;
let n = 0;
let stages = 0;
let exact = false;
let iterations = 0;
let graph: usize = 0;
/** Scratch space, a word for each position. */
let scratch: usize = 0;
/** The rightward messages before the first iteration, a float for each. */
let priors: usize = 0;
let laneState: usize = 0;

// The message: its positions in one column of the graph, and where its bits and its LLRs (if any) go.
let k = 0;
let positions: usize = 0;
let messageColumn = 0;
let bitsOut: usize = 0;
let llrsOut: usize = 0;

/** Lays out the decoder's memory from `memory`, and returns where it ends. With 0 it only measures. */
export function configureBp(tree: usize, length: i32, isExact: bool, limit: i32, memory: usize): usize {
  kinds = tree;
  n = length;
  stages = ctz(length);
  exact = isExact;
  iterations = limit;
  graph = memory;
  laneState = leftward(stages + 1);
  scratch = laneState + REFILL_BYTES;
  priors = scratch + (n << 2) + 16;
  const count = (stages + 1) * n;
  for (let i = 0; i < count && memory !== 0; i++) {
    const node = (n + (i % n)) >> (i / n);
    store<f32>(priors + (i << 2), kindOf(kinds, node) === Kind.Frozen ? sure(0) : neutral());
  }
  return priors + (count << 2);
}

// @inline
function leftward(column: i32): usize {
  return graph + ((column * n) << 5);
}

// @inline
function rightward(column: i32): usize {
  return leftward(column) + (n << 4);
}

// @inline
function neutral(): f32 {
  return exact ? 1 : 0;
}

// @inline
function sure(bit: i32): f32 {
  if (exact) return bit ? 1 / SURE_RATIO : SURE_RATIO;
  return bit ? -SURE_LLR : SURE_LLR;
}

/** Passes the messages at `along` through a stage to `out`, given those that come the other way. */
// @inline
function sweepStage(stage: i32, along: usize, against: usize, out: usize, ratios: bool): void {
  const span = (<usize>16) << stage;
  const nodes = n >> (stage + 1);
  for (let node = 0; node < nodes; node++) {
    if (kindOf(kinds, nodes + node) === Kind.Frozen) continue;
    for (let i = 2 * span * node, end = i + span; i < end; i += 16) {
      const upper = v128.load(along + i);
      const lower = v128.load(along + i + span);
      v128.store(out + i, check(upper, join(lower, v128.load(against + i + span), ratios), ratios));
      v128.store(out + i + span, join(check(upper, v128.load(against + i), ratios), lower, ratios));
    }
  }
}

function passStage(stage: i32, along: usize, against: usize, out: usize): void {
  if (exact) sweepStage(stage, along, against, out, true);
  else sweepStage(stage, along, against, out, false);
}

function iterate(): void {
  for (let s = stages - 1; s >= 0; s--) passStage(s, leftward(s + 1), rightward(s), leftward(s));
  for (let s = 0; s < stages; s++) passStage(s, rightward(s), leftward(s + 1), rightward(s + 1));
}

// @inline
function belief(column: i32, position: i32): v128 {
  return join(v128.load(leftward(column) + (position << 4)), v128.load(rightward(column) + (position << 4)), exact);
}

// @inline
function ones(beliefs: v128): i32 {
  return i32x4.bitmask(f32x4.lt(beliefs, all(neutral())));
}

/** The lanes in which the decisions on u do not encode to the decisions on x. */
function unsettledLanes(): i32 {
  for (let i = 0; i < n; i++) setItem(scratch, i, kindOf(kinds, n + i) === Kind.Frozen ? 0 : ones(belief(0, i)));
  transform(scratch, n);
  let lanes = 0;
  for (let i = 0; i < n && lanes !== ALL_LANES; i++) lanes |= item(scratch, i) ^ ones(belief(stages, i));
  return lanes;
}

/** Copies `count` floats, from every `stride` bytes, into one lane of as many vectors. */
function copyToLane(from: usize, stride: usize, lane: usize, count: i32): void {
  for (const end = lane + (count << 4); lane < end; lane += 16, from += stride) store<u32>(lane, load<u32>(from));
}

function loadFrame(lane: i32, llrs: usize): void {
  const offset = (<usize>lane) << 2;
  for (let column = 0; column <= stages; column++)
    copyToLane(priors + ((column * n) << 2), 4, rightward(column) + offset, n);
  if (!exact) {
    copyToLane(llrs, ROW_BYTES, leftward(stages) + offset, n);
    return;
  }
  const end = scratch + (n << 2);
  for (let at = scratch; at < end; at += 4, llrs += ROW_BYTES) store<u32>(at, load<u32>(llrs));
  for (let at = scratch; at < end; at += 16) v128.store(at, ratioOf(v128.load(at)));
  copyToLane(scratch, 4, leftward(stages) + offset, n);
}

function loadKnown(lane: i32, frame: i32, mask: usize, values: usize): void {
  for (let i = 0; i < k; i++) {
    if (bitOfFrame(mask, frame, i) === 0) continue;
    store<f32>(rightward(0) + (item(positions, i) << 4) + (lane << 2), sure(bitOfFrame(values, frame, i)));
  }
}

// @inline
function bitOfFrame(bits: usize, frame: i32, position: i32): i32 {
  return (item(bitsOfFrame(bits, k, frame), position) >> (frame & 31)) & 1;
}

// @inline
function decision(lane: i32, position: i32): i32 {
  return (ones(belief(messageColumn, item(positions, position))) >> lane) & 1;
}

function emitBits(lane: i32, frame: i32): void {
  for (let i = 0; i < k; i++) putBit(bitsOfFrame(bitsOut, k, frame) + (i << 2), frame & 31, decision(lane, i));
}

function keepsItsBits(lane: i32, frame: i32): bool {
  for (let i = 0; i < k; i++) if (decision(lane, i) !== bitOfFrame(bitsOut, frame, i)) return false;
  return true;
}

function emitLlrs(lane: i32, frame: i32): void {
  for (let i = 0; i < k; i++) {
    const beliefs = belief(messageColumn, item(positions, i));
    v128.store(scratch, exact ? log(beliefs) : beliefs);
    store<f32>(llrsOfFrame(llrsOut, k, frame) + <usize>i * ROW_BYTES, load<f32>(scratch + (lane << 2)));
  }
}

/**
 * Writes what a lane has to give after an iteration, and returns whether its frame is done. The bits are those of the
 * first agreement, so they do not depend on whether LLRs are wanted, and the LLRs always have their signs.
 */
function finishes(lane: i32, frame: i32, agrees: bool): bool {
  const isLast = countIteration(laneState, lane) >= iterations;
  const extra = extraIterations(laneState, lane);
  if (extra === 0) {
    if (!agrees && !isLast) return false;
    emitBits(lane, frame);
  }
  if (llrsOut === 0 || (extra > 0 && !keepsItsBits(lane, frame))) return true;
  emitLlrs(lane, frame);
  grantExtraIteration(laneState, lane);
  return isLast || extra === FORMING_ITERATIONS;
}

/**
 * Decodes `frames` frames. The `length` message bits lie at `carriers` of x if `systematic`, else of u. `soft` may be
 * 0, and so may `mask`, which with `values` gives the known bits of u.
 */
export function decodeBp(
  llrs: usize,
  frames: i32,
  carriers: usize,
  length: i32,
  systematic: bool,
  bits: usize,
  soft: usize,
  mask: usize,
  values: usize,
): void {
  k = length;
  positions = carriers;
  messageColumn = systematic ? stages : 0;
  bitsOut = bits;
  llrsOut = soft;
  let next = 0;
  let unsettled = 0;
  emptyLanes(laneState);
  while (true) {
    for (let lane = 0; lane < 4; lane++) {
      const frame = frameIn(laneState, lane);
      if (frame >= 0 && !finishes(lane, frame, ((unsettled >> lane) & 1) === 0)) continue;
      assignLane(laneState, lane, next < frames ? next : -1);
      if (next === frames) continue;
      loadFrame(lane, llrsOfFrame(llrs, n, next));
      if (mask !== 0) loadKnown(lane, next, mask, values);
      next++;
    }
    if (idleLanes(laneState) === ALL_LANES) return;
    iterate();
    unsettled = unsettledLanes();
  }
}
