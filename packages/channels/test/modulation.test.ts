import { createRandom } from "@polarweave/core";
import { checkChannel } from "@polarweave/core/testing";
import { describe, expect, test } from "vitest";
import plugins, { createAwgn, createBurst, createFading } from "../src/index.js";
import { sendBatch, sendPeriods } from "./sending.js";
import { bitErrorRate, constellation, demap, MODULATIONS, riceAverage } from "./textbook.js";

const [awgn, fading] = plugins;
const mean = (values) => values.reduce((a, b) => a + b, 0) / values.length;

describe.each(Object.entries(MODULATIONS))("%s", (modulation, m) => {
  const symbols = constellation(modulation);

  test.each([[undefined], [0], [3]])("has the closed-form bit error rate with a K factor of %s", (rice) => {
    const [esn0, options] = [
      2.2 * m + (rice === undefined ? 0 : 5),
      { modulation, demapper: "maxlog", shuffle: rice === 3 },
    ];
    const channel = rice === undefined ? createAwgn({ esn0, ...options }) : createFading({ esn0, rice, ...options });
    const bits = createRandom(modulation).bits(600001);
    const errors = channel.transmit(bits, createRandom(m)).filter((llr, i) => Number(llr < 0) !== bits[i]).length;
    const expected = bitErrorRate(modulation, riceAverage(esn0, rice)) * bits.length;
    expect(Math.abs(errors - expected)).toBeLessThan(5 * Math.sqrt(expected));
  });

  test.each(["exact", "maxlog"].flatMap((demapper) => [-20, 5, 18, 40].map((esn0) => [demapper, esn0])))(
    "%s LLRs at %d dB are those of a brute-force demapper",
    (demapper, esn0) => {
      // The same seed gives the same gains and noise under any modulation with as many dimensions. BPSK and QPSK show
      // the gains at 200 dB, and the noise at -150 dB.
      const plain = modulation === "bpsk" || modulation === "pam4" ? "bpsk" : "qpsk";
      const [dimensions, count] = [MODULATIONS[plain], 64];
      const send = (options, bits) => createFading(options).transmit(bits, createRandom("same"));
      const [loud, quiet] = [200, -150].map((snr) =>
        send({ esn0: snr, modulation: plain }, new Uint8Array(count * dimensions)),
      );
      const bits = createRandom(esn0).bits(count * m);
      const llrs = send({ esn0, modulation, demapper }, bits);
      const n0 = 10 ** (-esn0 / 10);
      for (let s = 0; s < count; s++) {
        const gain = Math.sqrt((loud[s * dimensions] * dimensions) / 4e20);
        const unit = gain * Math.sqrt(2e-15 / dimensions);
        const noise = [0, 1].map((axis) => (axis < dimensions ? quiet[s * dimensions + axis] / (2 * unit) - unit : 0));
        const { place } = symbols.find((symbol) => symbol.bits.join() === bits.slice(s * m, (s + 1) * m).join());
        const received = place.map((value, axis) => gain * value + Math.sqrt(n0 / 2) * noise[axis]);
        for (const [j, llr] of demap(symbols, received, gain, n0, demapper).entries()) {
          expect(Math.abs(llrs[s * m + j] - llr)).toBeLessThan(2e-5 * (1 + Math.abs(llr)));
        }
      }
    },
  );

  test("has finite LLRs from -150 to 200 dB, which at the top are all right", () => {
    const bits = createRandom("range").bits(3001);
    for (const demapper of ["exact", "maxlog"]) {
      for (const create of [createAwgn, createFading]) {
        const all = [-150, -70, 0, 90, 200].map((esn0) =>
          create({ esn0, modulation, demapper }).transmit(bits, createRandom(esn0)),
        );
        expect(all.flatMap((llrs) => [...llrs.filter((llr) => !Number.isFinite(llr))])).toEqual([]);
        expect(Uint8Array.from(all[4], (llr) => llr < 0)).toEqual(bits);
      }
    }
  });

  test("has the same errors in a batch, with a shuffle and a symbol to fill", () => {
    const [esn0, shape] = [2.2 * m, { periods: 64, blocks: 1, length: 4801 }];
    const sent = Array.from({ length: shape.periods }, (_, frame) => createRandom(frame).bits(shape.length));
    const received = sendBatch(
      createAwgn({ esn0, modulation, demapper: "maxlog", shuffle: true }),
      shape,
      1,
      (frame) => sent[frame],
    );
    const errors = received.flatMap((llrs, frame) =>
      llrs.filter((llr, i) => Number(llr < 0) !== sent[frame][i]),
    ).length;
    const expected = bitErrorRate(modulation, riceAverage(esn0)) * shape.periods * shape.length;
    expect(Math.abs(errors - expected)).toBeLessThan(5 * Math.sqrt(expected));
  });

  test.each([
    [awgn, {}],
    [fading, { rice: 0, coherence: 1 }],
    [fading, { rice: 4, coherence: 1 }],
  ])("states its Bhattacharyya parameter, which is the mean of sech(LLR / 2) (%#)", (plugin, more) => {
    const options = { modulation, demapper: "exact", shuffle: false, ...more };
    const llrs = plugin.create(2 * m, options).transmit(createRandom(1).bits(3e5), createRandom(2));
    expect(plugin.bhattacharyya(2 * m, options)).toBeCloseTo(mean(llrs.map((llr) => 1 / Math.cosh(llr / 2))), 2);
    expect(() => checkChannel(plugin, { options, value: m })).not.toThrow();
  });
});

