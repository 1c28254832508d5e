// The two paths of a channel that only flips bits, and can name them without visiting the others.
import { type Channel, createRandom, type ErrorChain, type Random } from "@polarweave/core";
import {
  type Arena,
  type BatchChannel,
  LANES,
  llrsAt,
  loadTileKernel,
  tilesFor,
  WORD_BYTES,
} from "@polarweave/core/internal";
import { discreteTraits, llrOfFlips } from "./discrete.js";
import { withBatchPath } from "./kernel.js";
import { methodsWithMemory } from "./periods.js";

/** Says which bits are flipped. Its memory from one block to the next is one number. */
export interface FlipSource {
  /** The memory at the start of a period, before which a point has sent `firstBit` bits. */
  start(random: Random, firstBit?: number): number;
  /** Goes through `bits` bits, and returns the memory after them. */
  walk(memory: number, bits: number, random: Random, flip: (position: number) => void): number;
}

function bind(arena: Arena, source: FlipSource, magnitude: number): BatchChannel {
  const tiles = loadTileKernel(arena);
  let [random, next, periods, blocks, before] = [createRandom(), 0, 1, 1, 0];
  const memories: number[] = [];
  return {
    reseed(stream, batch) {
      [random, next, periods] = [stream, 0, batch.periods];
      [blocks, before] = [batch.frames / periods, (batch.number ?? 0) * periods];
    },
    transmit(bits, llrs, length, frames) {
      tiles.expand(bits, llrs, tilesFor(frames) * length, magnitude);
      const { floats } = arena;
      let first = 0;
      const flip = (position: number): void => {
        floats[first + position * LANES] *= -1;
      };
      for (let frame = 0; frame < frames; frame++, next++) {
        const period = next % periods;
        const memory = next < periods ? source.start(random, (before + period) * blocks * length) : memories[period];
        first = llrsAt(llrs, length, frame) / WORD_BYTES + (frame % LANES);
        memories[period] = source.walk(memory, length, random, flip);
      }
    },
  };
}

/** The receiver knows only the mean error rate p. */
export function flippingChannel(source: FlipSource, p: number, chain?: ErrorChain): Channel {
  const magnitude = llrOfFlips(p);
  let memory = 0;
  const start = (random: Random, firstBit?: number): void => {
    memory = source.start(random, firstBit);
  };
  const methods = methodsWithMemory(start, (bits, random) => {
    const llrs = Float32Array.from(bits, (bit) => (bit ? -magnitude : magnitude));
    memory = source.walk(memory, bits.length, random, (position) => {
      llrs[position] *= -1;
    });
    return llrs;
  });
  return withBatchPath(methods, discreteTraits(false), (arena) => bind(arena, source, magnitude), chain);
}
