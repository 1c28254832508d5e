import { expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { binomialTail, bpskErrors, covers, solve } from "./closed-forms.js";
import { PLUGINS } from "./helpers.js";

const predict = (link, options) =>
  compare({ plugins: PLUGINS, links: [link], channel: "awgn", predict: true, maxFrames: 1, ...options });
const predictionOf = async (...given) => (await predict(...given)).curves[0].predictions[0];

const rsFailure = (p) => binomialTail(63, 1 - (1 - p) ** 6, 16);
const AT_1E_15 = solve(rsFailure, 1e-15, 1e-4, 0.1);

test.each([
  ["a single code", { code: "rs:n=63,k=31", channel: "bsc", p: AT_1E_15 }],
  [
    "a concatenation",
    {
      outer: "rs:n=63,k=31",
      interleaver: "block:depth=2",
      inner: "uncoded:n=12",
      handover: "hard",
      esn0: solve(bpskErrors, AT_1E_15, 0, 15),
    },
  ],
])("over 200 seeds, the interval of %s covers an exact 1e-15", async (_, link) => {
  const intervals = [];
  for (let seed = 1; seed <= 200; seed++)
    intervals.push((await predictionOf(link, { seed, maxBlocks: 1 })).ferInterval);
  expect(intervals.filter((interval) => covers(interval, 1e-15)).length).toBeGreaterThanOrEqual(180);
  expect(Math.max(...intervals.map(([low, high]) => high / low))).toBeLessThan(100);
});