test("the deepest fades are as rare as they should be", () => {
  const [channel, random] = [createFading({ esn0: 200 }), createRandom("deep")];
  const powers = Array.from({ length: 20 }, () => [
    ...channel.transmit(new Uint8Array(1e6), random).filter((llr) => llr < 4e17),
  ]).flat();
  for (const level of [1e-3, 1e-4, 1e-5, 1e-6]) {
    expect(Math.abs(powers.filter((llr) => llr < 4e20 * level).length - 2e7 * level)).toBeLessThan(
      4 * Math.sqrt(2e7 * level),
    );
  }
});

const SHAPES = [
  { periods: 1, blocks: 70, length: 9 },
  { periods: 4, blocks: 21, length: 30 },
  { periods: 64, blocks: 5, length: 75 },
];

describe.each([sendBatch, sendPeriods])("memory, by %o", (send) => {
  test.each(SHAPES.flatMap((shape) => [2, 7, 40, 1e9].map((coherence) => [coherence, shape])))(
    "a fade lasts %d symbols in %j",
    (coherence, shape) => {
      const periods = send(createFading({ esn0: 200, coherence }), shape, 1);
      for (const llrs of periods) {
        const changes = [...llrs.keys()].filter((i) => i > 0 && Math.abs(llrs[i] / llrs[i - 1] - 1) > 1e-6);
        expect(changes).toEqual([...llrs.keys()].filter((i) => i > 0 && i % coherence === 0));
      }
      expect(new Set(periods.map(([first]) => first)).size).toBe(shape.periods);
    },
  );

  test.each([
    { periods: 2, blocks: 30000, length: 9 },
    { periods: 256, blocks: 100, length: 21 },
  ])("bursts have their length and rate across the blocks of %j", (shape) => {
    const erased = send(createBurst({ p: 0.2, length: 25, erasures: true }), shape, 1).map((llrs) =>
      llrs.map((llr) => Number(Object.is(llr, 0))),
    );
    const ends = mean(
      erased.flatMap((flags) =>
        flags
          .slice(1)
          .filter((_, i) => flags[i])
          .map((flag) => 1 - flag),
      ),
    );
    expect(Math.abs(25 * ends - 1)).toBeLessThan(0.06);
    expect(Math.abs(mean(erased.flat()) - 0.2)).toBeLessThan(0.014);
    const flipped = send(createBurst({ p: 0.05, length: 25, density: 0.3 }), shape, 2).flat();
    expect(Math.abs(mean(flipped.map((llr) => Number(llr < 0))) - 0.05)).toBeLessThan(0.004);
    expect([...new Set(flipped.map(Math.abs))]).toEqual([Math.fround(Math.log(19))]);
  });

  test("a period starts in the steady state", () => {
    const firsts = send(
      createBurst({ p: 0.3, length: 1e6, erasures: true }),
      { periods: 8192, blocks: 1, length: 1 },
      3,
    );
    expect(Math.abs(mean(firsts.map(([llr]) => Number(llr === 0))) - 0.3)).toBeLessThan(0.02);
  });
});

test("bursts work at both ends of their range, and refuse what lies beyond", () => {
  const signs = (options) =>
    Array.from(createBurst(options).transmit(new Uint8Array(6), createRandom(1)), Math.sign).join("");
  expect(signs({ p: 0 })).toBe("111111");
  expect(signs({ p: 0.5, length: 1, erasures: true })).toMatch(/^(010101|101010)$/);
  expect(() => createBurst({ p: 0.49 })).toThrow(/mean length 16 and density 0.5 allow p from 0 to 0.4705/);
  expect(() => createBurst({ p: 0.1, length: 0.5 })).toThrow(/from 1 to/);
  expect(() => createFading({ esn0: 1, rice: -3 })).toThrow(/not in dB/);
  expect(() => createFading({ esn0: 201 })).toThrow(/between -150 and 200/);
});

test("at p = 1/2 even the sign of a zero LLR is wrong half the time", () => {
  const llrs = createBurst({ p: 0.5, length: 1, density: 1 }).transmit(new Uint8Array(100), createRandom(1));
  expect(llrs.filter((llr) => Object.is(llr, -0))).toHaveLength(50);
});
