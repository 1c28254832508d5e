// The paper's Table I. For an information column i, A_i is the information rows of the generator with a 1 in that
// column. The coupling coefficient is P(another bit of A_i is wrong | bit i is wrong).

import { bitsAt, LANES } from "@polarweave/core/internal";
import { receiverFor } from "../engine/receivers/table.js";
import { Transmitter } from "../engine/transmitter.js";
import { add, listIn } from "../schedule/sums.js";
import { type Measurement, randomOf } from "./measurement.js";

export interface CouplingPlan {
  /** The length of u, and the indices in it of the message positions. */
  n: number;
  indices: readonly number[];
  /** The message positions among which correlations are wanted. */
  watched: readonly number[];
}

function popcount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * Counts the `frames`, and of them those in which each position has `errors`, has them `coupled` with another of its
 * rows, and has them `joint` with each other watched position.
 */
export const errorCoupling: Measurement<CouplingPlan> = {
  bind(link, { n, indices, watched }) {
    const [{ arena, words }, { length: k }] = [link, indices];
    const [transmitter, receiver] = [new Transmitter(link), receiverFor(link)];
    const [own, above] = [new Int32Array(n), new Int32Array(n)];
    return (batch, sums) => {
      receiver.receive(transmitter.send(batch, randomOf(batch)), {});
      add(sums, "frames", words);
      const [errors, coupled] = [listIn(sums, "errors", k), listIn(sums, "coupled", k)];
      const joint = listIn(sums, "joint", watched.length ** 2);
      for (let first = 0; first < words; first += LANES) {
        const [sent, decoded] = [transmitter.messages, receiver.decoded.bits].map((bits) =>
          arena.wordsAt(bitsAt(bits, k, first), k),
        );
        const inUse = 2 ** Math.min(LANES, words - first) - 1;
        // For each message position, the lanes in which it is wrong.
        const wrong = sent.map((word, i) => (word ^ decoded[i]) & inUse);
        if (wrong.every((lanes) => lanes === 0)) continue;
        for (let i = 0; i < k; i++) own[indices[i]] = wrong[i];
        // Row r has a 1 in column i when r has every bit of i. above[i] gathers all such r but i itself.
        above.fill(0);
        for (let bit = 1; bit < n; bit *= 2)
          for (let i = 0; i < n; i++) if (!(i & bit)) above[i] |= above[i | bit] | own[i | bit];
        for (let i = 0; i < k; i++) {
          errors[i] += popcount(wrong[i]);
          coupled[i] += popcount(wrong[i] & above[indices[i]]);
        }
        watched.forEach((position, a) => {
          if (wrong[position] === 0) return;
          for (let b = 0; b < watched.length; b++)
            joint[a * watched.length + b] += popcount(wrong[position] & wrong[watched[b]]);
        });
      }
    };
  },
};
