// How often intervals hold the truth, over 200 seeds of real links.
import { createPolar } from "@polarweave/polar";
import { expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { gaussianTail, solve } from "./closed-forms.js";
import { PLUGINS } from "./helpers.js";

/** The paper's inner code, constructed once and not for each seed. */
const { informationSet } = createPolar({ n: 256, k: 64, construction: "tal-vardy", design: -3 });
const inner = `polar:n=256,k=64,informationSet=${informationSet.join("/")}`;

async function overSeeds(options) {
  const runs = [];
  for (let seed = 0; seed < 200; seed++)
    runs.push((await compare({ plugins: PLUGINS, channel: "awgn", seed, ...options })).curves);
  return runs;
}

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const coverage = (intervals, truth) =>
  mean(intervals.map(([low, high]) => Number(low !== null && high !== null && low <= truth && truth <= high)));
const width = (intervals) => mean(intervals.map(([low, high]) => high - low));

test.each([
  ["bi", { interleaver: "bi", esn0: -5 }, {}, 1.2],
  // One batch holds some ten failed periods: mostly single words, and now and then a whole period.
  ["a feedback receiver", { interleaver: "block:depth=16", rounds: 8, esn0: -5.1 }, { maxFrames: 1 }, 2],
])(
  "the intervals of %s cover its long-run rates, and are not much wider than they need be",
  async (_, link, limits, slack) => {
    const points = (await overSeeds({ links: [{ outer: "tanner", inner, ...link }], ...limits })).map(
      ([curve]) => curve.points[0],
    );
    for (const [rate, errors, units] of [
      ["fer", "frameErrors", "frames"],
      ["ber", "bitErrors", "bits"],
    ]) {
      const truth = mean(points.map((point) => point[errors])) / mean(points.map((point) => point[units]));
      const intervals = points.map((point) => point[`${rate}Interval`]);
      expect(coverage(intervals, truth)).toBeGreaterThanOrEqual(0.92);
      expect(
        width(intervals) / (2 * 1.96 * Math.sqrt(mean(points.map((point) => (point[rate] - truth) ** 2)))),
      ).toBeLessThan(slack);
    }
  },
);

test.each([
  ["two points 2 dB apart", "7.5,9.5", 1.2],
  ["two points 9 dB apart", "0,9", 9],
  ["steps of 1.5 dB", "4.5:1.5:9", 0.8],
  ["steps of 0.25 dB", "7.5:0.25:9", 0.35],
])("on %s, the intervals of verdicts and gains cover the truth", async (_, ebn0, widest) => {
  // A repetition code needs just the Eb/N0 of no code, so its gain is 0, but on points of its own it is interpolated otherwise.
  const shifted = ebn0.replace(/^[\d.]+|[\d.]+$/g, (value) => String(Number(value) - 0.25));
  const links = [
    { code: "uncoded:n=256", ebn0 },
    { code: "polar:n=2,k=1", ebn0: shifted },
  ];
  const verdicts = (await overSeeds({ links, targetBer: 1e-4, minErrors: 60 })).map((curves) =>
    curves.map(({ verdict }) => verdict),
  );
  const truth = solve((dB) => gaussianTail(Math.sqrt(2 * 10 ** (dB / 10))), 1e-4, 0, 15);
  const [places, gains] = [
    verdicts.map(([first]) => first.interval),
    verdicts.map(([, second]) => second.gainInterval),
  ];
  expect(coverage(places, truth)).toBeGreaterThanOrEqual(0.9);
  expect(coverage(gains, 0)).toBeGreaterThanOrEqual(0.9);
  expect(width(places)).toBeLessThan(widest);
  expect(width(gains)).toBeLessThan(2 * widest);
  // In decibels [0, 1] is narrow enough, and would cover a gain of 0 with its very end.
  expect(mean(gains.map(([low]) => low))).toBeLessThan(0);
});
