import { createRandom } from "@polarweave/core";
import { describe, expect, test } from "vitest";
import { createAwgn, createFading } from "../src/index.js";
import { CONSTELLATIONS } from "../src/modulations.js";
import { regionsOf } from "../src/thresholds.js";
import { bitErrorRate, constellation, demap, MODULATIONS, riceAverage } from "./textbook.js";

const create = ({ rice, ...options }) =>
  rice === undefined ? createAwgn(options) : createFading({ rice, ...options });
const weight = (mask) => mask.toString(2).replaceAll("0", "").length;
const berOf = (steps, m) => steps.reduce((sum, { errors, chance }) => sum + chance * weight(errors), 0) / m;

describe.each(Object.entries(MODULATIONS))("the chain of %s", (modulation, m) => {
  test.each([
    [-8, "exact", undefined, 0],
    [m, "exact", undefined, 0b10010101],
    [3 * m + 3, "exact", undefined, 0],
    [m, "maxlog", undefined, 0b01100110],
    [2 * m, m < 8 ? "exact" : "maxlog", 0, 0b01000001],
    [4 * m, "maxlog", 3, 0],
  ])("has the counted patterns at %d dB, %s, K = %s, padding %d", (esn0, demapper, rice, mask) => {
    const [random, symbols, padding] = [createRandom(modulation, esn0), 1e5, mask % 2 ** m];
    const channel = create({ esn0, modulation, demapper, rice });
    const bits = random.bits(symbols * m).map((bit, i) => bit & ~(padding >> (i % m)));
    const llrs = channel.transmit(bits, random);
    const [counts, expected] = [0, 1].map(() => new Array(2 ** m).fill(0));
    for (let at = 0; at < bits.length; at += m) {
      let errors = 0;
      for (let j = 0; j < m; j++) errors |= (Number(llrs[at + j] < 0) ^ bits[at + j]) << j;
      counts[errors]++;
    }
    for (const { errors, chance } of channel.chain(padding)) expected[errors] = chance * symbols;
    expect(counts.filter((count, i) => !(Math.abs(count - expected[i]) < 4.5 * Math.sqrt(expected[i]) + 2))).toEqual(
      [],
    );
  });

  test.each([
    [5, undefined],
    [{ 1: 28, 2: 31, 3: 36, 4: 38, 6: 44, 8: 50 }[m], undefined],
    [20, 0],
    [190, 0],
    [60, 30],
    [45, 500],
    [25, 1e9],
  ])("has the closed-form bit error rate at %d dB, K = %s", (esn0, rice) => {
    const steps = create({ esn0, modulation, demapper: "maxlog", rice }).chain(0);
    expect(berOf(steps, m) / bitErrorRate(modulation, riceAverage(esn0, rice))).toBeCloseTo(1, 6);
  });

  test("is a guess at -150 dB, and has no error at 200 dB", () => {
    const [faint, clear] = [-150, 200].map((esn0) => createAwgn({ esn0, modulation }).chain(0));
    expect(berOf(faint, m)).toBeCloseTo(0.5, 6);
    expect(clear).toEqual([{ from: 0, to: 0, errors: 0, chance: 1 }]);
  });
});

test.each(["16qam", "64qam", "256qam"])("the regions of %s are those of a brute-force demapper", (modulation) => {
  const [symbols, own] = [constellation(modulation), CONSTELLATIONS[modulation]];
  for (const amplitude of [0.01, 0.1, 0.3, 0.5, 0.8, 1.5, 2.9]) {
    const regions = regionsOf(own, amplitude, true);
    const beside = regions.slice(0, -1).flatMap(({ end }) => [end - 1e-8, end + 1e-8]);
    for (const at of [...beside, ...Array.from({ length: 60 }, (_, i) => (i - 29.7) / 5)]) {
      const llrs = demap(symbols, [at, 0], amplitude / own.scale, 2, "exact").slice(0, own.width);
      expect(regions.find(({ end }) => at < end).label).toBe(llrs.reduce((sum, llr, j) => sum + ((llr < 0) << j), 0));
    }
  }
});

test("fades that outlast a symbol have no chain", () => {
  expect(createFading({ esn0: 10, coherence: 2 }).chain).toBeUndefined();
});
