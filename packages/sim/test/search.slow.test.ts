import { expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { bpskErrors, covers, solve } from "./closed-forms.js";
import { PLUGINS } from "./helpers.js";

const search = async (code, options) =>
  (await compare({ plugins: PLUGINS, links: [{ code }], channel: "awgn", ...options })).curves[0];

const rayleighErrors = (esn0) => (1 - Math.sqrt(1 / (1 + 10 ** (-esn0 / 10)))) / 2;

test.each([
  ["a steep curve", { targetBer: 1e-4 }, solve(bpskErrors, 1e-4, 0, 15)],
  ["a shallow one", { channel: "fading", targetBer: 1e-3, precision: 0.3 }, solve(rayleighErrors, 1e-3, 0, 50)],
  ["the top of one", { targetFer: 0.5, precision: 0.03 }, solve((x) => 1 - (1 - bpskErrors(x)) ** 64, 0.5, 0, 15)],
])("over 200 seeds, a search of %s covers the truth and has no bias", async (_, options, truth) => {
  const verdicts = [];
  for (let seed = 1; seed <= 200; seed++) verdicts.push((await search("uncoded:n=64", { ...options, seed })).verdict);
  const { precision = 0.05 } = options;
  expect(verdicts.filter(({ interval }) => covers(interval, truth)).length).toBeGreaterThanOrEqual(180);
  expect(verdicts.every(({ esn0, interval }) => interval.every((end) => Math.abs(end - esn0) <= precision))).toBe(true);
  const bias = verdicts.reduce((sum, { esn0 }) => sum + esn0 - truth, 0) / verdicts.length;
  expect(Math.abs(bias)).toBeLessThan(precision / 10);
});

test("on an axis of p the precision is a ratio", async () => {
  let covered = 0;
  for (let seed = 1; seed <= 100; seed++) {
    const { verdict, search: record } = await search("uncoded", {
      channel: "bsc",
      targetBer: 1e-3,
      precision: 0.1,
      seed,
    });
    expect(record).toEqual({ target: 1e-3, precision: 0.1, outcome: "precise" });
    expect(verdict.interval[1] / verdict.interval[0]).toBeLessThan(10 ** 0.02);
    covered += covers(verdict.interval, 1e-3);
  }
  expect(covered).toBeGreaterThanOrEqual(90);
});

test.each([
  ["bsc", 0.3],
  ["burst", 0.3],
  ["burst", 0.46],
])("where the curve on %s bends near BER %d, a search still covers the truth", async (channel, targetBer) => {
  const curves = [];
  for (let seed = 1; seed <= 20; seed++) curves.push(await search("uncoded", { channel, targetBer, seed }));
  expect(curves.filter(({ verdict }) => covers(verdict.interval, targetBer)).length).toBeGreaterThanOrEqual(18);
  expect(Math.max(...curves.map(({ verdict }) => verdict.interval[1] / verdict.interval[0]))).toBeLessThan(10 ** 0.01);
  expect(new Set(curves.map(({ search }) => search.outcome))).toEqual(new Set(["precise"]));
});
