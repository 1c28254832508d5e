// The rules of 5G NR for the length of a polar code: 3GPP TS 38.212, 5.3.1 and 5.4.1.1. There `size` is K, which counts
// any CRC, `sent` is E and `n` is N.

/** The standard punctures up to this rate, and shortens above it. */
export const HIGHEST_PUNCTURED_RATE = 7 / 16;
export const SUB_BLOCKS = 32;
export const LONGEST_MOTHER = 1024;
const MOST_SENT = 8192;
const LOWEST_RATE = 1 / 8;

/** Table 5.4.1.1-1. */
const SUB_BLOCK_ORDER = [
  0, 1, 2, 4, 3, 5, 6, 7, 8, 16, 9, 17, 10, 18, 11, 19, 12, 20, 13, 21, 14, 22, 15, 23, 24, 25, 26, 28, 27, 29, 30, 31,
];

/** The least power of two that is `count` or more. */
export const powerHolding = (count: number): number => 2 ** Math.ceil(Math.log2(count));

/** Whether the standard has a code of these sizes, and so limits its mother code to LONGEST_MOTHER. */
export const isInStandard = (size: number, sent: number): boolean => size < LONGEST_MOTHER && sent <= MOST_SENT;

/** 5.3.1, without its upper limit. A few bits past a power of two are repeated, unless the rate is high. */
export function motherLengthOf(size: number, sent: number): number {
  const holding = powerHolding(sent);
  const repeatsFew = sent <= (9 / 8) * (holding / 2) && size / sent < 9 / 16;
  return Math.max(SUB_BLOCKS, Math.min(repeatsFew ? holding / 2 : holding, powerHolding(size / LOWEST_RATE)));
}

/** J(j): the position in x of bit j of the circular buffer. */
export function subBlockPosition(j: number, n: number): number {
  const width = n / SUB_BLOCKS;
  return SUB_BLOCK_ORDER[Math.floor(j / width)] * width + (j % width);
}

/** Puncturing weakens more positions of u than it ruins, so this many at the start are frozen too. */
export function weakenedCount(n: number, sent: number): number {
  return Math.ceil(sent >= (3 * n) / 4 ? (3 * n) / 4 - sent / 2 : (9 * n) / 16 - sent / 4);
}
