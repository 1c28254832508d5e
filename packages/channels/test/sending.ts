// The two ways through a channel. `bitsOf` gives frame f, which is the next block of period f % periods.
import { createRandom } from "@polarweave/core";
import { Arena, offerOf, readLlrs, writeBits } from "@polarweave/core/internal";

/** Sends a batch as the simulator does, a tile at a time, and returns the LLRs of each period end to end. */
export function sendBatch(channel, { periods, blocks, length }, seed, bitsOf = () => new Uint8Array(length)) {
  const [arena, frames] = [new Arena(2 ** 28), periods * blocks];
  const path = offerOf(channel).bind(arena);
  const [bits, llrs] = [arena.allocateBits(length, 32), arena.allocateLlrs(length, 32)];
  const received = Array.from({ length: periods }, () => []);
  path.reseed(createRandom(seed), { periods, frames });
  for (let first = 0; first < frames; first += 32) {
    const count = Math.min(32, frames - first);
    for (let lane = 0; lane < count; lane++) writeBits(arena, bits, lane, bitsOf(first + lane));
    path.transmit(bits, llrs, length, count);
    for (let lane = 0; lane < count; lane++)
      received[(first + lane) % periods].push(...readLlrs(arena, llrs, length, lane));
  }
  return received;
}

export function sendPeriods(channel, { periods, blocks, length }, seed, bitsOf = () => new Uint8Array(length)) {
  const random = createRandom(seed);
  return Array.from({ length: periods }, (_, period) => {
    channel.startPeriod?.(random);
    return Array.from({ length: blocks }, (_, block) => [
      ...channel.transmit(bitsOf(block * periods + period), random),
    ]).flat();
  });
}
