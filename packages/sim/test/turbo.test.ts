import { expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { PLUGINS } from "./helpers.js";

const LINK = {
  outer: "tanner",
  interleaver: "block:depth=40",
  inner: "polar:n=256,k=64,design=-5,systematic=true",
  receiver: "turbo",
};
const simulate = (links, options) => compare({ plugins: PLUGINS, channel: "awgn", links, maxFrames: 1, ...options });

test("the paper's code sizes work at 2.5 dB and fail at 0.5 dB", async () => {
  const [curve] = (await simulate([LINK], { ebn0: [0.5, 2.5], maxFrames: 1e4, minErrors: 50 })).curves;
  expect(curve).toMatchObject({
    label: "block:depth=40, turbo",
    latency: 97,
    link: { receiver: "turbo", rounds: 40, damping: 0.85 },
  });
  expect(curve.points).toMatchObject([
    { fer: 1, meanRounds: 40 },
    { fer: 0, meanRounds: expect.closeTo(6, 0) },
  ]);
});
