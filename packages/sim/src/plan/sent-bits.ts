import { PADDING } from "@polarweave/core/internal";
import { channelInterleaverOf, concatenationOf, lastCodeOf, outerOf } from "../link/stages.js";
import type { BuiltLink } from "./built-link.js";

/** Each slot takes the word of the bit that it carries, and padding that of the slot before it. */
function wordsOfSlots(slots: Int32Array, wordOf: (bit: number) => number): Int32Array {
  let word = 0;
  return slots.map((bit) => {
    if (bit !== PADDING) word = wordOf(bit);
    return word;
  });
}

/** The word that each sent bit of a period is counted with. A block's bits are shared out in the order of its message. */
export function wordsOfSentBits(link: BuiltLink): Int32Array {
  const [outer, { n, k }] = [outerOf(link).code, lastCodeOf(link).code];
  const [first, second] = [concatenationOf(link)?.interleaver.layout, channelInterleaverOf(link)?.layout];
  const words = first && wordsOfSlots(first.slots, (bit) => Math.floor(bit / outer.n));
  const wordOf = (bit: number): number => (words ? words[Math.floor((bit * k) / n)] : Math.floor(bit / n));
  return second
    ? wordsOfSlots(second.slots, wordOf)
    : new Int32Array(link.channelBitsPerPeriod).map((_, i) => wordOf(i));
}
