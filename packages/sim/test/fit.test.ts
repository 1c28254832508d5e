// Fitting a chain to a trace or a histogram. The chains, their traces and their histograms come from chains.js.
import { createRandom, InputError } from "@polarweave/core";
import { expect, test } from "vitest";
import { fitHistogram, fitTrace, parseHistogram } from "../dist/index.js";
import { CHAINS, kp4Fer, kp4Histogram, traceOf } from "./chains.js";
import { binomialTail, covers } from "./closed-forms.js";
import { PLUGINS } from "./helpers.js";

const KP4 = { plugins: PLUGINS, link: { code: "rs:standard=kp4" } };
const independent = (rate) => ({ errors: [rate], transitions: [[1]] });
const traceAt = (positions) => ({ positions: Float64Array.from(positions), length: positions.at(-1) + 1 });

test("a Gilbert chain is found again from 1e5 errors in 7e11 bits, with no floor in its quiet state", () => {
  const trace = traceOf(CHAINS.sparseGilbert, 1e5, 1);
  const { model, isGood, rawBer } = fitTrace(trace);
  expect(isGood).toBe(true);
  expect(model.errors).toEqual([0, expect.closeTo(0.4, 1.7)]);
  expect(model.transitions[0][1] / 3e-8).toBeCloseTo(1, 1);
  expect(model.transitions[1][0] / 0.08).toBeCloseTo(1, 1);
  expect((rawBer * trace.length) / 1e5).toBeCloseTo(1, 2);
});

test("independent errors get one state, even in 1e15 bits", () => {
  const trace = traceOf(independent(1e-12), 1000, 1);
  const fit = fitTrace(trace);
  expect(fit).toMatchObject({ isGood: true, model: { transitions: [[1]] } });
  expect((fit.model.errors[0] * trace.length) / 1000).toBeCloseTo(1, 2);
});

test("states that the trace does not support change no prediction, and a fit can be repeated", () => {
  const trace = traceOf(CHAINS.gilbert, 2000, 1);
  const [two, three] = [2, 3].map((states) => fitTrace(trace, { states }));
  expect([three.model.errors.length, three.supportedStates]).toEqual([3, 2]);
  expect(kp4Fer(three.model) / kp4Fer(two.model)).toBeCloseTo(1, 6);
  expect(fitTrace(trace, { states: 2 })).toEqual(two);
});

test("periodic errors are a bad fit, and so are too few states", () => {
  const periodic = fitTrace(traceAt(Array.from({ length: 2000 }, (_, i) => 1000 * i + 999)));
  expect(periodic.isGood).toBe(false);
  expect(periodic.heldOut.gaps.find(({ from }) => from === 512)).toMatchObject({ observed: 500, agrees: false });
  expect(fitTrace(traceOf(CHAINS.gilbert, 2000, 1), { states: 1 }).isGood).toBe(false);
});

test("periodic errors among four times as many random ones are found", () => {
  const random = traceOf(independent(8e-4), 4000, 1).positions;
  const positions = [...new Set([...random, ...Array.from({ length: 1000 }, (_, i) => 5000 * i)])];
  expect(fitTrace(traceAt(positions.sort((a, b) => a - b)))).toMatchObject({ isGood: false, period: 5000 });
});

test("errors that stop early in the trace are a bad fit", () => {
  const { positions } = traceOf(independent(1e-4), 1000, 1);
  expect(fitTrace({ positions, length: 1e12 })).toMatchObject({ isGood: false, hasOneOff: true });
});

test("a rate that rises and falls again is a drift", () => {
  const random = createRandom("drift");
  const rateAt = (bit) => (bit > 3e6 && bit < 6e6 ? 4e-4 : 2e-4);
  const positions = [0];
  while (positions.at(-1) < 1e7)
    positions.push(positions.at(-1) + Math.ceil(-Math.log(random.float()) / rateAt(positions.at(-1))));
  const { isGood, drift } = fitTrace(traceAt(positions), { states: 2 });
  expect(isGood).toBe(false);
  expect(drift).toEqual([expect.closeTo(2e-4, 4), expect.closeTo(4e-4, 4)]);
});

test("a trace that cannot be fitted is refused", () => {
  const trace = traceOf(CHAINS.gilbert, 200, 1);
  expect(() => fitTrace(traceOf(CHAINS.gilbert, 99, 1))).toThrow("at least 100 errors, and the trace has 99");
  expect(() => fitTrace({ ...trace, positions: trace.positions.with(7, 0) })).toThrow("Error 7 of the trace is at 0");
  expect(() => fitTrace({ ...trace, length: 1000.5 })).toThrow(InputError);
  expect(() => fitTrace(trace, { states: 7 })).toThrow("from 1 to 6");
});

test("all the bins of independent errors give the binomial tail", async () => {
  const [truth, histogram] = [binomialTail(544, 1 - (1 - 5e-4) ** 10, 15), kp4Histogram(independent(5e-4))];
  const fit = await fitHistogram({ ...KP4, counts: histogram.slice(0, 16).map((share) => Math.round(share * 1e12)) });
  expect(fit.model.errors).toEqual([expect.closeTo(5e-4, 6)]);
  expect(fit.uncorrectable / truth).toBeCloseTo(1, 2);
  expect(covers(fit.interval, truth)).toBe(true);
  expect(fit.interval[1] / fit.interval[0]).toBeLessThan(2);
});

