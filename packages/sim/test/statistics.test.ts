import { createRandom } from "@polarweave/core";
import { describe, expect, test } from "vitest";
import { errorRateInterval } from "../src/estimate/intervals.js";
import { withVerdicts } from "../src/estimate/verdict.js";

const binomial = (trials, errors) =>
  errorRateInterval({ periods: trials, units: trials, failedPeriods: errors, errors, errorsSquared: errors });

/** P(X <= most) for a binomial X. */
function atMost(most, trials, p) {
  let [term, sum] = [Math.exp(trials * Math.log1p(-p)), 0];
  for (let x = 0; x <= most; x++) {
    sum += term;
    term *= ((trials - x) / (x + 1)) * (p / (1 - p));
  }
  return sum;
}

test.each([
  [10, 1],
  [50, 25],
  [1000, 100],
  [1e12, 100],
])("with single frames, %d and %d give the Clopper-Pearson interval", (trials, errors) => {
  const [low, high] = binomial(trials, errors);
  expect(atMost(errors, trials, high)).toBeCloseTo(0.025, 6);
  expect(atMost(errors - 1, trials, low)).toBeCloseTo(0.975, 6);
});

test("with no errors, the bound is that of the periods, however many bits they have", () => {
  const [low, high] = errorRateInterval({ periods: 1000, units: 1e7, failedPeriods: 0, errors: 0, errorsSquared: 0 });
  expect(low).toBe(0);
  expect(high).toBeCloseTo(1 - 0.025 ** (1 / 1000), 12);
});

test("every possible small sample has an ordered interval around its rate", () => {
  for (const errorsOf of [[0], [1], [64], [64, 64], [64, 0], [63, 64], [32, 32, 32], [1, 0, 0, 0]]) {
    const sum = (power) => errorsOf.reduce((total, errors) => total + (errors > 0 ? errors ** power : 0), 0);
    const units = 64 * errorsOf.length;
    const [low, high] = errorRateInterval({
      periods: errorsOf.length,
      units,
      failedPeriods: sum(0),
      errors: sum(1),
      errorsSquared: sum(2),
    });
    expect([0, low, sum(1) / units, high, 1].every((value, i, all) => i === 0 || value >= all[i - 1])).toBe(true);
  }
});

describe.each([
  ["single errors", () => 1, 1],
  ["geometric bursts", (random) => Math.ceil(Math.log(1 - random.float()) / Math.log(0.9)), 10],
])("with %s", (_, errorsOfFailure, meanErrors) => {
  test.each([3, 20, 100])("and about %d failed periods, the interval covers the true rate", (expectedFailures) => {
    const [random, periods, size, trials] = [createRandom("coverage"), 1000, 2368, 600];
    const truth = (expectedFailures * meanErrors) / (periods * size);
    let covered = 0;
    for (let trial = 0; trial < trials; trial++) {
      const sample = { periods, units: periods * size, failedPeriods: 0, errors: 0, errorsSquared: 0 };
      for (let period = 0; period < periods; period++) {
        if (random.float() >= expectedFailures / periods) continue;
        const errors = errorsOfFailure(random);
        sample.failedPeriods++;
        sample.errors += errors;
        sample.errorsSquared += errors ** 2;
      }
      const [low, high] = errorRateInterval(sample);
      covered += Number(low <= truth && truth <= high);
    }
    expect(covered / trials).toBeGreaterThanOrEqual(0.92);
  });
});

