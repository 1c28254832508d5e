// When each bit of a layout is sent, period after period. Layouts are repeated and composed in this form.
import type { Layout } from "./contracts.js";
import { gcd } from "./gcd.js";
import { PADDING } from "./layout.js";
import { extentsOf } from "./layout-cost.js";

/** The inverse of a layout, unwrapped. */
export interface Timing {
  /** The slot of each bit of each word. That of a cyclic layout may lie in the period before or after. */
  times: Int32Array;
  /** Slots in a period. */
  period: number;
}

export const lcm = (a: number, b: number): number => (a / gcd(a, b)) * b;

/** The remainder, from 0 even for a negative value. */
export const wrapped = (value: number, period: number): number => value - Math.floor(value / period) * period;

export function timingOf(layout: Layout, wordBits: number): Timing {
  const { outerWords, slots, cyclic } = layout;
  const [times, period] = [new Int32Array(outerWords * wordBits), slots.length];
  slots.forEach((bit, slot) => {
    if (bit !== PADDING) times[bit] = slot;
  });
  if (!cyclic) return { times, period };
  const { firsts } = extentsOf(layout, wordBits);
  firsts.forEach((first, word) => {
    // Of the turns of the circle, a word starts in the one nearest to where it would if the words came evenly.
    const start = first + period * Math.round((firsts[0] + (word * period) / outerWords - first) / period);
    for (let bit = word * wordBits; bit < (word + 1) * wordBits; bit++)
      times[bit] = start + wrapped(times[bit] - first, period);
  });
  return { times, period };
}

/** The slot of any bit of the endless stream of words. */
export const timeOf = ({ times, period }: Timing, bit: number): number =>
  times[wrapped(bit, times.length)] + Math.floor(bit / times.length) * period;

/** So many periods as one layout. Only its two ends wrap around, so it is still the same endless interleaver. */
export function tiled(timing: Timing, wordBits: number, copies: number, cyclic: boolean): Layout {
  const [bits, slots] = [copies * timing.times.length, new Int32Array(copies * timing.period).fill(PADDING)];
  for (let bit = 0; bit < bits; bit++) slots[wrapped(timeOf(timing, bit), slots.length)] = bit;
  return { outerWords: bits / wordBits, slots, cyclic };
}

/** The first and the last slot of each word. */
export function spansOf({ times }: Timing, wordBits: number): { firsts: Int32Array; lasts: Int32Array } {
  const firsts = new Int32Array(times.length / wordBits).map((_, word) => times[word * wordBits]);
  const lasts = firsts.slice();
  times.forEach((time, bit) => {
    const word = Math.floor(bit / wordBits);
    firsts[word] = Math.min(firsts[word], time);
    lasts[word] = Math.max(lasts[word], time);
  });
  return { firsts, lasts };
}

/** How many periods make a circle of which a word spans at most half, so that it never meets itself. */
export const copiesAround = (span: number, period: number): number => Math.ceil((2 * span) / period);
