import { createRandom } from "@polarweave/core";
import { expect, test } from "vitest";
import { createBch } from "../src/index.js";
import { allCodewords, pyndiah } from "./textbook.js";

test.each([
  { n: 7, k: 4, t: 1, flips: 7 },
  { n: 15, k: 11, t: 1, flips: 4, extended: true },
  { n: 12, k: 8, t: 1, flips: 2 },
  { n: 15, k: 7, t: 2, flips: 3, extended: true },
  { n: 15, k: 5, t: 3, flips: 0 },
])("the soft step of %j is Chase-Pyndiah", ({ t, ...options }) => {
  const [code, random] = [createBch(options), createRandom("pyndiah")];
  const book = allCodewords(code);
  for (let trial = 0; trial < 60; trial++) {
    const channel = Array.from(book[random.below(book.length)], (bit) => 2 - 4 * bit + 2 * random.normal());
    const priors = Array.from({ length: code.k }, () => (trial % 2) * random.normal());
    const told = channel.map((llr, i) => llr + (priors[i] ?? 0));
    const learnt = pyndiah(book, told, { ...options, t });
    const { codeword, message, ok } = code.softDecoder().step(channel, priors);
    for (const [i, llr] of codeword.entries()) expect(llr).toBeCloseTo(learnt[i] + (priors[i] ?? 0), 3);
    for (const [i, llr] of message.entries()) expect(llr).toBeCloseTo(learnt[i] + channel[i], 3);
    const beliefs = told.map((llr, i) => Number(llr + learnt[i] < 0)).join();
    if (ok) expect(book.map((word) => word.join())).toContain(beliefs);
  }
});

test("it fills erasures that it can, and says nothing where there are too many", () => {
  const code = createBch({ n: 31, k: 26, extended: true });
  const sent = code.encode(createRandom("erasures").bits(26));
  const stepWith = (erased) =>
    code.softDecoder().step(
      Array.from(sent, (bit, i) => (i < erased ? 0 : 1e4 * (1 - 2 * bit))),
      new Float32Array(26),
    );
  const few = stepWith(3);
  expect(few.ok).toBe(true);
  expect(Array.from(few.codeword.slice(0, 3), (llr) => Number(llr < 0))).toEqual([...sent.slice(0, 3)]);
  const many = stepWith(9);
  expect(many.ok).toBe(false);
  expect(many.codeword.every((llr) => llr === 0)).toBe(true);
});
