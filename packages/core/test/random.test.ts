import { expect, test } from "vitest";
import { createRandom } from "../src/index.js";

const draws = (count, draw) => Array.from({ length: count }, draw);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

test("a stream depends on its keys alone", () => {
  const [a, b] = [createRandom(1, "x"), createRandom(1, "x")];
  expect(draws(20, a.uint32)).toEqual(draws(20, b.uint32));
  expect(new Set([[1, 23], [12, 3], ["1", 23], [1]].map((keys) => createRandom(...keys).uint32())).size).toBe(4);
});

test("the first words of neighbouring keys differ in each bit half of the time", () => {
  const trials = 20000;
  const changes = draws(trials, (_, key) => createRandom(1, key).uint32() ^ createRandom(1, key + 1).uint32());
  for (let bit = 0; bit < 32; bit++) {
    expect(Math.abs(mean(changes.map((word) => (word >>> bit) & 1)) - 0.5)).toBeLessThan(2.25 / Math.sqrt(trials));
  }
});

test("the distributions have their moments", () => {
  const random = createRandom("moments");
  const normal = draws(200000, random.normal);
  expect(mean(normal)).toBeCloseTo(0, 2);
  expect(mean(normal.map((x) => x * x))).toBeCloseTo(1, 1.5);
  expect(mean(draws(200000, () => random.below(7)))).toBeCloseTo(3, 1.5);
  expect(mean([...random.bits(200000)])).toBeCloseTo(0.5, 2);
});

test("a stream is xoshiro128++, from a state that ChaCha's quarter round has mixed", () => {
  // Both from their definitions, on unsigned numbers, and each first held to its published values.
  const rotate = (x, by) => ((x << by) | (x >>> (32 - by))) >>> 0;
  function quarterRound([a, b, c, d]) {
    for (const [first, second] of [
      [16, 12],
      [8, 7],
    ]) {
      a = (a + b) % 2 ** 32;
      d = rotate(d ^ a, first);
      c = (c + d) % 2 ** 32;
      b = rotate(b ^ c, second);
    }
    return [a, b, c, d];
  }
  const xoshiro = ([a, b, c, d], count) =>
    draws(count, () => {
      const result = (rotate((a + d) % 2 ** 32, 7) + a) % 2 ** 32;
      [a, b, c, d] = [a ^ d ^ b, b ^ c ^ a, c ^ a ^ (b << 9), rotate(d ^ b, 11)].map((word) => word >>> 0);
      return result;
    });
  // RFC 8439, section 2.1.1, and the reference implementation's output from the state 1, 2, 3, 4.
  expect(quarterRound([0x11111111, 0x01020304, 0x9b8d6f43, 0x01234567])).toEqual([
    0xea2a92f4, 0xcb1cf8ce, 0x4581472e, 0x5881c4bb,
  ]);
  expect(xoshiro([1, 2, 3, 4], 5)).toEqual([641, 1573767, 3222811527, 3517856514, 836907274]);

  let state = [0x243f6a88, 0x13198a2e, 0x299f31d0, 0x082efa98];
  for (const letter of '[7,"noise"]') {
    state[0] = (state[0] ^ letter.charCodeAt(0)) >>> 0;
    for (let round = 0; round < 4; round++) state = quarterRound(state);
  }
  const words = xoshiro(state, 100);
  expect(draws(100, createRandom(7, "noise").uint32)).toEqual(words);
  expect(createRandom(7, "noise").float()).toBe(
    (Math.floor(words[0] / 32) * 2 ** 26 + Math.floor(words[1] / 64)) / 2 ** 53,
  );
  expect([...createRandom(7, "noise").bits(100)]).toEqual(words.map((word) => Number(word >= 2 ** 31)));
});
