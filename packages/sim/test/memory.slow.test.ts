import { describe, expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { PLUGINS } from "./helpers.js";

const simulate = async (link, options) => (await compare({ plugins: PLUGINS, links: [link], ...options })).curves[0];

describe.each([
  ["long bursts", { channel: "burst:length=3000", p: 0.002 }, 0.002],
  ["slow fading", { channel: "fading:coherence=5000", esn0: 25 }, (1 - Math.sqrt(10 ** 2.5 / (1 + 10 ** 2.5))) / 2],
])("with %s", (_, channel, ber) => {
  test.each([10, 100])(
    "intervals after %d failed periods cover the true BER for at least 90% of 200 seeds",
    async (minErrors) => {
      const link = { outer: "uncoded:n=64", interleaver: "block:depth=8", inner: "uncoded:n=128", ...channel };
      let [covered, highs] = [0, 0];
      for (let seed = 1; seed <= 200; seed++) {
        const [low, high] = (await simulate(link, { seed, minErrors })).points[0].berInterval;
        covered += Number(low <= ber && ber <= high);
        highs += high / ber / 200;
      }
      expect(highs).toBeLessThan(minErrors === 10 ? 5 : 2);
      expect(covered).toBeGreaterThanOrEqual(180);
    },
  );
});
