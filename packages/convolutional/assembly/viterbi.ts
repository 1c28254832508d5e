// The Viterbi algorithm on one quad, with the whole frame traced back, so that the result is the most likely codeword.
//
// States 2j and 2j + 1 lead to j and j + states / 2: a butterfly. The decisions of 16 butterflies fill one vector, with
// those for the lower states in the upper half of each lane, the first butterfly's highest.
import { item, setItem } from "../../core/assembly/lanes";
import { all } from "../../core/assembly/math";
import {
  costs,
  Ending,
  ending,
  IMPOSSIBLE,
  k,
  knownMask,
  labels,
  outputs,
  priceLabels,
  putQuad,
  singleOut,
  states,
  steps,
} from "./trellis";

const GROUP: i32 = 16;
const EVERY_LANE: i32 = 15;
/** The metrics are brought back to 0 after this many steps. */
const STEPS_BETWEEN_LEVELLING: i32 = 32;

let metrics: usize = 0;
let nextMetrics: usize = 0;
/** For tail-biting: the least that a path can cost that ends in each state. */
let bounds: usize = 0;
/** The state of each lane during a traceback. */
let cursors: usize = 0;
let decisions: usize = 0;
/** Whether every generator taps both ends of the register, so that a butterfly has just a label and its complement. */
let isSymmetric = false;

// @inline
function decisionBytes(): usize {
  return ((states + 31) >> 5) << 4;
}

/** Lays out the memory from `start`, and returns where it ends. */
export function layOutViterbi(symmetric: bool, start: usize): usize {
  isSymmetric = symmetric;
  metrics = start;
  nextMetrics = metrics + (states << 4);
  bounds = nextMetrics + (states << 4);
  cursors = bounds + (states << 4);
  decisions = cursors + 16;
  return decisions + <usize>steps * decisionBytes();
}

/** Stores the lesser of two metrics, and shifts into `chosen` whether it is the second. */
// @inline
function select(even: v128, odd: v128, to: usize, chosen: v128): v128 {
  v128.store(to, f32x4.pmin(even, odd));
  return i32x4.sub(i32x4.add(chosen, chosen), f32x4.lt(odd, even));
}

// @inline
function addCompareSelect(from: usize, to: usize, out: usize, symmetric: bool): void {
  const table = costs;
  const upper = (<usize>states) << 3;
  const complement = (16 << outputs) - 16;
  const groupBytes = (<usize>min(GROUP, states >> 1)) << 4;
  let label = labels;
  for (const end = to + upper; to < end; out += 16) {
    let low = all(0);
    let high = all(0);
    const stop = to + groupBytes;
    do {
      const even = v128.load(from);
      const odd = v128.load(from, 16);
      const offset = symmetric ? load<i32>(label) & complement : load<i32>(label);
      const straight = v128.load(table + offset);
      const crossed = v128.load(table + (symmetric ? offset ^ complement : load<i32>(label, 4)));
      low = select(f32x4.add(even, straight), f32x4.add(odd, crossed), to, low);
      const fromEven = symmetric ? crossed : v128.load(table + load<i32>(label + (upper >> 1)));
      const fromOdd = symmetric ? straight : v128.load(table + load<i32>(label + (upper >> 1), 4));
      high = select(f32x4.add(even, fromEven), f32x4.add(odd, fromOdd), to + upper, high);
      from += 32;
      label += 8;
      to += 16;
    } while (to < stop);
    v128.store(out, v128.or(i32x4.shl(low, GROUP), high));
  }
}

function symmetricStep(step: i32, out: usize): void {
  priceLabels(step, false);
  addCompareSelect(metrics, nextMetrics, out, true);
}

function generalStep(step: i32, out: usize): void {
  priceLabels(step, true);
  addCompareSelect(metrics, nextMetrics, out, false);
}

function leastOf(vectors: usize): v128 {
  let least = all(Infinity);
  for (let state = 0; state < states; state++) least = f32x4.pmin(least, v128.load(vectors + (state << 4)));
  return least;
}

