import { expect, test } from "vitest";
import { leastEbn0 } from "../src/normal-approximation.js";

test("the bound meets the capacity of BPSK for long blocks, and the Gaussian closed form for short ones", () => {
  expect(leastEbn0(1e12, 1 / 2, 1e-5)).toBeCloseTo(0.187, 2);
  expect(leastEbn0(1e12, 1 / 1000, 1e-5)).toBeCloseTo(-1.59, 1);
  // At a low rate the channel is Gaussian, where 1,000 bits need the energy E of k ln 2 = E - sqrt(2E) Q^-1(1e-3).
  const energy = 1000 * 10 ** (leastEbn0(1e7, 1e-4, 1e-3) / 10);
  expect((energy - Math.sqrt(2 * energy) * 3.0902) / Math.LN2 + Math.log2(1e7) / 2).toBeCloseTo(1000, 0);
});
