import { existsSync } from "node:fs";
import { join } from "node:path";
import { createRandom, InputError } from "@polarweave/core";
import { messageOf } from "@polarweave/core/internal";
import { readInput } from "@polarweave/core/internal/node";
import { createLdpc, formatAlist, parseMatrix } from "@polarweave/ldpc";
import { type Check, demand, filesIn, readText } from "./check.js";

type Answers = Record<string, number | null> & { lift?: number };

const TRIALS = 8;

function checkMatrix(content: Uint8Array, { lift, ...answers }: Answers): string {
  const matrix = parseMatrix(content, { lift });
  const code = createLdpc(matrix);
  const facts: Record<string, unknown> = { n: code.n, k: code.k, ...code.describe?.() };
  for (const [key, value] of Object.entries(answers))
    demand(facts[key] === value, `${key} is ${facts[key]}, not ${value}`);
  demand(String(parseMatrix(formatAlist(matrix)).rows) === String(matrix.rows), "it changes when exported as alist");

  const whole = createLdpc({ ...matrix, punctured: [] });
  const punctured = new Set(matrix.punctured);
  const random = createRandom("conformance");
  for (let trial = 0; trial < TRIALS; trial++) {
    const message = random.bits(code.k);
    const word = whole.encode(message);
    demand(
      matrix.rows.every((row) => row.reduce((sum, column) => sum ^ word[column], 0) === 0),
      "a word fails H c = 0",
    );
    const sent = code.encode(message);
    demand(String(sent) === String(word.filter((_, column) => !punctured.has(column))), "puncturing changes a word");
    // One bit arrives weak and wrong, so that the decoder has work to do.
    const weak = random.below(code.n);
    const { bits, ok } = code.decode(Float32Array.from(sent, (bit, i) => (1 - 2 * bit) * (i === weak ? -1 : 5)));
    demand(ok === true && String(bits) === String(message), "a word does not decode back");
  }
  return `n ${code.n}, k ${code.k}, rank ${facts.rank}, girth ${facts.girth ?? "none"}`;
}

function checkRefusal(content: Uint8Array): string {
  try {
    parseMatrix(content);
  } catch (error) {
    demand(
      error instanceof InputError && /complex/.test(messageOf(error)),
      `refused for the wrong reason: ${messageOf(error)}`,
    );
    return "refused as complex";
  }
  throw new Error("a complex matrix was accepted");
}

/** Each matrix that matrices.json has answers for must give them, and a complex Matrix Market file must be refused. */
export function matrixChecks(folder: string): Check[] {
  const all: Record<string, Answers> = existsSync(join(folder, "matrices.json"))
    ? JSON.parse(readText(folder, "matrices.json"))
    : {};
  return [...new Set([...Object.keys(all), ...filesIn(folder, "matrices")])].map((name) => {
    const content = (): Uint8Array => readInput(join(folder, "matrices", name));
    if (Object.hasOwn(all, name)) return { name, run: () => checkMatrix(content(), all[name]) };
    return /^%%MatrixMarket.*complex/.test(readText(folder, "matrices", name))
      ? { name, run: () => checkRefusal(content()) }
      : { name };
  });
}
