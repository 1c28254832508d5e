import type { Measurement } from "../../measure/measurement.js";
import { Lightest, packWords } from "../words.js";
import { LinearEncoder } from "./encoder.js";

export interface EncodingPlan {
  messages: number[][];
  most: number;
  keepsMessages?: boolean;
}

/** The ones that the codewords of one reply may have in all. */
const MOST_ONES = 2 ** 20;

/** Encodes some messages. Its `words` are the lightest, by default each with its own ones in place of its message. */
export const encoding: Measurement<EncodingPlan> = {
  isOneBatch: true,
  bind(link, { messages, most, keepsMessages }) {
    const encoder = new LinearEncoder(link);
    return (_, sums) => {
      const lightest = new Lightest(Infinity, most);
      for (let first = 0; first < messages.length; first += 32)
        for (const [i, ones] of encoder.encode(messages.slice(first, first + 32)).entries())
          lightest.add(ones.length, keepsMessages ? messages[first + i] : ones);
      let total = 0;
      const fitting = lightest.words.filter(({ weight }) => {
        total += weight;
        return total <= MOST_ONES;
      });
      sums.words = packWords(fitting);
    };
  },
};
