// The soft step of a BCH code: Pyndiah, "Near-Optimum Decoding of Product Codes: Block Turbo Codes".
//
// Chase's trials give a list of codewords, of which the cheapest is the decision. A bit's competitor is the cheapest that
// differs from the decision in it, and the bit's belief is the difference of their costs. What it has learnt is that, less its own
// LLR. A bit with no competitor learns beta.
//
// Pyndiah's beta follows a schedule for one channel. Here it follows the word, so it suits LLRs of any scale. A codeword
// that is not on the list differs from the decisions in t + 1 bits or more that no pattern flips. Beta is the least
// that those can cost, less a share of the cost of the decision. If that is not positive, the word learns nothing.
import { decideRow, item, ROW_BYTES, setItem, signBit } from "../../core/assembly/lanes";
import { all } from "../../core/assembly/math";
import {
  bestChanges,
  bestCost,
  bestCount,
  changeCount,
  changes,
  chaseFlips,
  decisions,
  divideTile,
  extension,
  finishTrial,
  flipPattern,
  k,
  keepIfBest,
  n,
  startFrame,
  t,
  weakest,
} from "./trials";

/** The share of the decision's cost that beta loses. With all of it, codes that correct several errors lose 0.1 dB. */
const DOUBT: f32 = 0.5;
const SIGN: u32 = 0x80000000;

// Each of these has a vector for each item, and so serves four frames.
/** The least reliabilities, ascending, each with its position in place of its lowest bits. */
let ranks: usize = 0;
/** For each position: the cost of its competitor, a sign bit if the decision changes it, and the last trial that did. */
let competitors: usize = 0;
let changed: usize = 0;
let lastTrials: usize = 0;
/** One vector each: beta, and the cost of the decision. */
let betas: usize = 0;
let costs: usize = 0;
/** The LLRs of a tile with those of the message added. */
let told: usize = 0;
/** Numbers the trials of all frames, so that `lastTrials` is never cleared. */
let trial = 0;

// @inline
function rankCount(): i32 {
  return min(n, chaseFlips + t + 1);
}

// @inline
function positionMask(): i32 {
  return -1 >>> clz(n);
}

/** Lays out the memory from `start`, and returns where it ends. */
export function layOutPyndiah(start: usize): usize {
  const bytes = (<usize>(n + 1)) << 4;
  ranks = start;
  competitors = ranks + (rankCount() << 4);
  changed = competitors + bytes;
  lastTrials = changed + bytes;
  betas = lastTrials + bytes;
  costs = betas + 16;
  told = costs + 16;
  return told + <usize>(n + 1) * ROW_BYTES;
}

/** The magnitudes of floats are in the order of their bits, so each sinks to its place by integer comparisons. */
function rankQuad(llrs: usize): void {
  const first = ranks;
  const last = first + ((rankCount() - 1) << 4);
  const kept = i32x4.splat(~(positionMask() | SIGN));
  for (let at = first; at <= last; at += 16) v128.store(at, i32x4.splat(i32.MAX_VALUE));
  for (let position = 0, count = n; position < count; position++, llrs += ROW_BYTES) {
    let key = v128.or(v128.and(v128.load(llrs), kept), i32x4.splat(position));
    if (!v128.any_true(i32x4.lt_s(key, v128.load(last)))) continue;
    for (let at = first; at <= last; at += 16) {
      const other = v128.load(at);
      v128.store(at, i32x4.min_s(key, other));
      key = i32x4.max_s(key, other);
    }
  }
}

/** A codeword competes wherever it differs from the best so far. If it is better, the two change places. */
// @inline
function enter(cost: f32, offset: usize): void {
  const loser = max(cost, bestCost);
  const isBest = cost < bestCost;
  const number = ++trial;
  for (let i = 0; i < changeCount; i++) {
    const at = offset + (item(changes, i) << 4);
    store<i32>(lastTrials + at, number);
    if (load<u32>(changed + at) === 0) compete(at, loser, isBest);
  }
  for (let i = 0; i < bestCount; i++) {
    const at = offset + (item(bestChanges, i) << 4);
    if (load<i32>(lastTrials + at) !== number) compete(at, loser, isBest);
  }
  keepIfBest(cost);
}

