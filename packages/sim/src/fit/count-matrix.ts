// A stretch of a chain, with the errors in it counted. Stretches that follow one another multiply as polynomials do.
import { timesPower } from "./matrices.js";

/**
 * Term k is a matrix of `rows` by `states`: the chance of going from each state to each with k errors. A stretch that
 * starts from given chances has one row.
 */
export interface CountMatrix {
  rows: number;
  states: number;
  terms: Float64Array;
}

export function countMatrix(states: number, ...terms: Float64Array[]): CountMatrix {
  const all = new Float64Array(terms.length * terms[0].length);
  for (const [k, term] of terms.entries()) all.set(term, k * term.length);
  return { rows: terms[0].length / states, states, terms: all };
}

/** One stretch and then another. Counts above `most` are added to term `most`. */
export function joined({ rows, states, terms: a }: CountMatrix, { terms: b }: CountMatrix, most: number): CountMatrix {
  const [sizeA, sizeB] = [rows * states, states * states];
  const [termsA, termsB] = [(a.length / sizeA) | 0, (b.length / sizeB) | 0];
  const c = new Float64Array((Math.min(most, termsA + termsB - 2) + 1) * sizeA);
  // All the terms of b from each on, for the counts that reach `most`.
  const tails = b.slice();
  for (let at = b.length - sizeB - 1; at >= 0; at--) tails[at] += tails[at + sizeB];
  for (let p = 0; p < termsA; p++) {
    for (let q = 0; q < termsB && p + q <= most; q++) {
      const right = p + q === most ? tails : b;
      for (let i = 0; i < sizeA; i += states) {
        for (let j = 0; j < states; j++) {
          let total = 0;
          for (let k = 0; k < states; k++) total += a[p * sizeA + i + k] * right[q * sizeB + k * states + j];
          c[(p + q) * sizeA + i + j] += total;
        }
      }
    }
  }
  return { rows, states, terms: c };
}

/** `start`, and then `stretch` so many times. */
export const repeated = (start: CountMatrix, stretch: CountMatrix, times: number, most: number): CountMatrix =>
  timesPower(start, stretch, times, (a, b) => joined(a, b, most));

/** The chance of each count from 0 to `most`, from one row. */
export function distributionOf({ rows, states, terms }: CountMatrix, row: number, most: number): Float64Array {
  const chances = new Float64Array(most + 1);
  for (let k = 0, at = row * states; at < terms.length; k++, at += rows * states)
    for (let j = 0; j < states; j++) chances[k] += terms[at + j];
  return chances;
}
