import { createRandom } from "@polarweave/core";
import { checkCode } from "@polarweave/core/testing";
import { describe, expect, test } from "vitest";
import plugins, { createLdpc, createTanner } from "../src/index.js";
import { decode } from "./textbook.js";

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
  test("gives the textbook's LLRs after a few iterations, with punctured columns too", () => {
    const options = { ...settings, iterations: 3 };
    const random = createRandom("llrs");
    for (const punctured of [[], [3, 70, 154]]) {
      const code = createLdpc({ ...createTanner().matrix, punctured }, options);
      for (let frame = 0; frame < 40; frame++) {
        const { llrs } = noisy(code, random, 1.1);
        const { beliefs, ok } = decode(
          code.matrix,
          punctured.reduce((all, column) => all.toSpliced(column, 0, 0), llrs),
          options,
        );
        const decoded = code.decode(llrs);
        for (const [i, column] of code.messageColumns.entries())
          expect(decoded.llrs[i]).toBeCloseTo(beliefs[column], 2);
        expect(decoded.ok).toBe(ok);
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
      expect(code.decode(llrs).bits).toEqual(message);
    }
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
