import { expect, test } from "vitest";
import { compare, frontier } from "../dist/index.js";
import { PLUGINS } from "./helpers.js";

const CODES = { outer: "bch:n=63,t=3", inner: "polar:n=32,k=16" };
const search = (options) =>
  frontier({ plugins: PLUGINS, channel: "awgn", links: [CODES], targetBer: 1e-3, ...options });

test("the best of a range is within the precision of the best of all its sizes", async () => {
  const { best, results } = await search({ links: [{ ...CODES, interleaver: "block:depth=3..12" }], maxBuffer: 630 });
  const depths = [3, 4, 5, 6, 7, 8, 9, 10];
  expect(results.curves.map(({ label }) => label)).toEqual(depths.map((depth) => `block:depth=${depth}`));
  const links = depths.map((depth) => ({ ...CODES, interleaver: { name: "block", depth } }));
  const { curves } = await compare({
    plugins: PLUGINS,
    channel: "awgn",
    links,
    targetBer: 1e-3,
    precision: 0.03,
    seed: 2,
  });
  const truths = curves.map(({ verdict }) => verdict.ebn0);
  expect(truths[curves.findIndex(({ label }) => label === best.label)] - Math.min(...truths)).toBeLessThan(0.05);
});

test("a run that is stopped at once names no best", async () => {
  const { best, candidates, dropped, isFinished } = await search({ maxLatency: 8, signal: AbortSignal.abort() });
  expect([isFinished, best, candidates, dropped.some(({ reason }) => reason === "behind")]).toEqual([
    false,
    undefined,
    [],
    false,
  ]);
});

test("a frontier keeps an experiment's labels, and says at once when it cannot get to its target", async () => {
  const [notices, controller] = [[], new AbortController()];
  const codes = { outer: "rs:n=15,k=11", inner: "uncoded:n=60" };
  const { dropped } = await frontier({
    plugins: PLUGINS,
    links: [
      { ...codes, label: "Plain", interleaver: "none" },
      { ...codes, label: "Deep", interleaver: "block:depth=2..3", rounds: 2 },
    ],
    channel: "burst",
    targetFer: 1e-15,
    maxLatency: 9,
    signal: controller.signal,
    onNotice: (text) => notices.push(text),
    onProgress: () => controller.abort(),
  });
  expect(dropped.map(({ label }) => label)).toEqual(["Plain", "Deep, block:depth=2", "Deep, block:depth=3"]);
  expect(notices).toEqual([expect.stringMatching(/Counting cannot reach FER 1e-15 for any link.*cannot be predicted/)]);
});
