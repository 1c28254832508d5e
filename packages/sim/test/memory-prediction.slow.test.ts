// Predictions on channels with memory, against counting where both reach.
import { expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { PLUGINS } from "./helpers.js";

const HAMMING = "bch:n=127,k=120,extended=true";
const kp4 = (interleaver, inner = "uncoded:n=5440", more = {}) => ({
  outer: "rs:standard=kp4",
  interleaver,
  inner,
  handover: "hard",
  ...more,
});
const curveOf = async (link, options) =>
  (await compare({ plugins: PLUGINS, links: [link], predict: true, ...options })).curves[0];

async function expectAgreement(link, channel, value, method, widest) {
  const place = channel.startsWith("burst") ? { p: value } : { esn0: value };
  const { points, predictions } = await curveOf(link, { channel, ...place, minErrors: 500 });
  const [[count], [prediction]] = [points, predictions];
  expect(prediction.method).toBe(method);
  expect(count.failedPeriods).toBeGreaterThan(200);
  for (const measure of ["fer", "ber"]) {
    const [low, high] = prediction[`${measure}Interval`];
    // So many comparisons need more room than one 95% interval gives: this is about three standard errors.
    const [from, to] = count[`${measure}Interval`].map((end) => count[measure] * (end / count[measure]) ** 1.5);
    expect(low).toBeLessThan(to);
    expect(high).toBeGreaterThan(from);
    expect(high / low).toBeLessThan(widest);
  }
}

test.each([
  ["two taps", kp4("block:depth=1"), "dfe:tap=0.7/0.3", 13.4],
  ["three taps and precoding", kp4("block:depth=2"), "dfe:tap=0.8/0.5/0.3,precode=true", 13.4],
  ["BPSK", kp4("block:depth=2"), "dfe:tap=0.9,modulation=bpsk", 6.5],
  ["forney", kp4("forney:branches=4"), "burst:length=40", 4e-3],
  ["random", kp4("random:depth=3"), "dfe:tap=1", 13.5],
  ["bits of several words in turn", kp4("block:depth=3,unit=1"), "burst:length=40", 3e-3],
  ["bits at random", kp4("random:depth=2,unit=1"), "dfe:tap=1", 13.8],
  ["bits through forney", kp4("forney:branches=5,unit=1"), "burst:length=40", 1.5e-3],
  ["much padding, in frames of odd length", kp4("block:depth=2", "uncoded:n=4001"), "dfe:tap=1,precode=true", 13.5],
  ["a channel interleaver", { code: "rs:standard=kp4", channelInterleaver: "block:depth=3" }, "dfe:tap=1", 13.6],
  ["a code that often miscorrects", { code: "bch:n=255,t=2" }, "burst:length=6", 1e-3],
  ["shuffled symbols in fading", { code: "bch:n=63,t=3" }, "fading:modulation=16qam,shuffle=true", 20],
])("a walk agrees with counting for %s", (_, link, channel, value) =>
  expectAgreement(link, channel, value, "exact", 1.4),
);

test.each([
  [kp4("block:depth=3", HAMMING), "dfe:tap=1", 13.6],
  [kp4("forney:branches=4", HAMMING), "dfe:tap=0.7/0.3,precode=true", 13.1],
  [kp4("block:depth=3", HAMMING, { channelInterleaver: "block:depth=8" }), "dfe:tap=0.5", 12.6],
  [kp4("block:depth=6", `${HAMMING},decoder=chase`, { channelInterleaver: "block:depth=4" }), "dfe:tap=0.5", 12],
  [kp4("block:depth=1", "bch:n=127,k=120"), "dfe:tap=1,precode=true", 13.7],
  [kp4("block:depth=3", HAMMING), "burst:length=100", 1e-3],
  [kp4("block:depth=3,unit=1", HAMMING), "burst:length=16", 3e-3],
  [kp4("random:depth=2,unit=1", "bch:n=63,k=57"), "burst:length=8", 1e-3],
  [kp4("block:depth=12", HAMMING), "burst:length=2000,density=0.05", 1e-3],
])("stretches agree with counting (%#)", (link, channel, value) =>
  expectAgreement(link, channel, value, "patterns", 2.5),
);

test("the intervals of stretches cover an exact rate, far below what was counted", async () => {
  // A parity bit that corrects nothing leaves the errors as they are, so the link has an exact twin with padding.
  const ignored = {
    kind: "code",
    name: "ignored",
    create: () => ({
      n: 61,
      k: 60,
      corrects: 0,
      encode: (bits) => Uint8Array.from([...bits, 0]),
      decode: (llrs) => ({ bits: Uint8Array.from(llrs.slice(0, 60), (llr) => Number(llr < 0)) }),
    }),
  };
  const slots = Int32Array.from({ length: 61 * 3 }, (_, slot) =>
    slot % 61 === 60 ? -1 : slot - Math.floor(slot / 61),
  );
  const twin = { kind: "interleaver", name: "twin", layout: () => ({ outerWords: 1, slots }) };
  const run = async (link, seed) => {
    const options = {
      channel: "burst:length=5",
      p: 1e-10,
      maxFrames: 1,
      maxBlocks: 1e5,
      seed,
      plugins: [...PLUGINS, ignored, twin],
    };
    return (await curveOf({ outer: "rs:m=6,n=30,k=12", ...link }, options)).predictions[0];
  };
  const { fer, exact } = await run({ interleaver: "twin", inner: "uncoded:n=61" }, 1);
  expect([exact, fer < 1e-11]).toEqual([true, true]);
  const intervals = [];
  for (let seed = 1; seed <= 10; seed++)
    intervals.push((await run({ interleaver: "none", inner: "ignored" }, seed)).ferInterval);
  expect(intervals.filter(([low, high]) => low <= fer && fer <= high).length).toBeGreaterThanOrEqual(9);
  for (const [, high] of intervals) expect(high / fer).toBeLessThan(1e4);
});