/** For each lane, the first state with the least value. */
function bestOf(vectors: usize): v128 {
  const least = leastOf(vectors);
  let best = i32x4.splat(0);
  for (let state = states - 1; state >= 0; state--) {
    best = v128.bitselect(i32x4.splat(state), best, f32x4.eq(v128.load(vectors + (state << 4)), least));
  }
  return best;
}

function shiftMetrics(by: v128, to: usize): void {
  for (let at: usize = 0; at < (<usize>states) << 4; at += 16)
    v128.store(to + at, f32x4.add(v128.load(metrics + at), by));
}

/** Runs through the frame from the metrics as they are. Returns what levelling has taken off them. */
function forward(): v128 {
  let taken = all(0);
  for (let step = 0, out = decisions; step < steps; step++, out += decisionBytes()) {
    if (isSymmetric && knownMask === 0) symmetricStep(step, out);
    else generalStep(step, out);
    const done = nextMetrics;
    nextMetrics = metrics;
    metrics = done;
    if ((step + 1) % STEPS_BETWEEN_LEVELLING !== 0) continue;
    const least = leastOf(metrics);
    shiftMetrics(f32x4.neg(least), metrics);
    taken = f32x4.add(taken, least);
  }
  return taken;
}

/** Follows each lane back from its state in `ends`, writes the messages of `lanes`, and returns where the paths start. */
function traceBack(ends: v128, lanes: i32, message: usize): v128 {
  const half = states >> 1;
  const last = min(GROUP, half) - 1;
  const delays = ctz(states);
  v128.store(cursors, ends);
  for (
    let step = steps - 1, row = decisions + <usize>step * decisionBytes();
    step >= 0;
    step--, row -= decisionBytes()
  ) {
    let quad = 0;
    for (let lane = 0; lane < 4; lane++) {
      const state = item(cursors, lane);
      const butterfly = state & (half - 1);
      const bit = last - (butterfly & last) + GROUP - (state >> (delays - 1)) * GROUP;
      const branch = 2 * state + ((item(row + ((butterfly >> 4) << 4), lane) >> bit) & 1);
      quad |= (item(labels, branch) >> (outputs + 4)) << lane;
      setItem(cursors, lane, branch & (states - 1));
    }
    if (step < k) putQuad(message + (step << 2), quad, lanes);
  }
  return v128.load(cursors);
}

/** Each lane's value at its own state. With `replace`, that value becomes infinite. */
function pick(vectors: usize, chosen: v128, replace: bool): v128 {
  v128.store(cursors, chosen);
  for (let lane = 0; lane < 4; lane++) {
    const at = vectors + (item(cursors, lane) << 4) + (lane << 2);
    setItem(cursors, lane, load<i32>(at));
    if (replace) store<f32>(at, Infinity);
  }
  return v128.load(cursors);
}

/**
 * A pass from every state at once is the answer if its best path bites its tail. Otherwise it bounds what each state
 * could achieve, and those that could beat the best so far get a pass of their own.
 */
function decodeTailBiting(message: usize): void {
  singleOut(metrics, i32x4.splat(0), 0, 0);
  shiftMetrics(forward(), bounds);
  const ends = bestOf(bounds);
  let best = v128.bitselect(leastOf(bounds), all(Infinity), i32x4.eq(traceBack(ends, EVERY_LANE, message), ends));
  while (v128.any_true(f32x4.lt(leastOf(bounds), best))) {
    const starts = bestOf(bounds);
    pick(bounds, starts, true);
    singleOut(metrics, starts, 0, IMPOSSIBLE);
    const taken = forward();
    const cost = f32x4.add(taken, pick(metrics, starts, false));
    const better = i32x4.bitmask(f32x4.lt(cost, best));
    if (better !== 0) traceBack(starts, better, message);
    best = f32x4.pmin(best, cost);
  }
}

/** Decodes the selected quad into its lanes of a tile of messages. */
export function viterbi(message: usize): void {
  if (ending === Ending.TailBiting) {
    decodeTailBiting(message);
    return;
  }
  singleOut(metrics, i32x4.splat(0), 0, IMPOSSIBLE);
  forward();
  traceBack(ending === Ending.Zero ? i32x4.splat(0) : bestOf(metrics), EVERY_LANE, message);
}
