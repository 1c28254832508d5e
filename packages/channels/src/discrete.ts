import { type Channel, type ChannelTraits, defineChannel, type ErrorChain, InputError } from "@polarweave/core";
import { CERTAIN } from "@polarweave/core/internal";
import { memorylessChannel } from "./memoryless.js";

/** For bits that are flipped with probability p. */
export const llrOfFlips = (p: number): number => Math.max(-CERTAIN, Math.min(CERTAIN, Math.log((1 - p) / p)));
export const bhattacharyyaOfFlips = (p: number): number => 2 * Math.sqrt(p * (1 - p));

export const discreteTraits = (erases: boolean): ChannelTraits => ({ isHard: !erases, erases, isSymmetric: true });

function discreteChannel(p: number, magnitude: number, erases: boolean): Channel {
  if (!(p >= 0 && p <= 1)) throw new InputError(`p is a probability, from 0 to 1, but is ${p}.`);
  // The receiver knows p, so above 1/2 it takes each bit for the other. At 1/2 it can only guess.
  const wrong = Math.min(p, 1 - p);
  const chain: ErrorChain = () => [1 - wrong, wrong].map((chance, errors) => ({ from: 0, to: 0, errors, chance }));
  return memorylessChannel(
    discreteTraits(erases),
    (kernel, state, bits, llrs, rows) => kernel.transmitDiscrete(state, bits, llrs, rows, p, magnitude, erases),
    erases ? undefined : chain,
  );
}

/** The binary erasure channel. An erased bit has the LLR 0, and any other a large finite one. */
export function createBec({ p }: { p: number }): Channel {
  return discreteChannel(p, CERTAIN, true);
}

/** The binary symmetric channel, which flips each bit with probability p. The receiver knows p. */
export function createBsc({ p }: { p: number }): Channel {
  return discreteChannel(p, llrOfFlips(p), false);
}

export const bec = defineChannel({
  name: "bec",
  summary: "Erases each bit with probability p",
  revision: 1,
  parameter: "p",
  create: (p) => createBec({ p }),
});

export const bsc = defineChannel({
  name: "bsc",
  summary: "Flips each bit with probability p",
  revision: 1,
  parameter: "p",
  bhattacharyya: bhattacharyyaOfFlips,
  create: (p) => createBsc({ p }),
});
