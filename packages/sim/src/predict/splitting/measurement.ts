import { createRandom } from "@polarweave/core";
import type { Measurement } from "../../measure/measurement.js";
import { LADDERS, type LadderName } from "./ladders.js";
import { Particles } from "./particles.js";
import { Replica } from "./replica.js";
import { RUNG_FIELDS } from "./rungs.js";

export interface LadderPlan {
  ladder: LadderName;
  /** The light codewords that it aims at. */
  words: readonly Int32Array[];
  /** A replica ends after so many periods. */
  mostDecodes: number;
}

/** With fewer of its particles near their own words, a ladder has found failures that the other ladders see better. */
const LEAST_SHARE = 1 / 8;

/** The share of the particles that are nearer to the word that they were aimed at than to any other. */
function shareOnAim(particles: Particles, { aims }: Replica, words: readonly Int32Array[]): number {
  const onAim = aims.filter((aim, particle) => {
    const margins = particles.marginsOf(particle);
    const marginOf = (word: Int32Array): number => {
      let sum = 0;
      for (let i = 0; i < word.length; i++) sum += margins[word[i]];
      return sum;
    };
    const own = marginOf(words[aim]);
    return words.every((word) => marginOf(word) >= own);
  });
  return onAim.length / aims.length;
}

/**
 * A batch is one replica, with a particle for each period. Its sums are a list for each field of its rungs. The ladder of
 * noise gives them all, and the others only the last, if that is on the real channel.
 */
export const splitting: Measurement<LadderPlan> = {
  bind(link, { ladder: name, words, mostDecodes }) {
    const particles = new Particles(link);
    const ladder = LADDERS[name](link.arena, particles, words);
    return ({ value, seed, number }, sums) => {
      const isCurve = name === "noise";
      const replica = new Replica(particles, ladder, value, createRandom("splitting", name, seed, number));
      const hasArrived = replica.run(isCurve ? value : 0, mostDecodes);
      const rungs = isCurve ? replica.rungs : replica.rungs.slice(-1).filter(() => hasArrived);
      if (rungs.length > 0 && words.length > 1) {
        // Each failure is nearest to one word. So those of all the words are that many times those of a random one.
        particles.decode(replica.levelAt(0));
        const share = shareOnAim(particles, replica, words);
        for (const field of ["words", "bits"] as const)
          rungs[0][field] *= share < LEAST_SHARE ? 0 : share * words.length;
      }
      for (const field of RUNG_FIELDS) sums[field] = rungs.map((rung) => rung[field]);
      sums.spent = [particles.decodes, particles.failures];
    };
  },
};
