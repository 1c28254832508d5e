// The lightest words of a polar code: Bardet, Dragoi, Otmani and Tillich, "Algebraic properties of polar codes from a
// new polynomial formalism", 2016. Row i has its ones where each bit that is 0 in i is 0. The words of that weight whose
// first row it is set each such bit to an affine function of the lower bits that are 1 in i. Each is kept only if the
// encoder gives it, which allows for a CRC, and for a set that breaks the partial order.
import type { KroneckerStructure } from "@polarweave/core/internal";
import type { Measurement } from "../../measure/measurement.js";
import { onesOf, packWords, popcount, type Word } from "../words.js";
import { LinearEncoder } from "./encoder.js";

export const CANDIDATES_PER_BATCH = 2048;

/** The rows of least weight, each with the number of words that it leads. */
export function orbitsOf({ rows }: KroneckerStructure, n: number): { row: number; size: number }[] {
  const least = rows.reduce((fewest, row) => Math.min(fewest, popcount(row)), Infinity);
  const sizeOf = (row: number): number =>
    onesOf(Int32Array.of(~row & (n - 1))).reduce((size, bit) => size * 2 ** (1 + popcount(row % (1 << bit))), 1);
  return rows.filter((row) => popcount(row) === least).map((row) => ({ row, size: sizeOf(row) }));
}

/** The ones of a word that a row leads. The bits of `index` are the coefficients of its affine functions. */
function wordOf(row: number, index: number, n: number): number[] {
  let [offset, rest] = [0, index];
  const directions: number[] = [];
  for (let bit = 1; bit < n; bit *= 2) {
    if (row & bit) {
      directions.push(bit);
      continue;
    }
    for (let i = 0; i < directions.length; i++, rest >>= 1) directions[i] |= bit * (rest & 1);
    offset |= bit * (rest & 1);
    rest >>= 1;
  }
  const ones = [offset];
  for (const direction of directions) for (let i = ones.length - 1; i >= 0; i--) ones.push(ones[i] ^ direction);
  return ones.sort((a, b) => a - b);
}

const LOWER_HALVES = [0x55555555, 0x33333333, 0x0f0f0f0f, 0x00ff00ff, 0x0000ffff];

/** Multiplies packed bits by F^(kron m), which is its own inverse. */
function transform(bits: Int32Array): void {
  for (let level = 0; level < 5; level++)
    for (let i = 0; i < bits.length; i++) bits[i] ^= (bits[i] >>> (1 << level)) & LOWER_HALVES[level];
  for (let half = 1; half < bits.length; half *= 2)
    for (let i = 0; i < bits.length; i++) if (!(i & half)) bits[i] ^= bits[i | half];
}

/** Finds the codewords among a batch of those candidates. */
export const kroneckerWords: Measurement<KroneckerStructure> = {
  bind(link, structure) {
    const encoder = new LinearEncoder(link);
    const { n, k } = encoder;
    const [orbits, bits, bitAt] = [
      orbitsOf(structure, n),
      new Int32Array(Math.ceil(n / 32)),
      new Int32Array(n).fill(-1),
    ];
    for (let i = 0; i < k; i++) bitAt[structure.rows[i]] = i;
    const messageOf = (ones: number[]): number[] => {
      bits.fill(0);
      for (const one of ones) bits[one >> 5] |= 1 << one;
      if (!structure.systematic) transform(bits);
      return onesOf(bits)
        .map((one) => bitAt[one])
        .filter((bit) => bit >= 0);
    };
    return ({ number }, sums) => {
      const candidates: number[][] = [];
      let index = number * CANDIDATES_PER_BATCH;
      for (const { row, size } of orbits) {
        for (; index < size && candidates.length < CANDIDATES_PER_BATCH; index++)
          candidates.push(wordOf(row, index, n));
        index = Math.max(0, index - size);
      }
      const messages = candidates.map(messageOf);
      const words = encoder.encode(messages).flatMap((ones, i): Word[] => {
        const isSame = ones.length === candidates[i].length && ones.every((one, j) => one === candidates[i][j]);
        return isSame ? [{ weight: ones.length, message: messages[i] }] : [];
      });
      sums.words = packWords(words);
    };
  },
};
