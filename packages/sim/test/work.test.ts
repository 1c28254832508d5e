import { InputError } from "@polarweave/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { sumCounts } from "../src/estimate/counts.js";
import { parseRange } from "../src/plan/range.js";
import { combineWork } from "../src/results/work.js";

const batchesOf = ({ shard, from, to }) =>
  [...Array(to).keys()].filter((batch) => batch >= from && batch % shard.count === shard.index);

/** Batch b has 2^b bit errors, so a sum tells exactly which batches are in it, and how often. */
function segment(index, count, from, to) {
  const span = { shard: { index, count }, from, to };
  const batches = batchesOf(span);
  return {
    seed: 1,
    streams: 1,
    ...span,
    ...sumCounts([]),
    periods: batches.length,
    bitErrors: batches.reduce((sum, b) => sum + 2 ** b, 0),
  };
}

test("combining counts every batch exactly once, or refuses", () => {
  const any = fc
    .tuple(
      fc.integer({ min: 1, max: 4 }),
      fc.nat(3),
      fc.constantFrom(0, 0, 0, 5, 12),
      fc.constantFrom(5, 11, 12, 12, 24),
    )
    .map(([count, index, from, to]) => segment(index % count, count, from, to));
  let combined = 0;
  const property = fc.property(fc.array(any, { maxLength: 7 }), (segments) => {
    const union = [...new Set(segments.flatMap(batchesOf))].sort((a, b) => a - b);
    try {
      const work = combineWork(segments);
      expect(work.flatMap(batchesOf).sort((a, b) => a - b)).toEqual(union);
      expect(sumCounts(work).bitErrors).toBe(union.reduce((sum, b) => sum + 2 ** b, 0));
      combined++;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
  expect(combined).toBeGreaterThan(1500);
});

test("a partial overlap is refused, and other streams pool", () => {
  expect(() => combineWork([segment(0, 2, 0, 12), segment(0, 3, 0, 12)])).toThrow(/overlap/);
  expect(combineWork([segment(0, 1, 0, 4), { ...segment(0, 1, 0, 4), streams: 2 }])).toHaveLength(2);
});

test("complete arrays of different sizes are the same work", () => {
  const array = (count) => Array.from({ length: count }, (_, index) => segment(index, count, 0, 11));
  expect(combineWork([...array(2), ...array(3)])).toEqual([segment(0, 1, 0, 11)]);
});

test.each([
  ["0:0.1:0.3", [0, 0.1, 0.2, 0.3]],
  ["-0.3:0.1:0.15", [-0.3, -0.2, -0.1, 0, 0.1]],
  ["2:-1:0, 5,1", [2, 1, 0, 5]],
  ["1e-3", [0.001]],
  [
    [3, 1],
    [3, 1],
  ],
])("the range %j has its points", (range, points) => {
  expect(parseRange(range)).toEqual(points);
});

test.each([
  ["0:0:1", /zero step/],
  ["0:-1:5", /leads away/],
  ["0:5", /not a range/],
  ["1,,2", /not a range/],
  ["0:1e-9:1", /past the limit/],
])("the range %s is refused", (range, cause) => {
  expect(() => parseRange(range)).toThrow(cause);
});
