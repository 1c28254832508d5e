import { expect, test } from "vitest";
import { PAPER_INNER } from "./helpers.js";
import { expectTruth, predictionOf, split, TRUTHS } from "./splitting-truths.js";

test.each(Object.entries(TRUTHS))("%s has its closed form near 1e-12", async (_, [link, truth]) => {
  expectTruth(await predictionOf(link), truth);
});

test.each([
  [{ code: "tanner", channel: "bec" }, /splitting needs awgn or fading/],
  [{ outer: "tanner", interleaver: "block:depth=400", inner: PAPER_INNER, rounds: 2 }, /past splitting's limit/],
])("%j is refused at once, with the reason", async (link, reason) => {
  await expect(split(link, { method: undefined, predict: true })).rejects.toThrow(reason);
});