describe("a verdict", () => {
  const curve = (offset, ...bers) => ({
    points: bers
      .map((ber, esn0) => ({ esn0, ebn0: esn0 + offset, ber, berInterval: [ber / 2, ber * 2 || 1e-3] }))
      .reverse(),
  });
  const verdicts = (...curves) => withVerdicts(curves, { measure: "ber", rate: 1e-4 }).map(({ verdict }) => verdict);

  test("of a receiver with rounds takes from worse channels what a failed word loses", () => {
    const point = (esn0, frameErrors, fer, ferHigh) => ({
      ...{ esn0, ebn0: esn0, frameErrors, fer, ber: fer / 10, ferInterval: [fer / 2, ferHigh] },
      berInterval: [fer / 20, frameErrors ? ferHigh / 10 : ferHigh],
    });
    const points = [point(0, 100, 1e-2, 2e-2), point(1, 3, 5e-4, 4e-3), point(2, 0, 0, 5e-4)];
    const [onePass, rounds] = verdicts({ link: { rounds: 1 }, points }, { link: { rounds: 8 }, points });
    expect([onePass.interval[1], rounds.interval[1] > 1.5 && rounds.interval[1] <= 2]).toEqual([null, true]);
  });

  test("interpolates in the logarithm, and gives the gain on both axes", () => {
    const [first, second] = verdicts(curve(10, 1e-2, 1e-3, 1e-5), curve(10.25, 1e-3, 1e-7));
    expect(first).toMatchObject({
      status: "reached",
      esn0: expect.closeTo(1.5),
      ebn0: expect.closeTo(11.5),
      gainEsn0: 0,
    });
    // The ends of the BER intervals cross at 1.35 and 1.65 if the curve is straight, which it need not be.
    expect(first.interval).toEqual([
      expect.toSatisfy((end) => end > 1 && end < 1.35),
      expect.toSatisfy((end) => end > 1.65 && end <= 2),
    ]);
    expect(second.gainInterval).toEqual([expect.toSatisfy((end) => end < 0.8), expect.toSatisfy((end) => end > 1.2)]);
    expect(second).toMatchObject({
      esn0: expect.closeTo(0.25),
      gainEsn0: expect.closeTo(1.25),
      gainEbn0: expect.closeTo(1),
    });
  });

  test("follows a power of p exactly", () => {
    const points = [0.1, 0.001].map((p) => ({ p, ber: p ** 2, berInterval: [p ** 2, p ** 2] }));
    expect(verdicts({ points })[0].p).toBeCloseTo(0.01, 10);
  });

  test.each([
    ["a cliff", (x) => 0.1 * Math.exp(-(Math.max(0, x - 1.5) ** 2) * 12 - x / 9)],
    ["a waterfall with a floor", (x) => 0.2 * Math.exp(-3 * x ** 2) + 3e-5 * Math.exp(-x)],
    ["a line", (x) => 0.3 * 10 ** (-1.5 * x)],
  ])("covers the crossing of %s, wherever the points fall", (_, berAt) => {
    let truth = 0;
    while (berAt(truth) > 1e-4) truth += 1e-5;
    const misses = [];
    for (const step of [0.05, 0.25, 0.5, 1]) {
      for (const [below, above] of [
        [1, 1],
        [2, 1],
        [1, 2],
        [3, 3],
      ]) {
        for (let phase = 0.05; phase < 1; phase += 0.1) {
          const places = Array.from({ length: below + above }, (_, i) => truth + (i + 1 - below - phase) * step).filter(
            (x) => x >= 0,
          );
          const points = places.map((x) => ({
            esn0: x,
            ebn0: x,
            ber: berAt(x),
            berInterval: [berAt(x) / 1.02, berAt(x) * 1.02],
          }));
          const [low, high] = verdicts({ points })[0].interval;
          if ((low ?? -Infinity) > truth || (high ?? Infinity) < truth) misses.push([step, below, above, phase]);
        }
      }
    }
    expect(misses).toEqual([]);
  });

  test("never extrapolates", () => {
    const all = verdicts(curve(0, 1e-2, 2e-4), curve(0, 1e-5, 1e-6), curve(0, 1e-2, 0), curve(0, 0), curve(0));
    expect(all).toEqual(["above", "below", "unresolved", "unresolved", "above"].map((status) => ({ status })));
  });
});
