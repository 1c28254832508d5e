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
