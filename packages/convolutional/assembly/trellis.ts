// The trellis of a code, and what its branches cost. src/trellis.ts says what states, branches and labels are.
// Decoders work on a quad: four neighbouring lanes of a tile, which are one vector of each row.
import { item, masksOf, ROW_BYTES } from "../../core/assembly/lanes";
import { all } from "../../core/assembly/math";

export enum Ending {
  Zero,
  TailBiting,
  None,
}

/** No LLR counts for more, so that a known bit outweighs them all. */
export const LARGEST_LLR: f32 = 1e6;
const AGAINST_KNOWN: f32 = 1e12;
export const EVERY_LANE: i32 = 15;
export const IMPOSSIBLE: f32 = 1e30;

export let k = 0;
export let steps = 0;
export let states = 0;
export let outputs = 0;
export let ending = Ending.Zero;
export let labels: usize = 0;
/** For each output of each step, its position in the frame, or -1 if it is punctured. */
export let positions: usize = 0;
/** A vector for each label: what it costs at the present step. */
export let costs: usize = 0;

// The quad that is being decoded.
let llrs: usize = 0;
export let firstLane = 0;
export let knownMask: usize = 0;
let knownBits: usize = 0;
/** LLRs of the message bits in place of known bits, or 0. */
let priors: usize = 0;

export function configureTrellis(payload: i32, stepCount: i32, stateCount: i32, outputCount: i32, kind: Ending): void {
  k = payload;
  steps = stepCount;
  states = stateCount;
  outputs = outputCount;
  ending = kind;
}

export function configureTables(labelTable: usize, positionTable: usize, costTable: usize): void {
  labels = labelTable;
  positions = positionTable;
  costs = costTable;
}

/** `mask` and `bits` are the known bits of the tile, or 0. */
export function selectQuad(tile: usize, lane: i32, mask: usize, bits: usize): void {
  llrs = tile + (lane << 2);
  firstLane = lane;
  knownMask = mask;
  knownBits = bits;
}

/** For the quad that is selected. `tile` may be 0. */
export function selectPriors(tile: usize): void {
  priors = tile === 0 ? 0 : tile + (firstLane << 2);
}

/** The quad's four bits of a word, as the masks of a vector. */
// @inline
export function quadOf(word: i32): v128 {
  return masksOf(word, firstLane);
}

/** Doubles the table of `bytes` bytes, for one more bit of the label. */
// @inline
function addBit(table: usize, bytes: usize, ofZero: v128, ofOne: v128): void {
  for (let at = table, end = table + bytes; at < end; at += 16) {
    const rest = v128.load(at);
    v128.store(at, f32x4.add(rest, ofZero));
    v128.store(at + bytes, f32x4.add(rest, ofOne));
  }
}

// @inline
function addLlr(table: usize, bytes: usize, llr: v128): void {
  const magnitude = f32x4.pmin(f32x4.abs(llr), all(LARGEST_LLR));
  const isOne = i32x4.shr_s(llr, 31);
  addBit(table, bytes, v128.and(magnitude, isOne), v128.andnot(magnitude, isOne));
}

/**
 * A label costs the magnitudes of the LLRs that it contradicts. So the likely paths stay near 0, where floats are fine.
 * Without `withMessage`, only the labels whose message bit is 0 are priced.
 */
// @inline
export function priceLabels(step: i32, withMessage: bool): void {
  const table = costs;
  let bytes: usize = 16;
  v128.store(table, all(0));
  for (let j = 0; j < outputs; j++, bytes <<= 1) {
    const position = item(positions, step * outputs + j);
    addLlr(table, bytes, position < 0 ? all(0) : v128.load(llrs + <usize>position * ROW_BYTES));
  }
  if (!withMessage) return;
  if (priors !== 0 && step < k) {
    addLlr(table, bytes, v128.load(priors + <usize>step * ROW_BYTES));
    return;
  }
  const isKnown = knownMask !== 0 && step < k;
  const penalty = v128.and(all(AGAINST_KNOWN), quadOf(isKnown ? item(knownMask, step) : 0));
  const isOne = quadOf(isKnown ? item(knownBits, step) : 0);
  addBit(table, bytes, v128.and(penalty, isOne), v128.andnot(penalty, isOne));
}

/** Writes the bits of `quad` to those of the quad's lanes that are in `lanes`. */
// @inline
export function putQuad(word: usize, quad: i32, lanes: i32): void {
  store<i32>(word, (load<i32>(word) & ~(lanes << firstLane)) | ((quad & lanes) << firstLane));
}

/** Gives each lane's state `chosen` the value `there`, and all others `elsewhere`. */
// @inline
export function singleOut(vectors: usize, chosen: v128, there: f32, elsewhere: f32): void {
  for (let state = 0; state < states; state++) {
    v128.store(
      vectors + (state << 4),
      v128.bitselect(all(there), all(elsewhere), i32x4.eq(chosen, i32x4.splat(state))),
    );
  }
}
