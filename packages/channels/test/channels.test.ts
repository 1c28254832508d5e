import { createRandom } from "@polarweave/core";
import { checkChannel } from "@polarweave/core/testing";
import { describe, expect, test } from "vitest";
import plugins, { createAwgn, createBec, createBsc } from "../src/index.js";
import { quantiles } from "../src/quantiles.js";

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
  // An equaliser's LLRs take its past decisions as right, so they are true ones only without taps.
  const options = plugin.name === "dfe" ? { tap: 0, modulation: "bpsk" } : {};
  expect(() => checkChannel(plugin, { options })).not.toThrow();
});

describe("awgn", () => {
  const { body, tail } = quantiles();
  const bodyValue = (cell, place) => (body[2 * cell] * place + body[2 * cell + 1] * 2 ** 14) / 2 ** 27;

  /** The chance that a sample is above z, added up over every cell of the tables. */
  function tableTail(z) {
    const share = (from, to) =>
      from === to ? Number(from > z) : Math.min(1, Math.max(0, (Math.max(from, to) - z) / Math.abs(to - from)));
    let sum = 0;
    for (let cell = 16; cell < 4096; cell++) sum += share(bodyValue(cell, -0.5), bodyValue(cell, 4095.5)) / 4096;
    for (let level = 0, mass = 8 / 4096 / 256; level < 12; level++, mass /= 32) {
      for (let cell = level < 11 ? 8 : 0; cell < 256; cell++) {
        const [start, slope] = tail.subarray(2 * (256 * level + cell));
        sum += mass * share(start, start + slope * 2 ** 24);
      }
    }
    return sum;
  }

  test("has tables whose tails are the Gaussian's to 0.2%, out to 9 sigma", () => {
    // Q(z) by the midpoint rule, summed inward from 12 sigma.
    let [exact, worst] = [0, 0];
    for (let step = 120000; step > -30000; step--) {
      exact += Math.exp(-(((step - 0.5) * 1e-4) ** 2) / 2) * (1e-4 / Math.sqrt(2 * Math.PI));
      if (step <= 90000 && step % 37 === 0) worst = Math.max(worst, Math.abs(tableTail((step - 1) * 1e-4) / exact - 1));
    }
    expect(worst).toBeLessThan(0.002);
  });

  test("gives what those tables say for its random bits, far into the tail", () => {
    let deepest = 0;
    for (let seed = 0; seed < 300; seed++) {
      const noise = noiseOf(createAwgn(UNIT_NOISE).transmit(new Uint8Array(1024), createRandom(seed)));
      const lanes = lanesOf(createRandom(seed));
      const samples = Array.from({ length: 128 }, () => lanes.map((next) => next())).flatMap((words) => [
        ...words.map((word) => [(word >>> 4) & 4095, (word >>> 16) & 4095]),
        ...words.map((word) => [word >>> 20, word & 4095]),
      ]);
      const expected = samples.map(([cell, place]) => {
        if (cell >= 16) return bodyValue(cell, place);
        for (let level = 0; ; level++) {
          const word = lanes[0]();
          if (word >>> 24 < 8) continue;
          deepest = Math.max(deepest, level);
          const [start, slope] = tail.subarray(2 * (256 * level + (word >>> 24)));
          return (cell < 8 ? -1 : 1) * (start + slope * (word & 0xffffff));
        }
      });
      expect(Math.max(...noise.map((z, i) => Math.abs(z - expected[i])))).toBeLessThan(1e-5);
    }
    expect(deepest).toBeGreaterThan(0);
  });

  test("has no correlation between the two samples of a random word", () => {
    const noise = noiseOf(createAwgn(UNIT_NOISE).transmit(new Uint8Array(1e6), createRandom("pairs")));
    for (const f of [(z) => z, (z) => (z * z - 1) / Math.SQRT2]) {
      const sum = noise.reduce((all, z, i) => (i % 8 < 4 ? all + f(z) * f(noise[i + 4]) : all), 0);
      expect(Math.abs(sum)).toBeLessThan(4 * Math.sqrt(5e5));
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
