import { createRandom } from "@polarweave/core";
import { Arena, offerOf } from "@polarweave/core/internal";
import { expect, test } from "vitest";
import { createFading } from "../src/index.js";

const LEVELS = [1, 0.1, 1e-2, 1e-3, 1e-4];

test.each([
  [0.5, 512, 4096],
  [0.0626, 512, 4096],
  [0.01, 512, 4096],
  [1e-3, 512, 4096],
  [1e-6, 4, 262144],
])("doppler=%d has Rayleigh's deep fades", (doppler, length, periods) => {
  const arena = new Arena(2 ** 26);
  const path = offerOf(createFading({ esn0: 200, doppler })).bind(arena);
  const [bits, llrs] = [arena.allocateBits(length, 32), arena.allocateLlrs(length, 32)];
  const [batches, sums, squares] = [12, LEVELS.map(() => 0), LEVELS.map(() => 0)];
  for (let batch = 0; batch < batches; batch++) {
    path.reseed(createRandom(doppler, batch), { periods, frames: periods });
    for (let first = 0; first < periods; first += 32) {
      path.transmit(bits, llrs, length, 32);
      const [tile, counts] = [arena.floats.subarray(llrs / 4, llrs / 4 + 32 * length), LEVELS.map(() => 0)];
      for (let i = 0; i < tile.length; i++)
        for (let j = 0; j < LEVELS.length && tile[i] < 4e20 * LEVELS[j]; j++) counts[j]++;
      for (const [j, count] of counts.entries()) {
        sums[j] += count;
        squares[j] += count ** 2;
      }
    }
  }
  // Tiles, not symbols, are independent.
  const tiles = (batches * periods) / 32;
  for (const [j, level] of LEVELS.entries()) {
    const expected = -Math.expm1(-level) * batches * periods * length;
    const allowed = 4 * Math.sqrt(squares[j] - sums[j] ** 2 / tiles);
    expect(allowed / expected).toBeLessThan(0.3);
    expect(Math.abs(sums[j] - expected), `below ${level}`).toBeLessThan(allowed);
  }
});
