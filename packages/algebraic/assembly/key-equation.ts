// Where the errors of a word are, and what they are, from its syndromes. Reed-Solomon and BCH codes share it.
// A place is a power of x: 0 for the last symbol of a word. The locator has a root at the inverse of each place's power.
import { item, setItem } from "../../core/assembly/lanes";
import { layOutSearch, searchRoots } from "./chien";
import { exponentTimes, logOf, order, over, power, reduced, solveQuadratic, times } from "./field";

/** The places of the erasures, as `locate` takes them, and then of all errors and erasures, as it leaves them. */
export let places: usize = 0;
let length = 0;
let locator: usize = 0;
/** The locator before it last grew, and room to keep the present one while it grows. */
let earlier: usize = 0;
let spare: usize = 0;

/** For words of `symbols` symbols and up to `checks` syndromes. Returns where its memory ends. */
export function layOutSolver(symbols: i32, checks: i32, start: usize): usize {
  const bytes = (<usize>(checks + 2)) << 2;
  length = symbols;
  places = start;
  locator = places + bytes;
  earlier = locator + bytes;
  spare = earlier + bytes;
  return layOutSearch(symbols, spare + bytes);
}

// @inline
function copyTerms(from: usize, to: usize, degree: i32): void {
  for (let j = 0; j <= degree; j++) setItem(to, j, item(from, j));
}

function startFromErasures(count: i32, erasures: i32): void {
  setItem(locator, 0, 1);
  for (let j = 1; j <= count; j++) setItem(locator, j, 0);
  for (let e = 0; e < erasures; e++) {
    const place = item(places, e);
    for (let j = e + 1; j > 0; j--) setItem(locator, j, item(locator, j) ^ power(logOf(item(locator, j - 1)) + place));
  }
  copyTerms(locator, earlier, erasures);
}

/** Coefficient `r` of the product of the locator and the syndromes. */
// @inline
function convolved(syndromes: usize, r: i32, degree: i32): i32 {
  let sum = 0;
  for (let j = min(r, degree); j >= 0; j--) sum ^= times(item(locator, j), item(syndromes, r - j));
  return sum;
}

/**
 * Massey, "Shift-Register Synthesis and BCH Decoding", started from the locator of the erasures. Returns the degree of
 * the locator. In a binary code every second discrepancy is 0, so `stride` is 2.
 */
function berlekampMassey(syndromes: usize, count: i32, erasures: i32, stride: i32): i32 {
  startFromErasures(count, erasures);
  let degree = erasures;
  let earlierDegree = erasures;
  let earlierDiscrepancy = 1;
  for (let r = erasures, shift = 1; r < count; r += stride, shift += stride) {
    const discrepancy = convolved(syndromes, r, degree);
    if (discrepancy === 0) continue;
    const grows = 2 * degree <= r + erasures;
    if (grows) copyTerms(locator, spare, degree);
    const scale = logOf(over(discrepancy, earlierDiscrepancy));
    for (let j = 0; j <= earlierDegree; j++) {
      setItem(locator, j + shift, item(locator, j + shift) ^ power(scale + logOf(item(earlier, j))));
    }
    if (!grows) continue;
    const kept = spare;
    spare = earlier;
    earlier = kept;
    earlierDegree = degree;
    earlierDiscrepancy = discrepancy;
    degree = r + 1 + erasures - degree;
    shift = 0;
  }
  return degree;
}

/** Whether the locator has as many roots within the word as its degree. One and two need no search. */
function hasAllRoots(degree: i32): bool {
  if (degree === 0) return true;
  if (degree > 2) return searchRoots(locator, degree, places) === degree;
  const sum = item(locator, 1);
  if (sum === 0) return false;
  // Two roots are sum y and sum (y + 1), where y^2 + y is their product over the square of their sum.
  const y = degree === 1 ? 1 : solveQuadratic(over(item(locator, 2), times(sum, sum)));
  setItem(places, 0, logOf(times(sum, y)));
  setItem(places, 1, logOf(times(sum, y ^ 1)));
  return item(places, 0) < length && (degree === 1 || item(places, 1) < length);
}

/** Fills `places`, and returns how many there are, or -1 if 2 errors + erasures would be more than `count`. */
export function locate(syndromes: usize, count: i32, erasures: i32, isBinary: bool): i32 {
  const degree = berlekampMassey(syndromes, count, erasures, isBinary ? 2 : 1);
  return 2 * degree - erasures <= count && hasAllRoots(degree) ? degree : -1;
}

/** Readies `errorAt`, after `locate` has found `degree` places. */
export function prepareEvaluator(syndromes: usize, degree: i32): void {
  for (let r = 0; r < degree; r++) setItem(spare, r, convolved(syndromes, r, degree));
}

/** Forney's formula. `firstRoot` is the exponent at which the first syndrome was taken. */
export function errorAt(place: i32, degree: i32, firstRoot: i32): i32 {
  const inverse = reduced(order - place);
  let evaluator = 0;
  let derivative = 0;
  for (let j = 0, exponent = 0; j < degree; j++, exponent = reduced(exponent + inverse)) {
    evaluator ^= power(logOf(item(spare, j)) + exponent);
    if ((j & 1) === 0) derivative ^= power(logOf(item(locator, j + 1)) + exponent);
  }
  return power(logOf(over(evaluator, derivative)) + exponentTimes(place, reduced(order + 1 - firstRoot)));
}
