import { expect, test } from "vitest";
import { fitHistogram, fitTrace } from "../dist/index.js";
import { CHAINS, kp4Fer, kp4Histogram, traceOf } from "./chains.js";
import { covers } from "./closed-forms.js";
import { PLUGINS } from "./helpers.js";

const linkAt = (depth) => ({ outer: "rs:standard=kp4", interleaver: `block:depth=${depth}`, inner: "uncoded:n=5440" });
const fitBins = (counts, depth = 1) => fitHistogram({ plugins: PLUGINS, link: linkAt(depth), counts });
const countsOf = (histogram, bins) => histogram.slice(0, bins).map((share) => Math.round(share * 1e12));
const decadesOf = ([low, high]) => Math.log10(high / low);

test.each(Object.keys(CHAINS))("1e5 errors of %s give its KP4 FER within a factor of 3", (name) => {
  const [chain, truth] = [CHAINS[name], kp4Fer(CHAINS[name])];
  const { model, isGood } = fitTrace(traceOf(chain, 1e5, 0));
  expect(Math.abs(Math.log10(truth / 1e-9))).toBeLessThan(1.2);
  expect([isGood, model.errors.length]).toEqual([true, chain.errors.length]);
  expect(Math.abs(Math.log(kp4Fer(model) / truth))).toBeLessThan(Math.log(3));
});

test("bursts of one length are a bad fit, which only the errors per word show", () => {
  const starts = traceOf({ errors: [1e-5], transitions: [[1]] }, 1000, 1);
  const positions = Float64Array.from({ length: 8000 }, (_, i) => starts.positions[i >> 3] + i);
  const { isGood, heldOut } = fitTrace({ positions, length: starts.length + 8000 });
  expect(isGood).toBe(false);
  expect(heldOut.gaps.every(({ agrees }) => agrees)).toBe(true);
});

test.each([
  ["gilbertElliott", 1],
  ["twoBursts", 1],
  ["sparseGilbert", 2],
])("eight bins of %s at depth %i give the uncorrectable rate", async (name, depth) => {
  const histogram = kp4Histogram(CHAINS[name], depth);
  const fit = await fitBins(countsOf(histogram, 8), depth);
  expect(covers(fit.interval, histogram[16])).toBe(true);
  // Rare long bursts can hide in the noise of the last bin, so that bin sets the upper end.
  expect(fit.interval[1]).toBeLessThan(10 * histogram[7]);
  expect(fit.interval[0]).toBeGreaterThan(histogram[16] / 100);
  expect(decadesOf(fit.simplestInterval)).toBeLessThan(1);
  expect(Math.abs(Math.log(fit.uncorrectable / histogram[16]))).toBeLessThan(Math.log(2));
  expect(kp4Fer(fit.model, depth) / fit.uncorrectable).toBeCloseTo(1, 6);
});

test("the interval covers a third state that the bins do not show", async () => {
  const transitions = [
    [1 - 7e-5 - 1e-11, 7e-5, 1e-11],
    [0.2, 0.8, 0],
    [0.01, 0, 0.99],
  ];
  const histogram = kp4Histogram({ transitions, errors: [0, 0.5, 0.5] });
  const { model, interval, simplestInterval } = await fitBins(countsOf(histogram, 8));
  expect([model.errors.length, covers(simplestInterval, histogram[16])]).toEqual([2, false]);
  expect(covers(interval, histogram[16])).toBe(true);
  expect(decadesOf(interval)).toBeLessThan(6);
});

test("errors in pairs, as behind a precoder, get four states", async () => {
  const transitions = [
    [1 - 1e-4, 1e-4, 0, 0],
    [0, 0, 1, 0],
    [0, 0, 0.875, 0.125],
    [1, 0, 0, 0],
  ];
  const histogram = kp4Histogram({ transitions, errors: [0, 1, 0, 1] });
  const { model, interval } = await fitBins(countsOf(histogram, 8));
  expect([model.errors.length, covers(interval, histogram[16])]).toEqual([4, true]);
  expect(decadesOf(interval)).toBeLessThan(3);
});

test("a histogram that no chain gives has no rate", async () => {
  const fit = await fitBins([1e12, 1e3, 1e3, 1e3, 1e9, 1e3, 1e3, 1e3]);
  expect(fit).toMatchObject({ isGood: false, uncorrectable: null, interval: null });
});
