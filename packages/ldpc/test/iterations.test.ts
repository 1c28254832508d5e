import { createRandom } from "@polarweave/core";
import * as internal from "@polarweave/core/internal";
import { afterDecoding } from "@polarweave/tools/batch";
import { expect, test } from "vitest";
import { createTanner } from "../src/index.js";
import { iterate, satisfies } from "./textbook.js";

const [FRAMES, LIMIT] = [70, 8];

/** The iterations up to the first codeword. A frame that arrives as one needs none. */
function textbookIterations(matrix, llrs, options) {
  const decisions = llrs.map((llr) => Number(llr < 0));
  if (satisfies(matrix, decisions)) return 0;
  let count = 0;
  for (const { ok } of iterate(matrix, llrs, options)) if (++count && ok) break;
  return count;
}

/** Those of the batch path, for hard output. */
const batchIterations = (code, frames) =>
  afterDecoding(internal, code, frames, (codec) => [codec.takeIterations(), codec.takeIterations()]);

const RULES = [
  { rule: "spa" },
  { rule: "minsum", arithmetic: "float" },
  { rule: "minsum" },
  { rule: "minsum", bits: 16, fraction: 4 },
];

test.each(["flooding", "layered"].flatMap((schedule) => RULES.map((rule) => ({ schedule, ...rule }))))(
  "%j counts the textbook's iterations",
  (settings) => {
    const options = { ...settings, iterations: LIMIT };
    const [code, random] = [createTanner(options), createRandom("iterations")];
    // Odd sixteenths are exact in every arithmetic. The noise runs from none to more than the code can take.
    const frames = Array.from({ length: FRAMES }, (_, i) =>
      Array.from(code.encode(random.bits(code.k)), (bit) => {
        const llr = 3 * (1 - 2 * bit + (i / FRAMES) * random.normal());
        return (2 * Math.floor(8 * llr) + 1) / 16;
      }),
    );
    const counts = frames.map((llrs) => textbookIterations(code.matrix, llrs, options));
    expect(counts).toEqual(expect.arrayContaining([0, 1, 2, LIMIT]));
    expect(batchIterations(code, frames)).toEqual([counts.reduce((sum, count) => sum + count), 0]);
  },
);
