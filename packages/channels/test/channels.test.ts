import { createRandom } from "@polarweave/core";
import { checkChannel } from "@polarweave/core/testing";
import { describe, expect, test } from "vitest";
import plugins, { createAwgn, createBec, createBsc } from "../src/index.js";

const rotate = (x, by) => (x << by) | (x >>> (32 - by));

/** xoshiro128++ as published. */
function xoshiro([a, b, c, d]) {
  return () => {
    const result = (rotate(a + d, 7) + a) | 0;
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = rotate(d, 11);
    return result;
  };
}

/** The kernel's four generators, seeded as it seeds them. */
function lanesOf(random) {
  const words = Array.from({ length: 16 }, random.uint32);
  return [0, 1, 2, 3].map((lane) => xoshiro([0, 4, 8, 12].map((word) => words[word + lane])));
}

/** At this Es/N0 sigma is 1, so the LLR of a 0 is 2 + 2 z. */
const UNIT_NOISE = { esn0: 10 * Math.log10(0.5) };
const noiseOf = (llrs) => Array.from(llrs, (llr) => llr / 2 - 1);

test.each(plugins)("$name passes the conformance check", (plugin) => {
  expect(() => checkChannel(plugin)).not.toThrow();
});

describe("awgn", () => {
  test("equals the textbook Box-Muller transform on the same random bits", () => {
    for (let seed = 0; seed < 20; seed++) {
      const noise = noiseOf(createAwgn(UNIT_NOISE).transmit(new Uint8Array(1024), createRandom(seed)));
      const lanes = lanesOf(createRandom(seed));
      for (let first = 0; first < noise.length; first += 8) {
        lanes.forEach((next, lane) => {
          const [uniform, bits] = [((next() >>> 1) + 0.5) / 2 ** 31, next()];
          const [radius, angle] = [Math.sqrt(-2 * Math.log(uniform)), (bits / 2 ** 31) * (Math.PI / 2)];
          // The tails draw more bits, and near zero the square root magnifies rounding.
          if (radius > 4.4 || radius < 0.01) return;
          expect(noise[first + lane]).toBeCloseTo(radius * Math.sin(angle), 4);
          expect(noise[first + 4 + lane]).toBeCloseTo(radius * Math.cos(angle) * (bits & 1 ? -1 : 1), 4);
        });
      }
    }
  });

  test("is exact past 6.5 sigma, where 31 random bits would end", () => {
    for (let seed = 0; seed < 50; seed++) {
      // With the first and last words of its state at zero, a generator's first output is zero.
      const crafted = () => {
        const random = createRandom(seed);
        let word = 0;
        return { ...random, uint32: () => ([0, 12].includes(word++) ? 0 : random.uint32()) };
      };
      const noise = noiseOf(createAwgn(UNIT_NOISE).transmit(new Uint8Array(32), crafted()));
      const [next] = lanesOf(crafted());
      const outputs = Array.from({ length: 9 }, next);
      const uniform = ((outputs[8] >>> 1) + 0.5) / 2 ** 62;
      expect(Math.hypot(noise[0], noise[4])).toBeCloseTo(Math.sqrt(-2 * Math.log(uniform)), 4);
      expect(Math.hypot(noise[0], noise[4])).toBeGreaterThan(6.55);
    }
  });

  test("has Gaussian tails on both sides", () => {
    const [channel, random, zeros] = [createAwgn(UNIT_NOISE), createRandom("tails"), new Uint8Array(1e6)];
    const Q = { 1: 0.158655254, 2: 0.022750132, 3: 1.349898e-3, 4: 3.167124e-5, 5: 2.866516e-7 };
    const counts = new Float64Array(21);
    const frames = 60;
    for (let frame = 0; frame < frames; frame++) {
      const llrs = channel.transmit(zeros, random);
      for (let i = 0; i < llrs.length; i++) counts[10 + Math.trunc(llrs[i] / 2 - 1)]++;
    }
    for (const [sigmas, probability] of Object.entries(Q)) {
      const expected = probability * frames * zeros.length;
      for (const side of [counts.slice(10 + Number(sigmas)), counts.slice(0, 11 - Number(sigmas))]) {
        expect(Math.abs(side.reduce((a, b) => a + b) - expected)).toBeLessThan(4 * Math.sqrt(expected));
      }
    }
  });
});

describe("bec and bsc", () => {
  const bits = createRandom("bits").bits(200001);
  const share = (llrs, holds) => llrs.filter(holds).length / llrs.length;

  test.each([0, 0.01, 0.3, 1])("erase with probability %d, and leave no trace of the bit", (p) => {
    const llrs = createBec({ p }).transmit(bits, createRandom(p));
    expect(Math.abs(share(llrs, (llr) => Object.is(llr, 0)) - p)).toBeLessThanOrEqual(
      4 * Math.sqrt((p * (1 - p)) / bits.length),
    );
    expect(share(llrs, (llr, i) => Object.is(llr, 0) || (llr !== 0 && Number(llr < 0) === bits[i]))).toBe(1);
  });

  test.each([0, 0.11, 0.8, 1])("flip with probability %d, which the receiver knows", (p) => {
    const llrs = createBsc({ p }).transmit(bits, createRandom(p));
    const wrong = share(llrs, (llr, i) => Number(llr < 0) !== bits[i]);
    expect(Math.abs(wrong - Math.min(p, 1 - p))).toBeLessThanOrEqual(4 * Math.sqrt((p * (1 - p)) / bits.length));
    expect(1 / (1 + Math.exp(Math.abs(llrs[0])))).toBeCloseTo(Math.min(p, 1 - p), 6);
  });

  test("refuse what is no probability", () => {
    expect(() => createBec({ p: 1.1 })).toThrow(/from 0 to 1/);
    expect(() => createBsc({ p: Number.NaN })).toThrow(/from 0 to 1/);
  });
});