// @inline
function compete(at: usize, cost: f32, changesDecision: bool): void {
  store<u32>(competitors + at, min(load<u32>(competitors + at), reinterpret<u32>(cost)));
  if (changesDecision) store<u32>(changed + at, load<u32>(changed + at) ^ SIGN);
}

function listCodewords(llrs: usize, lane: i32): void {
  const offset = (<usize>(lane & 3)) << 2;
  let unlisted: f32 = 0;
  for (let i = 0; i < rankCount(); i++) {
    const position = load<i32>(ranks + (i << 4) + offset) & positionMask();
    if (i < chaseFlips) setItem(weakest, i, position);
    else unlisted += abs(load<f32>(llrs + <usize>position * ROW_BYTES + (lane << 2)));
  }
  // With too few bits left over, every codeword is on the list, and every bit has a competitor.
  if (rankCount() <= chaseFlips + t) unlisted = Infinity;
  startFrame(llrs, lane);
  for (let index = 0; index < 1 << chaseFlips; index++) {
    if (index > 0) flipPattern(index);
    const cost = finishTrial();
    if (cost < Infinity) enter(cost, offset);
  }
  const isFound = bestCost < Infinity;
  store<f32>(costs + offset, isFound ? bestCost : 0);
  store<f32>(betas + offset, isFound ? unlisted - DOUBT * bestCost : 0);
}

/** Writes what four frames have learnt, and returns those whose beliefs are not surely the decision. */
function emitQuad(llrs: usize, out: usize): i32 {
  const beta = v128.load(betas);
  const cost = v128.load(costs);
  const learns = f32x4.gt(beta, all(0));
  let doubts = v128.not(learns);
  for (let at: usize = 0, end = (<usize>(n + extension)) << 4; at < end; at += 16) {
    const llr = v128.load(llrs + (at << 3));
    const sign = v128.xor(v128.and(llr, signBit()), v128.load(changed + at));
    const own = v128.xor(llr, sign);
    const gap = f32x4.sub(f32x4.sub(v128.load(competitors + at), cost), own);
    const learnt = v128.and(v128.bitselect(beta, gap, f32x4.eq(gap, all(Infinity))), learns);
    v128.store(out + (at << 3), v128.xor(learnt, sign));
    doubts = v128.or(doubts, f32x4.le(f32x4.add(own, learnt), all(0)));
  }
  return i32x4.bitmask(doubts);
}

function addRows(to: usize, from: usize, rows: i32): void {
  for (let at: usize = 0; at < <usize>rows * ROW_BYTES; at += 16)
    v128.store(to + at, f32x4.add(v128.load(to + at), v128.load(from + at)));
}

/**
 * Returns the lanes whose beliefs are a codeword, and with `isStrict` one that contradicts no LLR. `message` and
 * `messageOut` may be 0.
 */
export function pyndiahStep(
  lanes: i32,
  codeword: usize,
  message: usize,
  codewordOut: usize,
  messageOut: usize,
  isStrict: bool,
): u32 {
  const length = n + extension;
  const llrs = message === 0 ? codeword : told;
  if (message !== 0) {
    memory.copy(told, codeword, <usize>length * ROW_BYTES);
    addRows(told, message, k);
  }
  for (let i = 0; i < length; i++) setItem(decisions, i, decideRow(llrs + <usize>i * ROW_BYTES));
  divideTile();
  let verified: u32 = 0;
  for (let first = 0; first < lanes; first += 4) {
    for (let at: usize = 0; at < (<usize>length) << 4; at += 16) {
      v128.store(competitors + at, all(Infinity));
      v128.store(changed + at, all(0));
    }
    rankQuad(llrs + (first << 2));
    for (let lane = first; lane < min(lanes, first + 4); lane++) listCodewords(llrs, lane);
    const doubtful = emitQuad(llrs + (first << 2), codewordOut + (first << 2));
    const corrected = isStrict ? i32x4.bitmask(f32x4.gt(v128.load(costs), all(0))) : 0;
    verified |= (15 & ~(doubtful | corrected)) << first;
  }
  if (messageOut !== 0) {
    memory.copy(messageOut, codewordOut, <usize>k * ROW_BYTES);
    addRows(messageOut, codeword, k);
  }
  if (message !== 0) addRows(codewordOut, message, k);
  return verified;
}
