import { createRandom } from "@polarweave/core";
import { checkCode } from "@polarweave/core/testing";
import { regular } from "@polarweave/tools/matrices";
import { describe, expect, test } from "vitest";
import plugins, { createLdpc, createTanner } from "../src/index.js";
import { decode, iterate } from "./textbook.js";

const SETTINGS = ["flooding", "layered"].flatMap((schedule) =>
  [{ rule: "spa" }, { rule: "minsum" }, { rule: "minsum", scale: 0.75 }, { rule: "minsum", offset: 0.4 }].map(
    (rule) => ({ schedule, ...rule }),
  ),
);

function noisy(code, random, sigma) {
  const message = random.bits(code.k);
  return {
    message,
    llrs: Array.from(code.encode(message), (bit) =>
      Math.fround((2 * (1 - 2 * bit + sigma * random.normal())) / sigma ** 2),
    ),
  };
}

describe.each(SETTINGS)("%j", (settings) => {
  test("gives the LLRs of one of the textbook's first iterations, with punctured columns too", () => {
    const options = { ...settings, iterations: 3 };
    const random = createRandom("llrs");
    for (const punctured of [[], [3, 70, 154]]) {
      const code = createLdpc({ ...createTanner().matrix, punctured }, options);
      for (let frame = 0; frame < 40; frame++) {
        const { llrs } = noisy(code, random, 1.1);
        const whole = punctured.reduce((all, column) => all.toSpliced(column, 0, 0), llrs);
        const states = [...iterate(code.matrix, whole, { ...options, ceiling: 25 * Math.LN2 })];
        const decoded = code.decode(llrs);
        const distances = states.map(({ beliefs }) =>
          Math.max(...code.messageColumns.map((column, i) => Math.abs(beliefs[column] - decoded.llrs[i]))),
        );
        expect(Math.min(...distances)).toBeLessThan(0.005);
        expect(decoded.ok).toBe(states.some(({ ok }) => ok));
      }
    }
  });

  test("decodes the frames that the textbook decodes", () => {
    // Ten iterations, since a frame that wanders for longer magnifies rounding without bound.
    const options = { ...settings, iterations: 10 };
    const [code, random] = [createTanner(options), createRandom("frames")];
    const outcomes = new Set();
    for (let frame = 0; frame < 200; frame++) {
      const { llrs } = noisy(code, random, 0.87);
      const [ours, theirs] = [code.decode(llrs), decode(code.matrix, llrs, options)];
      expect(ours.ok).toBe(theirs.ok);
      if (theirs.ok)
        expect([...ours.bits]).toEqual(code.messageColumns.map((column) => Number(theirs.beliefs[column] < 0)));
      outcomes.add(ours.ok);
    }
    expect(outcomes.size).toBe(2);
  });

  test("never yields NaN or infinity", () => {
    const [code, random] = [createTanner({ ...settings, iterations: 1000 }), createRandom("extremes")];
    for (const values of [[0], [Infinity, -Infinity], [0, 1e30, -1e30, 1e-40], [0, 0, 0, 1e4, -1e4], [40, -40]]) {
      const { llrs } = code.decode(Array.from({ length: code.n }, () => values[random.below(values.length)]));
      expect(llrs.every(Number.isFinite)).toBe(true);
    }
  });

  test("fills in erasures", () => {
    const [code, random] = [createTanner(settings), createRandom("erasures")];
    for (let frame = 0; frame < 30; frame++) {
      const message = random.bits(code.k);
      const llrs = Array.from(code.encode(message), (bit) => (random.float() < 0.3 ? 0 : 1e4 * (1 - 2 * bit)));
      expect(code.decode(llrs)).toMatchObject({ bits: message, ok: true });
    }
  });

  test("does not verify guesses, though zeros satisfy every check", () => {
    const code = createTanner(settings);
    expect(code.decode(new Float32Array(155)).ok).toBe(false);
    expect(code.decode(new Float32Array(155).fill(1e4, 0, 30)).ok).toBe(false);
    expect(code.decode(new Float32Array(155).fill(1e4, 20)).ok).toBe(true);
  });

  test("gives a frame that arrives right LLRs that outweigh those of one that fails", () => {
    const code = createTanner({ ...settings, iterations: 20 });
    const [first, , third] = iterate(code.matrix, new Array(155).fill(3), { ...settings, iterations: 3 });
    const least = (llrs) => Math.min(...llrs);
    expect(least(code.decode(new Float32Array(155).fill(3)).llrs)).toBeGreaterThan(
      (least(first.beliefs) + Math.min(40, least(third.beliefs))) / 2,
    );
  });

  test("passes the conformance check", () => {
    expect(() => checkCode(plugins[0], { options: settings })).not.toThrow();
  });
});

test("sum-product keeps a belief that many checks make huge", () => {
  const matrix = { columns: 41, rows: Array.from({ length: 40 }, (_, i) => [0, i + 1]) };
  const llrs = [1, ...new Array(25).fill(10), ...new Array(15).fill(-10)];
  for (const schedule of ["flooding", "layered"]) {
    const code = createLdpc(matrix, { schedule, iterations: 1 });
    expect(code.messageColumns).toEqual([0]);
    expect(code.decode(llrs).llrs[0]).toBeCloseTo(101, 1);
  }
});

test.each([
  ["a rate of 7/8", 8, 0.47, 60],
  ["8,000 columns", 2, 0.865, 6],
])("with %s, saturation loses no frame that exact sum-product decodes", (_, columnsPerCheck, sigma, frames) => {
  const random = createRandom("saturation");
  const { columns, rows } = regular(columnsPerCheck === 2 ? 8000 : 800, random);
  const joined = Array.from({ length: columns / columnsPerCheck }, (_, row) => [
    ...new Set(rows.slice((row * columnsPerCheck) / 2, ((row + 1) * columnsPerCheck) / 2).flat()),
  ]);
  const options = { rule: "spa", iterations: 25 };
  const code = createLdpc({ columns, rows: joined }, options);
  const outcomes = Array.from({ length: frames }, () => noisy(code, random, sigma).llrs).map((llrs) => [
    code.decode(llrs).ok,
    decode(code.matrix, llrs, options).ok,
  ]);
  expect(outcomes.filter(([ours, theirs]) => ours !== theirs)).toEqual([]);
  expect(new Set(outcomes.flat()).size).toBe(2);
});
