// Reed-Solomon, BCH and convolutional codes in the simulator.
import { expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { PLUGINS } from "./helpers.js";

const simulate = async (links, options) =>
  (await compare({ plugins: PLUGINS, channel: "awgn", links, ...options })).curves;

test("four rounds at least halve the frame error rate of CCSDS at depth 5", async () => {
  const link = { outer: "rs:standard=ccsds", interleaver: "block:depth=5", inner: "conv:k=10200,invert=01", ebn0: 1.9 };
  const [one, four] = await simulate([link, { ...link, rounds: 4 }], { minErrors: 300 });
  expect(four.points[0].ferInterval[1]).toBeLessThan(one.points[0].ferInterval[0] / 2);
});

test("in DVB, Forney's interleaver has the error rate of a block of 12 for little over half its buffer", async () => {
  const links = ["block:depth=12", "forney"].map((interleaver) => ({
    outer: "rs:standard=dvb",
    interleaver,
    inner: "conv:k=1632",
  }));
  const [block, forney] = await simulate(links, { ebn0: 2.1, minErrors: 1e9, maxFrames: 2e4 });
  expect(forney.points[0].ferInterval[0]).toBeLessThan(block.points[0].ferInterval[1]);
  expect(block.points[0].ferInterval[0]).toBeLessThan(forney.points[0].ferInterval[1]);
  for (const { points } of [block, forney])
    expect(points[0].ferInterval[1] / points[0].ferInterval[0]).toBeLessThan(1.5);
  expect([forney.buffer / block.buffer, forney.latencyBits]).toEqual([13 / 24, 12 * 3276]);
});
