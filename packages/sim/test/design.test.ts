import { permutationMetrics } from "@polarweave/interleavers";
import { expect, test } from "vitest";
import { compare, createLinkBuilder, design, distance } from "../dist/index.js";
import { PLUGINS } from "./helpers.js";

const MODULES = ["convolutional", "interleavers", "channels"].map(
  (name) => new URL(`../../${name}/dist/index.js`, import.meta.url).href,
);
const twice = (code, interleaver) => ({ join: "parallel", outer: code, inner: code, interleaver });
const LTE = twice("conv:k=40,feedback=13,poly=15", "qpp:f1=3,f2=10");
const run = (link, options) => design({ plugins: PLUGINS, channel: "awgn", link, find: "interleaver", ...options });
const built = async ({ link, files }) => (await createLinkBuilder({ plugins: PLUGINS, files })).link(link);

/** The least weight, and its count, among all the messages of a short link. */
async function lightestOf(found) {
  const link = await built(found);
  const { messageBits, wordsPerPeriod } = link;
  const rows = Array.from({ length: messageBits * wordsPerPeriod }, (_, one) => {
    const words = [...Array(wordsPerPeriod).keys()].map((word) =>
      new Uint8Array(messageBits).map((_, bit) => Number(word * messageBits + bit === one)),
    );
    return link.encode(words).flatMap((block) => [...block]);
  });
  const [word, counts] = [rows[0].map(() => 0), []];
  for (let message = 1; message < 2 ** rows.length; message++) {
    let weight = 0;
    for (const [i, bit] of rows[Math.log2(message & -message)].entries()) {
      word[i] ^= bit;
      weight += word[i];
    }
    counts[weight] = (counts[weight] ?? 0) + 1;
  }
  const weight = counts.findIndex(Boolean);
  return { weight, count: counts[weight] };
}

test("LTE's interleaver is beaten without contention, and `distance` agrees", async () => {
  const found = await run(LTE, { tries: 2000, contentionFree: 4 });
  expect([found.before.distance, found.after.distance >= 15, found.hasGain]).toEqual([11, true, true]);
  expect(permutationMetrics((await built(found)).interleaver.layout.slots).contentionFree).toContain(4);
  const { exact, spectrum } = await distance({ plugins: PLUGINS, ...found, tries: undefined });
  expect([exact, spectrum]).toEqual([true, found.after.spectrum]);
});

test("with a number of tries, threads and interruptions do not change the result", async () => {
  const figures = async (options) => {
    const { link, after, tries } = await run(LTE, { tries: 900, ...options });
    return { link, after, tries };
  };
  const alone = await figures();
  expect(await figures({ plugins: MODULES, threads: 2 })).toEqual(alone);
  expect(await figures({ from: (await run(LTE, { tries: 100 })).results })).toEqual(alone);
  expect((await figures({ seed: 2 })).link).not.toEqual(alone.link);
});

test.each([
  ["two trellises in parallel, of prime length", twice("conv:k=13,feedback=7,poly=5", "none")],
  ["two that bite their tails", twice("conv:k=16,feedback=13,poly=15,ending=tail-biting", "none")],
  ["two block codes in parallel", twice("bch:n=24,k=14,m=5", "none")],
  [
    "two trellises in series",
    { outer: "conv:k=7,poly=7/5", inner: "conv:k=36,feedback=7,poly=5", interleaver: "block:depth=2" },
  ],
])("%s gain, and have the distance that is claimed", async (_, link) => {
  const found = await run(link, { tries: 900 });
  expect([found.by, found.hasGain]).toEqual(["distance", true]);
  expect(found.after.spectrum[0]).toMatchObject(await lightestOf(found));
  expect((await built(found)).latency).toBeLessThanOrEqual((await built({ link })).latency);
});

test("a poor information set is mended, and the link gives the figures that were reported", async () => {
  const [link, target] = [{ code: "polar:n=32,k=8,informationSet=16/24..30" }, { targetFer: 1e-2, precision: 0.1 }];
  const found = await run(link, { find: "information-set", tries: 1, ...target });
  expect([found.hasGain, found.holdsFloor, found.gain > 1]).toEqual([true, true, true]);
  const { curves } = await compare({ plugins: PLUGINS, links: [found.link], ...target });
  expect(curves[0].verdict.ebn0).toBe(found.after.ebn0);
});

test("a set that cannot be bettered stays", async () => {
  const link = { code: "polar:n=16,k=5,informationSet=7/11/13..15" };
  const found = await run(link, { find: "information-set", tries: 40, targetFer: 1e-2, precision: 0.1 });
  expect(found).toMatchObject({ hasGain: false, isFinished: true, link, after: found.before });
});

test("a serial layout gains within the latency that it was given", async () => {
  const link = { outer: "bch:n=15,k=7", interleaver: "none", inner: "uncoded:n=60", channel: "burst:length=4" };
  const found = await run(link, { tries: 1, targetFer: 1e-3, precision: 0.5 });
  expect([found.by, found.hasGain, found.after.p > 2 * found.before.p]).toEqual(["error-rates", true, true]);
  expect((await built(found)).latency).toBe(1);
});

test("a search that had no time does not pass contention off as none, nor change a stored target", async () => {
  const from = await compare({
    plugins: PLUGINS,
    links: [{ code: "uncoded:n=4" }],
    channel: "awgn",
    ebn0: 0,
    targetFer: 0.1,
  });
  const found = await run({ ...LTE, interleaver: "random" }, { contentionFree: 4, signal: AbortSignal.abort(), from });
  expect([found.isContentionFree, found.hasGain, found.results.targetFer]).toEqual([false, false, 0.1]);
});

test("an abort gives the best so far, and calls no gain sure", async () => {
  const controller = new AbortController();
  const onDesign = ({ tries }) => tries > 0 && controller.abort();
  const options = { find: "information-set", tries: 1e9, signal: controller.signal, onDesign, targetFer: 0.1 };
  const found = await run({ code: "polar:n=32,k=8,informationSet=16/24..30" }, options);
  expect([found.isFinished, found.hasGain, found.informationSet.includes(31)]).toEqual([false, false, true]);
});

test.each([
  [{ code: "tanner" }, {}, /single code has no interleaver/],
  [{ code: "tanner" }, { find: "information-set" }, /no polar code/],
  [{ code: "polar:n=8,k=8" }, { find: "information-set" }, /no frozen bits/],
  [{ code: "polar:n=8,k=4" }, { find: "information-set", contentionFree: 2 }, /Only the interleaver of a parallel/],
  [{ ...twice("bch:n=7,k=4"), join: "product" }, {}, /product join has no interleaver/],
  [LTE, { contentionFree: 3 }, /Choose a divisor of 40/],
  [LTE, { find: "code" }, /"interleaver" or "information-set"/],
  [{ code: "polar:k=20,sent=60,construction=pw" }, { find: "information-set" }, /sub-block interleaver/],
  [LTE, { file: "x,unit=2.csv" }, /cannot stand in a spec/],
  [{ ...LTE, ebn0: 1 }, {}, /takes no sweep/],
])("%j with %j is refused", async (link, options, cause) => {
  await expect(run(link, options)).rejects.toThrow(cause);
});
