import { defineCode } from "@polarweave/core";
import { expect, test } from "vitest";
import { z } from "zod";
import { compare } from "../dist/index.js";
import { PLUGINS } from "./helpers.js";

/** Sends 8 bits as they are, and says that it took so many iterations. */
const busy = defineCode({
  name: "busy",
  summary: "no code",
  options: z.object({ says: z.coerce.number() }),
  create: ({ says }) => ({
    n: 8,
    k: 8,
    encode: (message) => Uint8Array.from(message),
    decode: (llrs) => ({ bits: Uint8Array.from(llrs, (llr) => Number(llr < 0)), iterations: says }),
  }),
});

const run = (links, more = {}) =>
  compare({ plugins: [...PLUGINS, busy], links, channel: "awgn", ebn0: 2, maxFrames: 1, ...more });
const pointsOf = ({ curves }) => curves.map(({ points }) => points[0]);

test("a link's iterations are its inner decoder's for a block plus its outer one's for a word", async () => {
  const [scan, interleaver] = ["polar:n=32,k=16,decoder=scan,iterations=3", "block:depth=4"];
  const results = await run([
    { code: "busy:says=5" },
    { outer: "busy:says=5", interleaver, inner: scan },
    { outer: "busy:says=5", interleaver, inner: "polar:n=32,k=16" },
    { outer: "uncoded:n=8", interleaver, inner: scan },
    { code: scan, channelInterleaver: interleaver },
    { code: "polar:n=32,k=16" },
  ]);
  expect(pointsOf(results).map(({ meanIterations }) => meanIterations)).toEqual([5, 8, 5, 3, 3, undefined]);
  await expect(run([{ code: "busy:says=-1" }])).rejects.toThrow(/`iterations` of decode\(\) must be a number from 0/);
});

test("feedback adds the iterations of later rounds, and those of a turbo receiver are its rounds", async () => {
  const link = { outer: "tanner:iterations=5", interleaver: "block:depth=4", inner: "polar:n=256,k=155,decoder=scan" };
  const [once, feedback, turbo] = pointsOf(
    await run([link, { ...link, rounds: 3 }, { ...link, receiver: "turbo", rounds: 3 }], { ebn0: 5.5 }),
  );
  expect(feedback.meanIterations).toBeGreaterThan(once.meanIterations);
  expect(turbo.meanIterations).toBe(turbo.meanRounds);
});

test("stored work that lacks iterations has no part in their mean", async () => {
  const links = [{ code: "tanner" }];
  const [old, fresh] = await Promise.all([1, 2].map((seed) => run(links, { seed })));
  delete old.curves[0].points[0].work[0].sums.iterations;
  const [[pooled], [alone]] = [await run(links, { seed: 2, from: old }), fresh].map(pointsOf);
  expect([pooled.frames, pooled.meanIterations]).toEqual([2 * alone.frames, alone.meanIterations]);
});
