// Binary BCH codes. A whole tile is divided by the generator at once, and only frames with a remainder go further.
//
// A frame is decoded by trials. Each flips some of its decisions, and corrects up to t errors from there.
//   Erasures: one trial leaves them as they are and one flips them all, so one of the two has at most half wrong.
//   Chase ("A Class of Algorithms for Decoding Block Codes with Channel Measurement Information", algorithm 2): a trial
//   for each pattern on the least reliable bits. The codeword that contradicts the LLRs least wins.
import { crcRemainder } from "../../core/assembly/division";
import { item, setItem } from "../../core/assembly/lanes";
import { decideTile, reliabilityAt } from "./decisions";
import { power, reduced, times } from "./field";
import { layOutSolver, locate, places } from "./key-equation";

/** The length without the extension bit, which if there is one is at position n. */
let n = 0;
let k = 0;
let t = 0;
let extension = 0;
let taps: usize = 0;
let tapCount = 0;
/** How many bits Chase's patterns cover, or -1 for the algebraic decoder. */
let chaseFlips = 0;

let quotient: usize = 0;
let decisions: usize = 0;
let remainder: usize = 0;
let syndromes: usize = 0;
// Lists of positions: the erased ones, the least reliable, and those that a trial and the best one so far change.
let erased: usize = 0;
let weakest: usize = 0;
let changes: usize = 0;
let bestChanges: usize = 0;

// The frame that is being decoded.
let frame: usize = 0;
let isParityOdd = 0;
let changeCount = 0;
let bestCount = 0;
let bestCost: f32 = 0;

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

/** Adds an error to the syndromes at the odd powers. Those at the even ones are their squares. */
function toggle(position: i32): void {
  const place = n - 1 - position;
  const step = reduced(2 * place);
  for (let j = 0, exponent = place; j < 2 * t; j += 2, exponent = reduced(exponent + step)) {
    setItem(syndromes, j, item(syndromes, j) ^ power(exponent));
  }
}

/** Changing a position twice leaves it as it was. */
function change(position: i32): void {
  let at = 0;
  while (at < changeCount && item(changes, at) !== position) at++;
  if (at < changeCount) setItem(changes, at, item(changes, --changeCount));
  else setItem(changes, changeCount++, position);
}

/** Chase weighs each change by its LLR. The algebraic decoder counts those that are not erasures. */
function costOfChanges(): f32 {
  let cost: f32 = 0;
  for (let i = 0; i < changeCount; i++) {
    const reliability = reliabilityAt(frame, item(changes, i));
    cost += chaseFlips >= 0 || reliability === 0 ? reliability : 1;
  }
  return cost;
}

/** Finishes a trial whose flips are in `changes` and in the syndromes, and keeps its codeword if that is the best. */
function finishTrial(): void {
  for (let j = 1; j < 2 * t; j += 2) setItem(syndromes, j, times(item(syndromes, j >> 1), item(syndromes, j >> 1)));
  const errors = locate(syndromes, 2 * t, 0, true);
  if (errors < 0) return;
  for (let i = 0; i < errors; i++) change(n - 1 - item(places, i));
  if (extension && (changeCount & 1) !== isParityOdd) change(n);
  const cost = costOfChanges();
  if (cost >= bestCost) return;
  bestCost = cost;
  bestCount = changeCount;
  for (let i = 0; i < changeCount; i++) setItem(bestChanges, i, item(changes, i));
}

/** Lists the erased positions, and returns how many there are. It stops at one more than any decoder could fill. */
function listErasures(): i32 {
  let count = 0;
  for (let position = 0; position < n + extension && count <= 2 * t + extension; position++) {
    if (reliabilityAt(frame, position) === 0) setItem(erased, count++, position);
  }
  return count;
}

function tryErasuresFlipped(erasures: i32): void {
  const flips = erasures - <i32>(item(erased, erasures - 1) === n);
  for (changeCount = 0; changeCount < flips; changeCount++) {
    setItem(changes, changeCount, item(erased, changeCount));
    toggle(item(erased, changeCount));
  }
  finishTrial();
  for (let i = 0; i < flips; i++) toggle(item(erased, i));
}

/** Lists the least reliable positions, by insertion. Of equals, the earlier comes first. */
function listWeakest(): void {
  let threshold: f32 = Infinity;
  for (let position = 0, count = 0; position < n; position++) {
    const reliability = reliabilityAt(frame, position);
    if (reliability >= threshold) continue;
    count = min(count + 1, chaseFlips);
    let at = count - 1;
    for (; at > 0 && reliabilityAt(frame, item(weakest, at - 1)) > reliability; at--)
      setItem(weakest, at, item(weakest, at - 1));
    setItem(weakest, at, position);
    if (count === chaseFlips) threshold = reliabilityAt(frame, item(weakest, count - 1));
  }
}

/** In the order of a Gray code, each pattern is one flip away from the last. */
function tryChasePatterns(): void {
  listWeakest();
  for (let index = 1; index < 1 << chaseFlips; index++) {
    toggle(item(weakest, ctz(index)));
    changeCount = 0;
    for (let rest = index ^ (index >> 1); rest !== 0; rest &= rest - 1)
      setItem(changes, changeCount++, item(weakest, ctz(rest)));
    finishTrial();
  }
}

/** Returns whether `bestChanges` leads to a codeword. */
function decodeFrame(lane: i32, hasErasures: bool): bool {
  const bound = 2 * t + extension;
  const erasures = hasErasures ? listErasures() : 0;
  if (erasures > bound) return false;
  for (let j = 0; j < 2 * t; j += 2) setItem(syndromes, j, 0);
  for (let i = 0; i < n - k; i++) if ((item(remainder, i) >> lane) & 1) toggle(k + i);
  bestCost = Infinity;
  changeCount = 0;
  finishTrial();
  if (erasures > 0) tryErasuresFlipped(erasures);
  if (chaseFlips > 0) tryChasePatterns();
  return chaseFlips >= 0 ? bestCost < Infinity : bestCost * 2 + <f32>erasures <= <f32>bound;
}

/** Decodes the `lanes` of one tile, and returns those that succeed. The others keep their message as received. */
export function decodeBch(llrs: usize, lanes: u32, message: usize): u32 {
  const erasedLanes = decideTile(llrs, n + extension, decisions);
  memory.copy(message, decisions, k << 2);
  crcRemainder(decisions, k, remainder, n - k, taps, tapCount, quotient);
  const oddLanes: u32 = extension ? parityOf(decisions, n + 1) : 0;
  let damaged = erasedLanes | oddLanes;
  for (let i = 0; i < n - k; i++) {
    setItem(remainder, i, item(remainder, i) ^ item(decisions, k + i));
    damaged |= item(remainder, i);
  }
  for (damaged &= lanes; damaged !== 0; damaged &= damaged - 1) {
    const lane = ctz(damaged);
    frame = llrs + (lane << 2);
    isParityOdd = (oddLanes >> lane) & 1;
    if (!decodeFrame(lane, ((erasedLanes >> lane) & 1) !== 0)) {
      lanes ^= 1 << lane;
      continue;
    }
    for (let i = 0; i < bestCount; i++) {
      const position = item(bestChanges, i);
      if (position < k) setItem(message, position, item(message, position) ^ (1 << lane));
    }
  }
  return lanes;
}
