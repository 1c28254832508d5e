// Bahl, Cocke, Jelinek and Raviv, "Optimal Decoding of Linear Codes for Minimizing Symbol Error Rate", on one quad.
//
// Forward weights are kept only at the start of each window and worked out again, so any frame fits in the cache.
import { item, ROW_BYTES } from "../../core/assembly/lanes";
import { all, expNegative } from "../../core/assembly/math";
import { emitExtrinsic, messageOut } from "./extrinsic";
import {
  costs,
  Ending,
  EVERY_LANE,
  ending,
  firstLane,
  IMPOSSIBLE,
  k,
  labels,
  outputs,
  priceLabels,
  putQuad,
  quadOf,
  singleOut,
  states,
  steps,
} from "./trellis";
import { both, costOf, Domain, either, FLOOR, floored, nothing } from "./weights";

const WINDOW: i32 = 32;
/** Where the past and the future of a frame agree less than this, the floor of probabilities starts to matter. */
const LEAST_AGREEMENT: f32 = 1e-10;
/**
 * A tail-biting frame of up to this many steps for each delay is summed over all starting states. In a longer one the
 * start is forgotten long before the end, so going once round the circle finds the same weights.
 */
const SHORT_CIRCLE: i32 = 32;

let exact = false;
let present = Domain.MinSum;
/** The lanes for which probabilities have proved too narrow. */
let doubtful = 0;
let checkpoints: usize = 0;
let forwards: usize = 0;
let backwards: usize = 0;
let nextBackwards: usize = 0;
/** For each message bit, the costs of its being 0 and of its being 1. */
let totals: usize = 0;

// @inline
function stateBytes(): usize {
  return (<usize>states) << 4;
}

// @inline
function checkpointOf(step: i32): usize {
  return checkpoints + <usize>((step + WINDOW - 1) / WINDOW) * stateBytes();
}

/** Lays out the memory from `start`, and returns where it ends. */
export function layOutBcjr(isExact: bool, start: usize): usize {
  exact = isExact;
  checkpoints = start;
  forwards = checkpointOf(steps) + stateBytes();
  backwards = forwards + <usize>(WINDOW + 1) * stateBytes();
  nextBackwards = backwards + stateBytes();
  totals = nextBackwards + stateBytes();
  return totals + ((<usize>k) << 5);
}

/** The cost of one thing or another. */
function eitherCost(a: v128, b: v128): v128 {
  return either(a, b, exact ? Domain.Costs : Domain.MinSum);
}

function weighLabels(step: i32): void {
  priceLabels(step, true);
  if (present !== Domain.Probabilities) return;
  for (let at = costs, end = at + (32 << outputs); at < end; at += 16)
    v128.store(at, f32x4.pmax(expNegative(v128.load(at)), all(FLOOR)));
}

/** Divides the weights of the states by their `total`. */
// @inline
function normalise(weights: usize, total: v128, domain: Domain): void {
  const inverse = domain === Domain.Probabilities ? f32x4.div(all(1), total) : f32x4.neg(total);
  for (let at = weights, end = at + stateBytes(); at < end; at += 16) {
    const weight = both(v128.load(at), inverse, domain);
    v128.store(at, floored(weight, domain));
  }
}

/** The weight of a branch and of the state at one of its ends. */
// @inline
function along(branch: i32, weights: usize, state: i32, domain: Domain): v128 {
  return both(v128.load(weights + (state << 4)), v128.load(costs + item(labels, branch)), domain);
}

// @inline
function sweepForward(from: usize, to: usize, domain: Domain): v128 {
  let total = nothing(domain);
  for (let state = 0, count = states; state < count; state++) {
    const even = (2 * state) & (count - 1);
    const weight = either(along(2 * state, from, even, domain), along(2 * state + 1, from, even + 1, domain), domain);
    v128.store(to + (state << 4), weight);
    total = either(total, weight, domain);
  }
  normalise(to, total, domain);
  return total;
}

/** Returns the cost that normalising took off. Each domain gets a loop of its own. */
function stepForward(from: usize, to: usize): v128 {
  if (present === Domain.MinSum) return sweepForward(from, to, Domain.MinSum);
  if (present === Domain.Costs) return sweepForward(from, to, Domain.Costs);
  return costOf(sweepForward(from, to, Domain.Probabilities), Domain.Probabilities);
}

/** Fills the forward weights of the window that starts at `first`, and returns the cost that normalising took off. */
function forwardWindow(first: i32): v128 {
  let taken = all(0);
  memory.copy(forwards, checkpointOf(first), stateBytes());
  for (let step = first, from = forwards; step < min(steps, first + WINDOW); step++, from += stateBytes()) {
    weighLabels(step);
    const to = from + stateBytes();
    taken = f32x4.add(taken, stepForward(from, to));
  }
  return taken;
}

/** Fills the checkpoints from the first, and returns the cost that normalising took off. */
function forward(): v128 {
  let taken = all(0);
  for (let first = 0; first < steps; first += WINDOW) {
    taken = f32x4.add(taken, forwardWindow(first));
    const count = min(WINDOW, steps - first);
    memory.copy(checkpointOf(first + count), forwards + <usize>count * stateBytes(), stateBytes());
  }
  return taken;
}

