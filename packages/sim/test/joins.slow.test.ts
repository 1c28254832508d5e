import { expect, test } from "vitest";
import { compare, exitChart } from "../dist/index.js";
import { PLUGINS } from "./helpers.js";

const twice = (join, code, more) => ({ join, outer: code, inner: code, ...more });
const TURBO = twice("parallel", "conv:k=512,feedback=13,poly=15", { interleaver: "qpp:f1=31,f2=64", rounds: 6 });
const PRODUCT = twice("product", "bch:n=31,k=26,extended=true", { rounds: 4 });
const LINKS = [TURBO, { ...TURBO, steps: "maxlog" }, PRODUCT, { ...PRODUCT, receiver: "feedback" }];

// Each sweep starts below the capacity of both rates, and ends on a perfect channel.
test.each([
  ["awgn", { esn0: [-60, -8, -4, 1, 3, 12, 90] }],
  ["fading", { esn0: [-60, -7, -2, 5, 9, 30, 90] }],
  ["awgn:modulation=64qam", { esn0: [-60, 2, 8, 15, 18, 30, 90] }],
  ["bec", { p: [1, 0.8, 0.62, 0.25, 0.15, 0.01, 0] }],
  ["bsc", { p: [0.5, 0.25, 0.14, 0.03, 0.01, 1e-6, 0] }],
])("on %s nothing decodes below capacity, and errors fall as the channel improves", async (channel, sweep) => {
  const { curves } = await compare({ plugins: PLUGINS, channel, links: LINKS, ...sweep, maxFrames: 1 });
  for (const { points } of curves) {
    expect(points[0].ber).toBeCloseTo(0.5, 1);
    expect([points[1].fer, points[5].fer, points[6].fer]).toEqual([1, 0, 0]);
    for (const [i, { fer, ber }] of points.slice(1).entries()) {
      expect(fer).toBeLessThanOrEqual(points[i].fer);
      expect(ber).toBeLessThanOrEqual(points[i].ber);
    }
  }
});

test("the tunnel of LTE's code opens between -0.6 and 0.3 dB", async () => {
  const link = twice("parallel", "conv:k=4000,feedback=13,poly=15", { interleaver: "random" });
  const [closed, open] = await Promise.all(
    [-0.6, 0.3].map((ebn0) => exitChart({ plugins: PLUGINS, channel: "awgn", link, ebn0 })),
  );
  expect([closed.isOpen, open.isOpen]).toEqual([false, true]);
  expect(closed.trajectory.at(-1).prior).toBeLessThan(0.4);
  expect(open.trajectory.at(-1).prior).toBeGreaterThan(0.8);
  for (const [i, { extrinsic }] of open.inner.entries()) expect(extrinsic).toBeCloseTo(open.outer[i].extrinsic, 1);
});
