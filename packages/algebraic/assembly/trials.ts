// The trials by which a frame of a BCH code is decoded. Each flips some of its decisions, and corrects up to t errors from there.
import { crcRemainder } from "../../core/assembly/division";
import { item, setItem } from "../../core/assembly/lanes";
import { reliabilityAt } from "./decisions";
import { logOf, power, reduced, times } from "./field";
import { layOutSolver, locate, places } from "./key-equation";

/** The length without the extension bit, which if there is one is at position n. */
export let n = 0;
export let k = 0;
export let t = 0;
export let extension = 0;
let taps: usize = 0;
let tapCount = 0;
/** How many bits Chase's patterns cover, or -1 for the algebraic decoder. */
export let chaseFlips = 0;

let quotient: usize = 0;
export let decisions: usize = 0;
let remainder: usize = 0;
let syndromes: usize = 0;
// Lists of positions: the erased ones, the least reliable, and those that a trial and the best one so far change.
export let erased: usize = 0;
export let weakest: usize = 0;
export let changes: usize = 0;
export let bestChanges: usize = 0;

/** The lanes of the tile whose decisions have odd parity. */
let oddLanes: u32 = 0;
// The frame that is being decoded.
export let frame: usize = 0;
let isParityOdd = 0;
export let changeCount = 0;
export let bestCount = 0;
export let bestCost: f32 = 0;

export function configureBch(
  length: i32,
  payload: i32,
  errors: i32,
  isExtended: bool,
  tapTable: usize,
  count: i32,
  flips: i32,
): void {
  n = length;
  k = payload;
  t = errors;
  extension = <i32>isExtended;
  taps = tapTable;
  tapCount = count;
  chaseFlips = flips;
}

/** Lays out the memory from `start`, and returns where it ends. */
export function layOutBch(start: usize): usize {
  const listBytes = (<usize>(3 * t + max(0, chaseFlips) + 4)) << 2;
  quotient = start;
  decisions = quotient + ((2 * n) << 2);
  remainder = decisions + ((n + 1) << 2);
  syndromes = remainder + ((n - k) << 2);
  erased = syndromes + ((2 * t) << 2);
  weakest = erased + listBytes;
  changes = weakest + listBytes;
  bestChanges = changes + listBytes;
  return layOutSolver(n, 2 * t, bestChanges + listBytes);
}

function parityOf(bits: usize, count: i32): i32 {
  let parity = 0;
  for (let i = 0; i < count; i++) parity ^= item(bits, i);
  return parity;
}

export function encodeBch(message: usize, codeword: usize): void {
  memory.copy(codeword, message, k << 2);
  crcRemainder(message, k, codeword + (k << 2), n - k, taps, tapCount, quotient);
  if (extension) setItem(codeword, n, parityOf(codeword, n));
}

/** Divides the `decisions` of a whole tile by the generator, and returns the lanes that are no codewords. */
export function divideTile(): u32 {
  crcRemainder(decisions, k, remainder, n - k, taps, tapCount, quotient);
  oddLanes = extension ? parityOf(decisions, n + 1) : 0;
  let damaged = oddLanes;
  for (let i = 0; i < n - k; i++) {
    setItem(remainder, i, item(remainder, i) ^ item(decisions, k + i));
    damaged |= item(remainder, i);
  }
  return damaged;
}

/** Adds an error to the syndromes at the odd powers. Those at the even ones are their squares. */
// @inline
function toggle(position: i32): void {
  const place = n - 1 - position;
  const step = reduced(2 * place);
  for (let j = 0, exponent = place; j < 2 * t; j += 2, exponent = reduced(exponent + step)) {
    setItem(syndromes, j, item(syndromes, j) ^ power(exponent));
  }
}

/** Changing a position twice leaves it as it was. */
// @inline
function change(position: i32): void {
  let at = 0;
  while (at < changeCount && item(changes, at) !== position) at++;
  if (at < changeCount) setItem(changes, at, item(changes, --changeCount));
  else setItem(changes, changeCount++, position);
}

/** Readies a lane of the tile that was divided for its first trial, which flips nothing. */
export function startFrame(llrs: usize, lane: i32): void {
  frame = llrs + (lane << 2);
  isParityOdd = (oddLanes >> lane) & 1;
  for (let j = 0; j < 2 * t; j += 2) setItem(syndromes, j, 0);
  for (let i = 0; i < n - k; i++) if ((item(remainder, i) >> lane) & 1) toggle(k + i);
  bestCost = Infinity;
  bestCount = 0;
  changeCount = 0;
}

/** Starts a trial that flips the first `count` erased bits. Once more undoes that. */
export function flipErased(count: i32): void {
  for (changeCount = 0; changeCount < count; changeCount++) {
    setItem(changes, changeCount, item(erased, changeCount));
    toggle(item(erased, changeCount));
  }
}

/** Starts the trial of Chase's pattern `index`. In the order of a Gray code, each is one flip away from the last. */
// @inline
export function flipPattern(index: i32): void {
  toggle(item(weakest, ctz(index)));
  let count = 0;
  for (let rest = index ^ (index >> 1); rest !== 0; rest &= rest - 1)
    setItem(changes, count++, item(weakest, ctz(rest)));
  changeCount = count;
}

/** Chase weighs each change by its LLR. The algebraic decoder counts those that are not erasures. */
// @inline
function costOfChanges(): f32 {
  let cost: f32 = 0;
  for (let i = 0; i < changeCount; i++) {
    const reliability = reliabilityAt(frame, item(changes, i));
    cost += chaseFlips >= 0 || reliability === 0 ? reliability : 1;
  }
  return cost;
}

/** Adds the errors that the syndromes point to, if they point to any. A single one's place is the first's logarithm. */
// @inline
function correct(): bool {
  if (t === 1) {
    if (item(syndromes, 0) === 0) return true;
    const position = n - 1 - logOf(item(syndromes, 0));
    if (position >= 0) change(position);
    return position >= 0;
  }
  for (let j = 1; j < 2 * t; j += 2) setItem(syndromes, j, times(item(syndromes, j >> 1), item(syndromes, j >> 1)));
  const errors = locate(syndromes, 2 * t, 0, true);
  for (let i = 0; i < errors; i++) change(n - 1 - item(places, i));
  return errors >= 0;
}

/** Finishes a trial. Returns the cost of the codeword that `changes` then leads to, which is infinite if there is none. */
// @inline
export function finishTrial(): f32 {
  if (!correct()) return Infinity;
  if (extension && (changeCount & 1) !== isParityOdd) setItem(changes, changeCount++, n);
  return costOfChanges();
}

// @inline
export function keepIfBest(cost: f32): void {
  if (cost >= bestCost) return;
  bestCost = cost;
  bestCount = changeCount;
  for (let i = 0; i < changeCount; i++) setItem(bestChanges, i, item(changes, i));
}
