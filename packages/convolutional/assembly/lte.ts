// The max-log step of constituent.ts, written out for the trellis of LTE and UMTS (feedback 13, parity 15), so that its
// eight states stay in registers.
//
// Metrics are doubled here: a branch has plus or minus the LLR of each of its bits. With s for the message bit's and p
// for the parity's, the branches of the outer two butterflies have ±(s + p), and those of the inner two ±(s - p).
// A record has the metrics of the states before a step, and then s and p.
import { rounderFor } from "../../core/assembly/int16";
import { item, ROW_BYTES } from "../../core/assembly/lanes";
import { all, inRegister } from "../../core/assembly/math";
import { FRACTION, int16At, LARGEST_MESSAGE, LARGEST_PARITY, records, storeFloats } from "./constituent";
import { Ending, ending, k, positions, steps } from "./trellis";

const RECORD_BYTES: usize = 160;
/** Metrics differ by at most 6 branches' worth, and drift by one a step. So sums of them fit, and need not saturate. */
const STEPS_TO_NORMALISE: i32 = 4;
const IMPOSSIBLE: i16 = -8 * (LARGEST_MESSAGE + LARGEST_PARITY);

/** The better of a with the branch metric g and of b with its opposite. */
// @inline
function survivor(a: v128, b: v128, g: v128): v128 {
  return i16x8.max_s(i16x8.add(a, g), i16x8.sub(b, g));
}

/** The better of two paths through a step, each from a state of its record. */
// @inline
function better(record: usize, first: usize, afterFirst: v128, second: usize, afterSecond: v128): v128 {
  return i16x8.max_s(
    i16x8.add(v128.load(record + (first << 4)), afterFirst),
    i16x8.add(v128.load(record + (second << 4)), afterSecond),
  );
}

/** Puts the LLRs of one output of the steps from `first` on into their records, or with `output` -1 the message's. */
// @inline
function weighBits(llrs: usize, output: i32, first: i32, end: i32, largest: i16): void {
  const rounder = inRegister(rounderFor(FRACTION), llrs);
  const limit = inRegister(i16x8.splat(largest), llrs);
  const table = positions;
  let at = records + <usize>first * RECORD_BYTES + (output === 1 ? 144 : 128);
  for (let step = first; step < end; step++, at += RECORD_BYTES) {
    const row = output < 0 ? step : item(table, 2 * step + output);
    v128.store(at, row < 0 ? i16x8.splat(0) : int16At(llrs + <usize>row * ROW_BYTES, rounder, limit));
  }
}

function forward(): void {
  let a0 = i16x8.splat(0);
  let a1 = i16x8.splat(IMPOSSIBLE);
  let a2 = a1;
  let a3 = a1;
  let a4 = a1;
  let a5 = a1;
  let a6 = a1;
  let a7 = a1;
  for (let step = 1, last = k, record = records; step <= last; step++, record += RECORD_BYTES) {
    v128.store(record, a0);
    v128.store(record, a1, 16);
    v128.store(record, a2, 32);
    v128.store(record, a3, 48);
    v128.store(record, a4, 64);
    v128.store(record, a5, 80);
    v128.store(record, a6, 96);
    v128.store(record, a7, 112);
    const outer = i16x8.add(v128.load(record, 128), v128.load(record, 144));
    const inner = i16x8.sub(v128.load(record, 128), v128.load(record, 144));
    const to4 = survivor(a1, a0, outer);
    a0 = survivor(a0, a1, outer);
    a1 = survivor(a3, a2, inner);
    const to5 = survivor(a2, a3, inner);
    a2 = survivor(a4, a5, inner);
    const to6 = survivor(a5, a4, inner);
    a3 = survivor(a7, a6, outer);
    a7 = survivor(a6, a7, outer);
    a4 = to4;
    a5 = to5;
    a6 = to6;
    if ((step & (STEPS_TO_NORMALISE - 1)) !== 0) continue;
    a1 = i16x8.sub(a1, a0);
    a2 = i16x8.sub(a2, a0);
    a3 = i16x8.sub(a3, a0);
    a4 = i16x8.sub(a4, a0);
    a5 = i16x8.sub(a5, a0);
    a6 = i16x8.sub(a6, a0);
    a7 = i16x8.sub(a7, a0);
    a0 = i16x8.splat(0);
  }
}

function backward(out: usize): void {
  const unit = all(0.5 / <f32>(1 << FRACTION));
  let b0 = i16x8.splat(0);
  let b1 = ending === Ending.Zero ? i16x8.splat(IMPOSSIBLE) : b0;
  let b2 = b1;
  let b3 = b1;
  let b4 = b1;
  let b5 = b1;
  let b6 = b1;
  let b7 = b1;
  for (let step = steps - 1, record = records + <usize>step * RECORD_BYTES; step >= 0; step--, record -= RECORD_BYTES) {
    const p = v128.load(record, 144);
    if (step < k) {
      // The best paths through the outer butterflies, for each message bit, are stored, or V8 would run out of registers.
      const outerOne = i16x8.max_s(better(record, 0, b4, 1, b0), better(record, 6, b3, 7, b7));
      v128.store(record, i16x8.max_s(better(record, 0, b0, 1, b4), better(record, 6, b7, 7, b3)));
      v128.store(record, outerOne, 16);
      const innerZero = i16x8.max_s(better(record, 3, b1, 2, b5), better(record, 4, b2, 5, b6));
      const innerOne = i16x8.max_s(better(record, 2, b1, 3, b5), better(record, 4, b6, 5, b2));
      const llrs = i16x8.sub_sat_s(
        survivor(v128.load(record), innerZero, p),
        survivor(innerOne, v128.load(record, 16), p),
      );
      storeFloats(out + <usize>step * ROW_BYTES, llrs, unit);
    }
    const outer = i16x8.add(v128.load(record, 128), p);
    const inner = i16x8.sub(v128.load(record, 128), p);
    const from1 = survivor(b4, b0, outer);
    b0 = survivor(b0, b4, outer);
    b4 = survivor(b2, b6, inner);
    const from5 = survivor(b6, b2, inner);
    b6 = survivor(b7, b3, outer);
    b7 = survivor(b3, b7, outer);
    b2 = survivor(b5, b1, inner);
    b3 = survivor(b1, b5, inner);
    b1 = from1;
    b5 = from5;
    if ((step & (STEPS_TO_NORMALISE - 1)) !== 0) continue;
    b1 = i16x8.sub(b1, b0);
    b2 = i16x8.sub(b2, b0);
    b3 = i16x8.sub(b3, b0);
    b4 = i16x8.sub(b4, b0);
    b5 = i16x8.sub(b5, b0);
    b6 = i16x8.sub(b6, b0);
    b7 = i16x8.sub(b7, b0);
    b0 = i16x8.splat(0);
  }
}

/** Max-log BCJR on eight frames. With `isKept`, the LLRs at `codeword` are those of the last step. */
export function lteStep(codeword: usize, message: usize, out: usize, isKept: bool): void {
  weighBits(message, -1, 0, k, LARGEST_MESSAGE);
  weighBits(codeword, 0, k, steps, LARGEST_MESSAGE);
  if (!isKept) weighBits(codeword, 1, 0, steps, LARGEST_PARITY);
  forward();
  backward(out);
}
