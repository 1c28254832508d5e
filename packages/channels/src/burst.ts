import { type ChainStep, type Channel, createRandom, defineChannel, InputError } from "@polarweave/core";
import {
  type Arena,
  type BatchChannel,
  CERTAIN,
  checkOptions,
  FIRST_REVISION,
  LANES,
  llrsAt,
  loadTileKernel,
  tilesFor,
  WORD_BYTES,
} from "@polarweave/core/internal";
import { z } from "zod";
import { bhattacharyyaOfFlips, discreteTraits, llrOfFlips } from "./discrete.js";
import { Gilbert } from "./gilbert.js";
import { withBatchPath } from "./kernel.js";
import { methodsWithMemory } from "./periods.js";

const LONGEST = 1e9;
const USUAL_DENSITY = 0.5;

/** How errors or erasures come in bursts. */
export interface BurstOptions {
  /** The mean bit error rate, or the share of erased bits. */
  p: number;
  /** The mean length of a burst, in bits. The default is 16. */
  length?: number;
  /** The chance that a bit in a burst is flipped. The default is 0.5. */
  density?: number;
  /** Erases every bit of a burst instead. The default is false. */
  erasures?: boolean;
}

function chainFor({ p, length, density: given, erasures }: Required<BurstOptions>): Gilbert {
  if (erasures && given !== USUAL_DENSITY && given !== 1)
    throw new InputError("erasures=true erases all of a burst, so leave density out.");
  const density = erasures ? 1 : given;
  // Bursts are at least one bit apart.
  const most = (density * length) / (length + 1);
  if (p >= 0 && p <= most) return new Gilbert(p / density, length, density);
  const bursts = `bursts of mean length ${length}${erasures ? "" : ` and density ${density}`}`;
  const digits = 10 ** (3 - Math.floor(Math.log10(most)));
  throw new InputError(`p = ${p} is out of reach: ${bursts} allow p from 0 to ${Math.floor(most * digits) / digits}.`);
}

/** An erasure is +0, since a signed zero would tell the bit. */
const struck = (llr: number, erases: boolean): number => (erases ? 0 : -llr);

function bind(arena: Arena, chain: Gilbert, magnitude: number, erases: boolean): BatchChannel {
  const tiles = loadTileKernel(arena);
  let [random, next, states] = [createRandom(), 0, [false]];
  return {
    reseed(stream, { periods }) {
      [random, next, states] = [stream, 0, Array.from({ length: periods }, () => chain.start(stream))];
    },
    transmit(bits, llrs, length, frames) {
      tiles.expand(bits, llrs, tilesFor(frames) * length, magnitude);
      const { floats } = arena;
      for (let frame = 0; frame < frames; frame++, next++) {
        const [first, period] = [llrsAt(llrs, length, frame) / WORD_BYTES + (frame % LANES), next % states.length];
        states[period] = chain.walk(states[period], length, random, (position) => {
          floats[first + position * LANES] = struck(floats[first + position * LANES], erases);
        });
      }
    },
  };
}

/** A Gilbert channel: no errors outside its bursts. The receiver knows only p, or which bits are erased. */
export function createBurst({ p, ...options }: BurstOptions): Channel {
  const settings = checkOptions(burst, options);
  const chain = chainFor({ ...settings, p });
  const erases = settings.erasures;
  const magnitude = erases ? CERTAIN : llrOfFlips(p);
  let isBad = false;
  const methods = methodsWithMemory(
    (random) => {
      isBad = chain.start(random);
    },
    (bits, random) => {
      const llrs = Float32Array.from(bits, (bit) => (bit ? -magnitude : magnitude));
      isBad = chain.walk(isBad, bits.length, random, (position) => {
        llrs[position] = struck(llrs[position], erases);
      });
      return llrs;
    },
  );
  // The receiver knows p, so above 1/2 it takes each bit for the other.
  const steps = (): ChainStep[] => chain.steps().map((step) => ({ ...step, errors: step.errors ^ Number(p > 0.5) }));
  return withBatchPath(
    methods,
    discreteTraits(erases),
    (arena) => bind(arena, chain, magnitude, erases),
    erases ? undefined : steps,
  );
}

export const burst = defineChannel({
  name: "burst",
  summary: "Errors or erasures in bursts, at a mean rate of p",
  revision: FIRST_REVISION,
  parameter: "p",
  options: z.object({
    length: z
      .number(`expected a mean length from 1 to ${LONGEST} bits`)
      .min(1)
      .max(LONGEST)
      .default(16)
      .describe("the mean burst, in bits"),
    density: z
      .number("expected a probability above 0 and up to 1")
      .gt(0)
      .max(1)
      .default(USUAL_DENSITY)
      .describe("the chance that a bit in a burst is flipped"),
    erasures: z.boolean().default(false).describe("a burst erases all its bits"),
  }),
  bhattacharyya: (p, { erasures }) => (erasures ? p : bhattacharyyaOfFlips(p)),
  create: (p, options): Channel => createBurst({ ...options, p }),
});
