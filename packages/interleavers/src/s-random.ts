// Dolinar and Divsalar, "Weight distributions for turbo codes using random and nonrandom permutations", 1995.
import { createRandom, defineInterleaver, InputError, type InterleaverPlugin } from "@polarweave/core";
import { checkOptions, FIRST_REVISION } from "@polarweave/core/internal";
import { z } from "zod";
import { permutedLayout, permutedOptions } from "./permuted.js";
import { PointGrid } from "./point-grid.js";

/** Past this, the search would take more than a few seconds. */
const MAX_LENGTH = 2 ** 20;
/** Past this, a draw that fails takes too long, so no spread above the usual one is tried. */
const MAX_LENGTH_TO_WIDEN = 2 ** 16;
/** An output tries this many unused inputs before it turns to those of earlier outputs. */
const UNUSED_TRIES = 100;
/** A draw is given up after a count of tries and not after a time, so that every machine finds the same permutation. */
const [TRIES_AN_OUTPUT, SPARE_TRIES] = [16, 400_000];

/** The spread that a random draw usually reaches. */
const usualSpread = (k: number): number => Math.floor(Math.sqrt(k / 2));

/** Gives each output a random input that keeps the spread. Where none does, it exchanges with an earlier output. */
function draw(k: number, spread: number, seed: number): Int32Array | undefined {
  const random = createRandom("s-random interleaver", seed, spread);
  const below = (bound: number): number => Math.floor((random.uint32() / 2 ** 32) * bound);
  // From the current output on, it holds the unused inputs.
  const order = new Int32Array(k).map((_, i) => i);
  const placed = new PointGrid(k, spread);
  let triesLeft = TRIES_AN_OUTPUT * k + SPARE_TRIES;
  for (let output = 0; output < k; output++) {
    for (let tries = 0; ; tries++) {
      if (triesLeft-- === 0) return undefined;
      const unused = output + below(k - output);
      const input = order[unused];
      order[unused] = order[output];
      order[output] = input;
      if (placed.hasRoom(output, input)) break;
      if (tries < UNUSED_TRIES) continue;
      const earlier = below(output);
      const taken = order[earlier];
      placed.remove(earlier);
      const isExchanged = placed.hasRoom(earlier, input);
      if (isExchanged) [order[earlier], order[output]] = [input, taken];
      placed.add(earlier, order[earlier]);
      if (isExchanged && placed.hasRoom(output, taken)) break;
    }
    placed.add(output, order[output]);
  }
  return order;
}

/** Goes down from the usual spread until a draw succeeds, or up from it until one fails. */
function largestDraw(k: number, seed: number): { spread: number; order: Int32Array } {
  let spread = usualSpread(k);
  let order = draw(k, spread, seed);
  const stride = Math.max(1, Math.floor(spread / 32));
  while (order) {
    const wider = k <= MAX_LENGTH_TO_WIDEN && draw(k, spread + stride, seed);
    if (!wider) return { spread, order };
    [spread, order] = [spread + stride, wider];
  }
  while (!order) order = draw(k, --spread, seed);
  return { spread, order };
}

function orderOf(k: number, spread: number | undefined, seed: number, tell?: (message: string) => void): Int32Array {
  if (k > MAX_LENGTH) throw new InputError(`s-random permutes at most ${MAX_LENGTH} units, and not ${k}.`);
  if (k === 1) return new Int32Array(1);
  const usual = spread !== undefined && spread <= usualSpread(k) && draw(k, spread, seed);
  if (usual) return usual;
  const largest = largestDraw(k, seed);
  if (spread === undefined) tell?.(`it takes spread=${largest.spread} for k = ${k}.`);
  if (spread === undefined || spread === largest.spread) return largest.order;
  if (spread < largest.spread) return draw(k, spread, seed) ?? largest.order;
  // Any spread + 1 neighbours must lie spread + 1 apart.
  const cause = spread * (spread + 1) >= k ? "no permutation has" : "a quick search finds no permutation with";
  throw new InputError(
    `for k = ${k}, ${cause} spread=${spread}. The largest that can be had quickly is spread=${largest.spread}.`,
  );
}

/** A random permutation in which inputs within `spread` of each other are sent further apart than that. */
export const sRandom: InterleaverPlugin<{ spread?: number; seed?: number; depth?: number; unit?: number }> =
  defineInterleaver({
    name: "s-random",
    summary: "A random permutation that sends neighbours far apart, for turbo codes",
    revision: FIRST_REVISION,
    madeFor: "parallel",
    options: z.object({
      spread: z
        .int()
        .min(0)
        .optional()
        .describe("inputs within this of each other are sent further apart; by default the most that is soon found"),
      seed: z.int().default(1).describe("chooses the permutation"),
      ...permutedOptions,
    }),
    layout(geometry, options, context) {
      const { spread, seed = 1, ...period } = checkOptions(sRandom, options);
      return permutedLayout(geometry, period, (k) => orderOf(k, spread, seed, (message) => context?.warn(message)));
    },
  });
