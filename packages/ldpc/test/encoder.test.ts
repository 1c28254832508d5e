import { createRandom } from "@polarweave/core";
import { regular, staircase } from "@polarweave/tools/matrices";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createLdpc, createTanner } from "../src/index.js";
import { girthOf, rankOf, satisfies } from "./textbook.js";

function expectToEncode(code, trials = 4) {
  const random = createRandom("encode");
  for (let trial = 0; trial < trials; trial++) {
    const message = random.bits(code.k);
    const word = code.encode(message);
    expect(satisfies(code.matrix, word)).toBe(true);
    expect(String(code.messageColumns.map((column) => word[column]))).toBe(String(message));
    expect(String(code.decode(Float32Array.from(word, (bit) => (bit ? -4 : 4))).bits)).toBe(String(message));
  }
}

test("the Tanner code has rank 91, 64 message bits and girth 8", () => {
  const code = createTanner();
  expect({ n: code.n, k: code.k, ...code.describe() }).toMatchObject({ n: 155, k: 64, checks: 93, rank: 91, girth: 8 });
  expect(code.describe()).toMatchObject({ columnDegrees: { 3: 155 }, checkDegrees: { 5: 93 } });
  expect(rankOf(code.matrix)).toBe(91);
  expectToEncode(code, 50);
});

test("any matrix, with dependent or empty rows too, has the textbook's rank and girth, and encodes", () => {
  const matrices = fc
    .tuple(fc.integer({ min: 2, max: 70 }), fc.integer({ min: 2, max: 12 }))
    .chain(([columns, weight]) =>
      fc
        .array(fc.uniqueArray(fc.nat(columns - 1), { maxLength: Math.min(weight, columns) }), {
          minLength: 1,
          maxLength: 45,
          size: "max",
        })
        .map((rows) => ({ columns, rows: [...rows, rows[0]].slice(columns % 2) })),
    );
  const property = fc.property(matrices, (matrix) => {
    const rank = rankOf(matrix);
    fc.pre(rank > 0 && rank < matrix.columns);
    const code = createLdpc(matrix);
    expect(code.describe()).toMatchObject({ rank, girth: girthOf(matrix) });
    expectToEncode(code);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a staircase code of 64,800 columns keeps its message in front", () => {
  const code = createLdpc(staircase(64800, createRandom(1)));
  expect([code.k, code.messageColumns.at(-1)]).toEqual([32400, 32399]);
  expectToEncode(code, 1);
});

test("an unstructured (3,6) code of 8,000 columns encodes", () => {
  const code = createLdpc(regular(8000, createRandom(1)));
  expect(code.k).toBeGreaterThanOrEqual(4000);
  expectToEncode(code, 1);
});

test.each([
  [{ columns: 2, rows: [[0], [1], [0, 1]] }, /no message bits.*transposed/],
  [{ columns: 2, rows: [[]] }, /no ones/],
  [{ columns: 2, rows: [[0, 2]] }, /Row 0/],
  [{ columns: 3, rows: [[0, 1]], punctured: [0, 1] }, /puncturing leaves 1 bits/],
  [{ columns: 1e9, rows: [[0]] }, /past the limit/],
])("%j is refused", (matrix, cause) => {
  expect(() => createLdpc(matrix)).toThrow(cause);
});
