import { type Channel, defineChannel, InputError } from "@polarweave/core";
import { FIRST_REVISION, within } from "@polarweave/core/internal";
import { z } from "zod";
import { bhattacharyyaOfFlips } from "../discrete.js";
import { type FlipSource, flippingChannel } from "../flips.js";
import { type ErrorTrace, MAX_TRACE_BITS, MAX_TRACE_BYTES, readErrorTrace } from "./read.js";

/** The index of the first position from `bit` on. */
function firstFrom(positions: Float64Array, bit: number): number {
  let [low, high] = [0, positions.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (positions[middle] < bit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Its memory is the number of the next bit. A period that is not told where it starts follows the last one. */
function replayOf({ positions, length }: ErrorTrace): FlipSource {
  let next = 0;
  return {
    start: (_, firstBit = next) => firstBit,
    walk(first, bits, _, flip) {
      next = first + bits;
      if (next > length) throw new InputError(`The trace ends after ${length} bits.`);
      for (let i = firstFrom(positions, first); i < positions.length && positions[i] < next; i++)
        flip(positions[i] - first);
      return next;
    },
  };
}

/** Where threads can share memory, they then need no copy of the positions for each link. */
function shared(positions: Float64Array): Float64Array {
  if (typeof SharedArrayBuffer !== "function") return positions.slice();
  const copy = new Float64Array(new SharedArrayBuffer(positions.byteLength));
  copy.set(positions);
  return copy;
}

export const trace = defineChannel({
  name: "trace",
  summary: "Replays measured errors from a file, once",
  revision: FIRST_REVISION,
  parameter: "p",
  options: z.object({
    file: z.string().min(1).describe("0s and 1s, or the positions of the errors"),
    length: z
      .int("expected a whole number of bits from 1 to 1e15")
      .min(1)
      .max(MAX_TRACE_BITS)
      .optional()
      .describe("the bits observed, for a list of positions"),
    base: z.literal([0, 1]).optional().describe("the position of the first bit"),
  }),
  prepare({ file, ...options }, context): ErrorTrace {
    const content = context.readFile(file, MAX_TRACE_BYTES);
    const warn = (message: string): void => context.warn(`${file}: ${message}`);
    const { positions, length } = within(file, () => readErrorTrace(content, { ...options, warn }));
    if (positions.length > length / 2)
      throw new InputError(`${file}: ${positions.length} of its ${length} bits are wrong. A 1 must mark an error.`);
    return { positions: shared(positions), length };
  },
  ownValue: (_, { positions, length }) => positions.length / length,
  recordedBits: (_, { length }) => length,
  bhattacharyya: bhattacharyyaOfFlips,
  create: (p, _, recorded): Channel => flippingChannel(replayOf(recorded), p),
});