test("a histogram or a link that cannot be fitted is refused", async () => {
  const counts = [1000, 100, 10];
  const outside = (inner, interleaver) => ({ counts, link: { outer: KP4.link.code, inner, interleaver } });
  for (const [options, cause] of [
    [{ counts: [1000, 100] }, "bins 0 to 2"],
    [{ counts: [1000, 0, 0] }, "nothing to fit"],
    [{ counts: [0.9, 0.09, 0.01] }, "Bin 0 is 0.9"],
    [{ counts, link: { code: "tanner" } }, "such as rs or bch"],
    [outside("bch:n=127,k=120", "none"), "inner code is uncoded"],
    [outside("uncoded", "random:depth=2,unit=1"), "mixes the bits"],
    [outside("uncoded", "random:depth=16"), "too many different ways"],
  ])
    await expect(fitHistogram({ ...KP4, ...options })).rejects.toThrow(cause);
});

test.each([
  "9876543210\n1234567\n1234\n12\n0\n",
  "words\r\n9,876,543,210\r\n1,234,567\r\n1,234\r\n12\r\n0",
  "9876543210,1234567,1234,12,0",
  "[9.87654321e9, 1234567, 1234, 12, 0]",
  "9,876,543,210 1,234,567 1,234 12 0",
  "bin,count\n0,9876543210\n1,1234567\n2,1234\n3,12\n4,0",
  "bin,count\n0,9,876,543,210\n1,1,234,567\n2,1,234\n3,12\n4,0",
  '"Wrong symbols","Words"\n0,"9,876,543,210"\n1,"1,234,567"\n2,"1,234"\n3,12\n4,0',
  "Bin;Anzahl\n0;9.876.543.210\n1;1.234.567\n2;1.234\n3;12\n4;0",
  ",bin,count\n0,0,9876543210\n1,1,1234567\n2,2,1234\n3,3,12\n4,4,0",
  "bin count share\n0 9876543210 0.99\n1 1234567 1e-4\n2 1234 1e-7\n3 12 1e-9\n4 0 0",
  "BIN0: 9,876,543,210\nBIN1: 1,234,567\nBIN2: 1,234\nBIN3: 12\nBIN4: 0",
  "Symbol Errors Per Codeword  Codewords\n------  ----\nBIN0   9876543210\nBIN1   1234567\nBIN2  1234\nBIN3  12\nBIN4  0",
  "Bin 0 : 9876543210\nBin 1 : 1234567\nBin 2 : 1234\nBin 4 : 0\nBin 3 : 12",
  "0 errors\t9 876 543 210\n1 error\t1 234 567\n2 errors\t1 234\n3 errors\t12\n4 errors\t0",
  "count,bin\n9876543210,0\n1234567,1\n1234,2\n12,3\n0,4",
  "bin0,bin1,bin2,bin3,bin4\n9876543210,1234567,1234,12,0",
  "0,1,2,3,4\n9876543210,1234567,1234,12,0",
  '{\n  "bin_0": 9876543210,\n  "bin_1": 1234567,\n  "bin_2": 1234,\n  "bin_3": 12,\n  "bin_4": 0\n}',
])("the histogram %j is read", (text) => {
  expect(parseHistogram(text)).toEqual({ counts: [9876543210, 1234567, 1234, 12, 0] });
});

test("uncorrectable words are read, and other figures are passed over with a notice", () => {
  const notices = [];
  const text = "Corrected codewords: 1,246\nUncorrectable codewords: 3\nBIN0: 9\nBIN1: 8\nBIN2: 7";
  expect(parseHistogram(text, (notice) => notices.push(notice))).toEqual({ counts: [9, 8, 7], uncorrectable: 3 });
  expect(notices).toEqual([expect.stringContaining("line 1 is taken for text")]);
});

test.each([
  ["BIN1: 9\nBIN2: 8\nBIN3: 7", "bin 0 is missing"],
  ["BIN0: 9\nBIN1: 8\nBIN3: 7", "bin 2 is missing"],
  ["BIN0: 9\nBIN1: 8\nBIN1: 7", 'line 3: "BIN1" comes twice'],
  ["BIN0: 9\nBIN1: 8\nBIN2: 7\nBIN3: N/A", 'line 4: "N/A" is not a count'],
  ["900\n-8\n7", 'line 2: "-8" is not a count'],
  ["900\nlost\n7", 'line 2: "lost" is not a count'],
  ["900\n\n80\n7", "line 2: it is empty"],
  ["900,,80,7", "line 1: a cell is empty"],
  ["0.9\n0.09\n0.01", 'line 1: "0.9" is not a count'],
  ["NaN,900,80,7", '"NaN" is not a count'],
  [",900,80,7", "first cell is empty"],
  ["bin,count\n0,\n1,\n2,", "have no counts"],
  ["counts", "no counts"],
])("the histogram %j is refused", (text, cause) => {
  expect(() => parseHistogram(text)).toThrow(cause);
});
