import type { Measurement } from "../../measure/measurement.js";
import { Lightest, onesOf, packWords, popcount, Tally } from "../words.js";
import { LinearEncoder } from "./encoder.js";

export interface EnumerationPlan {
  /** A batch has every value of this many message bits, and its number gives the others. */
  lowBits: number;
  most: number;
}

/** Weighs every codeword, in the order of a Gray code. */
export const enumeration: Measurement<EnumerationPlan> = {
  bind(link, { lowBits, most }) {
    const encoder = new LinearEncoder(link);
    const [{ rows, width, stride }, { k }] = [encoder.generator(), link.outer];
    const masks = Array.from({ length: encoder.k / k }, (_, word) => (2 ** k - 1) << (word * k));
    return ({ number }, sums) => {
      const [word, tally, lightest] = [new Int32Array(stride), new Tally(), new Lightest(Infinity, most)];
      const flip = (bit: number): void => {
        for (let i = 0; i < stride; i++) word[i] ^= rows[bit * stride + i];
      };
      for (const bit of onesOf(Int32Array.of(number))) flip(lowBits + bit);
      for (let step = 0; step < 1 << lowBits; step++) {
        if (step > 0) flip(31 - Math.clz32(step & -step));
        const message = word[width];
        if (message === 0) continue;
        let [weight, frames] = [0, 0];
        for (let i = 0; i < width; i++) weight += popcount(word[i]);
        for (const mask of masks) if (message & mask) frames++;
        tally.add(weight, 1, popcount(message), frames);
        if (weight <= lightest.limit) lightest.add(weight, onesOf(Int32Array.of(message)));
      }
      Object.assign(sums, tally.sums, { words: packWords(lightest.words) });
    };
  },
};
