// A small outer code as a plugin: Hamming codes, with syndrome decoding of hard decisions.
import { defineCode } from "@polarweave/core";
import { z } from "zod";

/** Counting positions from 1, the syndrome is the XOR of those that hold a 1, and names the bit in error. */
const syndromeOf = (word: Uint8Array): number => word.reduce((sum, bit, i) => sum ^ (bit * (i + 1)), 0);

export default defineCode({
  name: "hamming",
  summary: "A Hamming code, which corrects one error",
  options: z.object({ checks: z.int().min(2).max(12).default(4).describe("parity bits; n is 2^checks - 1") }),
  create({ checks }) {
    const n = 2 ** checks - 1;
    // Parity goes where the position is a power of two, and the message everywhere else.
    const carriers = [...Array(n).keys()].filter((i) => (i & (i + 1)) !== 0);
    return {
      n,
      k: carriers.length,
      encode(message) {
        const word = new Uint8Array(n);
        for (const [i, position] of carriers.entries()) word[position] = message[i];
        const syndrome = syndromeOf(word);
        for (let check = 0; check < checks; check++) word[2 ** check - 1] = (syndrome >> check) & 1;
        return word;
      },
      decode(llrs) {
        const word = Uint8Array.from(llrs, (llr) => Number(llr < 0));
        const syndrome = syndromeOf(word);
        if (syndrome > 0) word[syndrome - 1] ^= 1;
        return { bits: Uint8Array.from(carriers, (position) => word[position]) };
      },
    };
  },
});
