import { createRandom } from "@polarweave/core";
import * as internal from "@polarweave/core/internal";
import { afterDecoding } from "@polarweave/tools/batch";
import { expect, test } from "vitest";
import { createPolar } from "../src/index.js";
import { beliefPropagation, multiply } from "./textbook.js";

const [FRAMES, LIMIT] = [40, 6];

function framesOf(code) {
  const random = createRandom("iterations");
  const noisy = (bit) => Math.fround(3 * (1 - 2 * bit + 0.8 * random.normal()));
  return Array.from({ length: FRAMES }, () => Array.from(code.encode(random.bits(code.k)), noisy));
}

/** Those of the batch path, for hard output. */
const batchIterations = (code, frames) => afterDecoding(internal, code, frames, (codec) => codec.takeIterations?.());

test.each(["exact", "minsum"])("BP counts the textbook's iterations until u encodes to x (%s)", (rule) => {
  const code = createPolar({ n: 64, k: 32, rule, decoder: "bp", iterations: LIMIT });
  const fixed = Array.from({ length: 64 }, (_, i) => (code.informationSet.includes(i) ? -1 : 0));
  const decided = (llrs) => llrs.map((llr) => Number(llr < 0));
  const agrees = ({ u, x }) => String(multiply(decided(u))) === String(decided(x));
  const frames = framesOf(code);
  const counts = frames.map((llrs) => beliefPropagation(llrs, fixed, rule, LIMIT).findIndex(agrees) + 1 || LIMIT);
  expect(new Set(counts).size).toBeGreaterThan(3);
  expect(batchIterations(code, frames)).toBe(counts.reduce((sum, count) => sum + count));
});

test("SCAN runs all its iterations at any length, and SC has none", () => {
  const [scan, sc] = [{ decoder: "scan", iterations: 3 }, {}].map((own) => createPolar({ sent: 50, k: 20, ...own }));
  const frames = framesOf(scan);
  expect([batchIterations(scan, frames), batchIterations(sc, frames)]).toEqual([3 * FRAMES, undefined]);
  expect([scan.decode(frames[0]).iterations, sc.decode(frames[0]).iterations]).toEqual([3, undefined]);
});
