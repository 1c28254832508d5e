// The three ways from a channel on which failures are common to the real one. Each ends at the same error rate, but a ladder
// follows the failures that it starts with, and each starts with another kind. A position on a ladder is in dB.
import { type Arena, LANES, WORD_BYTES } from "@polarweave/core/internal";
import { loadKernel } from "../../engine/kernel.js";
import type { Level, Particles } from "./particles.js";

export type LadderName = "noise" | "tails" | "codewords";

export interface Ladder {
  /** The best position that it has. */
  top: number;
  /** It aims each particle at one of so many codewords. */
  aims: number;
  /** `esn0` is that of the real channel, and `aims` gives each particle's. */
  levelAt(position: number, esn0: number, aims: Int32Array): Level;
}

const BEST_ESN0 = 150;
/** In deviations. */
const KNEE = 2;

const factorAt = (position: number): number => 10 ** (-position / 20);

/** The position is the Es/N0 itself, so one run passes through a whole curve. It finds failures that need noise everywhere. */
const noise = (): Ladder => ({ top: BEST_ESN0, aims: 1, levelAt: (esn0) => ({ esn0 }) });

/** The tails of the noise are stretched, and then less and less. It finds failures that need a few large samples. */
function tails(arena: Arena, { channel }: Particles): Ladder {
  const kernel = loadKernel(arena);
  return {
    top: 0,
    aims: 1,
    levelAt: (position, esn0) => ({
      esn0,
      distort: (tile) => kernel.stretchTails(tile, channel.noiseRows, KNEE, factorAt(position)),
    }),
  };
}

/** The noise is stronger where one light codeword has its ones, and then less and less so. It finds the floor of those words. */
function codewords(arena: Arena, { channel }: Particles, words: readonly Int32Array[]): Ladder {
  const rows = words.map((word) => Int32Array.from(new Set([...word].flatMap(channel.noiseRowsOf))));
  return {
    top: 0,
    aims: words.length,
    levelAt: (position, esn0, aims) => ({
      esn0,
      distort(tile, first) {
        const [{ floats }, factor] = [arena, factorAt(position)];
        for (let lane = 0; lane < LANES; lane++)
          for (const row of rows[aims[first + lane]]) floats[tile / WORD_BYTES + row * LANES + lane] *= factor;
      },
    }),
  };
}

export const LADDERS: Record<LadderName, (arena: Arena, particles: Particles, words: readonly Int32Array[]) => Ladder> =
  { noise, tails, codewords };
