import type { Measurement } from "../../measure/measurement.js";
import { Lightest, packWords } from "../words.js";
import { LinearEncoder } from "./encoder.js";

export interface EncodingPlan {
  messages: number[][];
  most: number;
}

/** The ones that the codewords of one reply may have in all. */
const MOST_ONES = 2 ** 20;

/** Encodes some messages. Its `words` are the lightest, each with the ones of its codeword in place of its message. */
export const encoding: Measurement<EncodingPlan> = {
  isOneBatch: true,
  bind(link, { messages, most }) {
    const encoder = new LinearEncoder(link);
    return (_, sums) => {
      const lightest = new Lightest(Infinity, most);
      for (let first = 0; first < messages.length; first += 32)
        for (const ones of encoder.encode(messages.slice(first, first + 32))) lightest.add(ones.length, ones);
      let total = 0;
      const fitting = lightest.words.filter(({ weight }) => {
        total += weight;
        return total <= MOST_ONES;
      });
      sums.words = packWords(fitting);
    };
  },
};