/** Adds the evidence on a message bit to its totals, where all the paths of this pass together cost `whole`. */
function record(step: i32, ofZero: v128, ofOne: v128, whole: v128): void {
  const at = totals + ((<usize>step) << 5);
  const shift = f32x4.sub(whole, eitherCost(ofZero, ofOne));
  v128.store(at, eitherCost(v128.load(at), f32x4.add(ofZero, shift)));
  v128.store(at, eitherCost(v128.load(at, 16), f32x4.add(ofOne, shift)), 16);
}

// @inline
function sweepBackward(step: i32, before: usize, whole: v128, domain: Domain): void {
  let total = nothing(domain);
  let ofZero = total;
  let ofOne = total;
  for (let state = 0, count = states; state < count; state++) {
    // Of the two branches that leave a state, this one has the message bit 0.
    const zero = state + (item(labels, state) >> (outputs + 4)) * count;
    const one = zero ^ count;
    const byZero = along(zero, backwards, zero >> 1, domain);
    const byOne = along(one, backwards, one >> 1, domain);
    const weight = either(byZero, byOne, domain);
    const reached = v128.load(before + (state << 4));
    ofZero = either(ofZero, both(reached, floored(byZero, domain), domain), domain);
    ofOne = either(ofOne, both(reached, floored(byOne, domain), domain), domain);
    v128.store(nextBackwards + (state << 4), weight);
    total = either(total, weight, domain);
  }
  normalise(nextBackwards, total, domain);
  if (domain === Domain.Probabilities)
    doubtful |= i32x4.bitmask(f32x4.lt(f32x4.add(ofZero, ofOne), all(LEAST_AGREEMENT)));
  if (step < k && messageOut === 0) record(step, costOf(ofZero, domain), costOf(ofOne, domain), whole);
}

/** Goes back through the frame from the backward weights as they are, and leaves them at its start. */
function backward(whole: v128): void {
  for (let first = ((steps - 1) / WINDOW) * WINDOW; first >= 0; first -= WINDOW) {
    forwardWindow(first);
    for (let step = min(steps, first + WINDOW) - 1; step >= first; step--) {
      weighLabels(step);
      const before = forwards + <usize>(step - first) * stateBytes();
      if (messageOut !== 0) emitExtrinsic(step, before, backwards, exact);
      if (present === Domain.MinSum) sweepBackward(step, before, whole, Domain.MinSum);
      else if (present === Domain.Costs) sweepBackward(step, before, whole, Domain.Costs);
      else sweepBackward(step, before, whole, Domain.Probabilities);
      const done = nextBackwards;
      nextBackwards = backwards;
      backwards = done;
    }
  }
}

/** Makes one state certain, or with -1 all equally likely. */
function assume(weights: usize, state: i32): void {
  const isProbability = present === Domain.Probabilities;
  const certain: f32 = isProbability ? 1 : 0;
  singleOut(weights, i32x4.splat(state), certain, state < 0 ? certain : isProbability ? FLOOR : IMPOSSIBLE);
}

function clearTotals(): void {
  for (let at = totals, end = at + ((<usize>k) << 5); at < end; at += 16) v128.store(at, all(IMPOSSIBLE));
}

function isShortCircle(): bool {
  return ending === Ending.TailBiting && steps <= SHORT_CIRCLE * ctz(states);
}

/** In costs, since most starts fit the LLRs too badly for probabilities. */
function sumOverStarts(): void {
  for (let state = 0; state < states; state++) {
    assume(checkpoints, state);
    assume(backwards, state);
    const taken = forward();
    backward(f32x4.add(taken, v128.load(checkpointOf(steps) + (state << 4))));
  }
}

function passThrough(start: i32, end: i32): void {
  assume(checkpoints, start);
  assume(backwards, end);
  forward();
  backward(all(0));
}

function goTwiceRound(): void {
  passThrough(-1, -1);
  clearTotals();
  memory.copy(checkpoints, checkpointOf(steps), stateBytes());
  forward();
  backward(all(0));
}

function decodeIn(chosen: Domain, lanes: i32, message: usize, soft: usize): void {
  present = chosen;
  doubtful = 0;
  clearTotals();
  if (ending !== Ending.TailBiting) passThrough(0, ending === Ending.Zero ? 0 : -1);
  else if (isShortCircle()) sumOverStarts();
  else goTwiceRound();
  const isWanted = quadOf(lanes << firstLane);
  for (let i = 0, at = totals; i < k; i++, at += 32) {
    const llr = f32x4.sub(v128.load(at, 16), v128.load(at));
    const out = soft + <usize>i * ROW_BYTES + (firstLane << 2);
    putQuad(message + (i << 2), i32x4.bitmask(llr), lanes);
    if (soft !== 0) v128.store(out, v128.bitselect(llr, v128.load(out), isWanted));
  }
}

/** Decodes the selected quad into its lanes of a tile of messages, and of a tile of LLRs unless that is 0. */
export function bcjr(message: usize, soft: usize): void {
  const isShort = steps <= WINDOW || isShortCircle();
  decodeIn(exact ? (isShort ? Domain.Costs : Domain.Probabilities) : Domain.MinSum, EVERY_LANE, message, soft);
  // True LLRs almost never contradict a code that strongly, but overconfident ones can.
  if (doubtful !== 0) decodeIn(Domain.Costs, doubtful, message, soft);
}

/** The soft step of the selected quad, to where `aimExtrinsic` said. Any tail-biting frame goes twice round. */
export function softStep(): void {
  present = exact ? Domain.Probabilities : Domain.MinSum;
  if (ending === Ending.TailBiting) goTwiceRound();
  else passThrough(0, ending === Ending.Zero ? 0 : -1);
}
