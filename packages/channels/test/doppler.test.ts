import { createRandom } from "@polarweave/core";
import { checkChannel } from "@polarweave/core/testing";
import { describe, expect, test } from "vitest";
import plugins, { createFading } from "../src/index.js";
import { sendBatch, sendPeriods } from "./sending.js";
import { bitErrorRate, MODULATIONS, riceAverage } from "./textbook.js";

const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;

/** By its power series, or far out by Hankel's. */
function besselJ0(x) {
  if (x > 20) return Math.sqrt(2 / (Math.PI * x)) * Math.cos(x - Math.PI / 4 - 1 / (8 * x));
  let [sum, term] = [1, 1];
  for (let k = 1; k < 60; k++) {
    term *= -((x / 2 / k) ** 2);
    sum += term;
  }
  return sum;
}

/** At 200 dB the LLR of a 0 shows the power of the gain. */
const powersOf = (send, options, shape) =>
  send(createFading({ esn0: 200, ...options }), shape, 1).map((llrs) => llrs.map((llr) => llr / 4e20));

/** Checks the mean product of values at each lag to 4.5 standard errors, which come from stretches of `stretch` values. */
function expectCorrelations(periods, stretch, lags, expected, widest) {
  for (const lag of lags) {
    const means = [];
    for (const values of periods) {
      for (let first = 0; first + stretch + lag <= values.length; first += stretch) {
        let sum = 0;
        for (let i = first; i < first + stretch; i++) sum += values[i] * values[i + lag];
        means.push(sum / stretch);
      }
    }
    const measured = mean(means);
    const allowed = 4.5 * Math.sqrt(mean(means.map((value) => (value - measured) ** 2)) / means.length);
    expect(allowed).toBeLessThan(widest);
    expect(Math.abs(measured - expected(lag)), `lag ${lag}`).toBeLessThan(allowed);
  }
}

/** Beside a strong direct path, the power follows the real part of the scattered gain. */
const RICE = 1e6;
const scatteredOf = (send, doppler, shape) =>
  powersOf(send, { doppler, rice: RICE }, shape).map((powers) =>
    powers.map((power) => (power - 1) * Math.sqrt(RICE / 2)),
  );
const lagsOf = (doppler, cycles) => cycles.map((count) => Math.round(count / doppler));

describe.each([0.5, 0.21, 0.0626, 0.03])("doppler=%d", (doppler) => {
  test.each([
    [sendBatch, { periods: 64, blocks: 100, length: 77 }],
    [sendBatch, { periods: 8, blocks: 501, length: 100 }],
    [sendBatch, { periods: 2, blocks: 40000, length: 5 }],
    [sendPeriods, { periods: 4, blocks: 100, length: 1001 }],
  ])("has Clarke's autocorrelation, by %o in %j", (send, shape) => {
    const lags = lagsOf(doppler, [0, 0.1, 0.25, 0.38, 0.61, 1.12, 2.6, 7.1, 15.6]);
    const clarke = (lag) => besselJ0(2 * Math.PI * doppler * lag);
    expectCorrelations(scatteredOf(send, doppler, shape), 3000, lags, clarke, 0.09);
  });

  test("has Rayleigh powers, whose covariance is the square of that", () => {
    const periods = powersOf(sendBatch, { doppler }, { periods: 128, blocks: 1, length: 4000 });
    const squared = (lag) => 1 + besselJ0(2 * Math.PI * doppler * lag) ** 2;
    expectCorrelations(periods, 3000, lagsOf(doppler, [0, 0.2, 0.38, 0.61]), squared, 0.25);
  });
});

test.each([0.5, 0.02, 1e-9])(
  "with doppler=%d a period starts in the steady state, apart from its neighbours",
  (doppler) => {
    const periods = scatteredOf(sendBatch, doppler, { periods: 8192, blocks: 3, length: 11 });
    const clarke = (lag) => besselJ0(2 * Math.PI * doppler * lag);
    expectCorrelations(
      periods.map((values) => values.slice(0, 32)),
      17,
      [0, 1, 15],
      clarke,
      0.08,
    );
    expectCorrelations([periods.map(([first]) => first)], 1, [0, 1, 4, 32], (lag) => Number(lag === 0), 0.08);
  },
);

test.each([1e-3, 1e-5])("with doppler=%d the gain moves from symbol to symbol as fast as Clarke's", (doppler) => {
  const periods = powersOf(sendBatch, { doppler }, { periods: 8192, blocks: 2, length: 20 });
  const slopes = periods.map((powers) => [(Math.sqrt(powers[20]) - Math.sqrt(powers[19])) / (Math.PI * doppler)]);
  expectCorrelations(slopes, 1, [0], () => 1, 0.08);
});

test("a drift passes between frames of different lengths", () => {
  const [channel, random] = [createFading({ esn0: 200, doppler: 1e-3 }), createRandom(1)];
  channel.startPeriod(random);
  const llrs = Array.from({ length: 300 }, (_, i) => [...channel.transmit(new Uint8Array(1 + 17 * (i % 4)), random)]);
  const gains = llrs.flat().map((llr) => Math.sqrt(llr / 4e20));
  expect(Math.max(...gains.slice(1).map((gain, i) => Math.abs(gain - gains[i])))).toBeLessThan(0.015);
  expect(Math.max(...gains) - Math.min(...gains)).toBeGreaterThan(1);
});

test.each([
  ["16qam", 0, 0.1],
  ["8psk", 3, 0.02],
  ["qpsk", 10, 0.4],
])("%s with K = %d and doppler=%d has the bit error rate of that fading", (modulation, rice, doppler) => {
  const [esn0, shape] = [3 * MODULATIONS[modulation], { periods: 256, blocks: 2, length: 1001 }];
  const channel = createFading({ esn0, modulation, rice, doppler, demapper: "maxlog", shuffle: rice > 0 });
  const sent = Array.from({ length: 512 }, (_, frame) => createRandom(frame).bits(1001));
  const rates = sendBatch(channel, shape, 1, (frame) => sent[frame]).map((llrs, period) =>
    mean([...sent[period], ...sent[period + 256]].map((bit, i) => Number(llrs[i] < 0) ^ bit)),
  );
  expect(Math.abs(mean(rates) / bitErrorRate(modulation, riceAverage(esn0, rice)) - 1)).toBeLessThan(0.04);
});

test("doppler makes a channel with memory and true LLRs, and refuses coherence", () => {
  expect(() => checkChannel(plugins[1], { options: { doppler: 0.05 } })).not.toThrow();
  expect(createFading({ esn0: 1, doppler: 0.5 })).toMatchObject({
    chain: undefined,
    startPeriod: expect.any(Function),
  });
  expect(() => createFading({ esn0: 1, doppler: 0.01, coherence: 8 })).toThrow(/Keep one/);
  for (const doppler of [0, 70]) expect(() => createFading({ esn0: 1, doppler })).toThrow(/to 0.5, and not in Hz/);
});
