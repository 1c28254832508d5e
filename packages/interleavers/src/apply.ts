import type { Layout } from "@polarweave/core";
import { checkBits, checkLlrs, PADDING } from "@polarweave/core/internal";

const bitsIn = ({ slots }: Layout): number => slots.reduce((count, bit) => count + Number(bit !== PADDING), 0);

/** Turns the words of a period, end to end, into the messages of its blocks, end to end. */
export function interleave(layout: Layout, words: ArrayLike<number>): Uint8Array {
  checkBits("The period", words, bitsIn(layout));
  return Uint8Array.from(layout.slots, (bit) => (bit === PADDING ? 0 : words[bit]));
}

/** Turns a value for each slot, such as an LLR, back into the order of the words. Padding is dropped. */
export function deinterleave(layout: Layout, values: ArrayLike<number>): Float32Array {
  checkLlrs("The period", values, layout.slots.length);
  const words = new Float32Array(bitsIn(layout));
  layout.slots.forEach((bit, slot) => {
    if (bit !== PADDING) words[bit] = values[slot];
  });
  return words;
}
