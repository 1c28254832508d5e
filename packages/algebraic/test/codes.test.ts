import { createRandom } from "@polarweave/core";
import { checkCode } from "@polarweave/core/testing";
import { describe, expect, test } from "vitest";
import plugins, { createBch, createReedSolomon } from "../src/index.js";
import { allCodewords, chase, symbolsOf, valueAt, within } from "./textbook.js";

const [rs, bch] = plugins;

/** The LLRs of a codeword with so many symbols wrong, and so many others erased. */
function damaged(code, codeword, errors, erasures, random) {
  const m = code.symbolBits ?? 1;
  const llrs = Float32Array.from(codeword, (bit) => (bit ? -1 : 1) * (0.5 + random.float()));
  const places = new Set();
  while (places.size < errors + erasures) places.add(random.below(code.n / m));
  for (const [i, place] of [...places].entries()) {
    const pattern = i < errors ? 1 + random.below(2 ** m - 1) : random.below(2 ** m);
    for (let bit = 0; bit < m; bit++) if ((pattern >> bit) & 1) llrs[place * m + bit] *= -1;
    if (i >= errors) llrs[place * m + random.below(m)] = 0;
  }
  return llrs;
}

const RS = [
  { n: 3, k: 1 },
  { n: 7, k: 6 },
  { n: 7, k: 2, extended: true },
  { n: 15, k: 11, root: 1, extended: true },
  { n: 15, k: 1, root: 14, step: 7 },
  { n: 20, k: 9, m: 9, root: 500 },
  { n: 255, k: 55 },
  { n: 300, k: 240, m: 16, step: 2, extended: true },
  ...["ccsds", "dvb", "kp4", "kr4"].map((standard) => ({ standard })),
  { standard: "ccsds", n: 100, k: 84, extended: true },
];
const BCH = [
  { n: 3, k: 1 },
  { n: 7, k: 4, extended: true },
  { n: 15, k: 1 },
  { n: 31, t: 5, extended: true },
  { n: 127, k: 64, poly: "0x83" },
  { n: 200, t: 2 },
  { n: 1023, t: 60, extended: true },
  { n: 3000, t: 40, m: 16 },
];
const ALL = [...RS.map((options) => ["rs", options]), ...BCH.map((options) => ["bch", options])];

describe.each(ALL)("%s %j", (name, options) => {
  const code = name === "rs" ? createReedSolomon(options) : createBch(options);
  const facts = code.describe();
  const bound = (facts.distance ?? facts.designedDistance) - 1;
  const m = code.symbolBits ?? 1;

  test("passes the conformance check", () => {
    expect(() => checkCode(name === "rs" ? rs : bch, { options })).not.toThrow();
  });

  test("corrects every pattern with 2 errors + erasures within the bound", () => {
    const random = createRandom(name, code.n);
    for (let trial = 0; trial < 150; trial++) {
      const erasures = trial % 3 === 0 ? 0 : random.below(bound + 1);
      const most = Math.floor((bound - erasures) / 2);
      const message = random.bits(code.k);
      const { bits, ok } = code.decode(
        damaged(code, code.encode(message), trial % 2 ? most : random.below(most + 1), erasures, random),
      );
      expect([ok, bits.join("")]).toEqual([true, message.join("")]);
    }
  });

  test("past the bound, fails with the message as received or finds another codeword within it", () => {
    const random = createRandom(name, code.k);
    for (let trial = 0; trial < 60; trial++) {
      const message = random.bits(code.k);
      const llrs = damaged(code, code.encode(message), code.corrects + 1, 0, random);
      const hard = Uint8Array.from(llrs, (llr) => llr < 0);
      const { bits, ok } = code.decode(llrs);
      const [received, found] = [hard, code.encode(bits)].map((word) => symbolsOf(word, m));
      if (ok) expect(received.filter((symbol, i) => symbol !== found[i]).length).toBeLessThanOrEqual(code.corrects);
      else expect(bits.join("")).toBe(hard.slice(0, code.k).join(""));
    }
    expect(code.decode(new Float32Array(code.n)).ok).toBe(false);
  });

  test.skipIf(facts.basis === "dual")("sends its message first, in a word that has the generator's roots", () => {
    const message = createRandom(name).bits(code.k);
    const codeword = code.encode(message);
    const word = symbolsOf(options.extended ? codeword.slice(0, -m) : codeword, m);
    const { firstRoot = 1, rootStep = 1, fieldPolynomial } = facts;
    const values = Array.from({ length: bound - Number(options.extended ?? 0) }, (_, i) =>
      valueAt(word, rootStep * (firstRoot + i), Number(fieldPolynomial)),
    );
    expect([codeword.slice(0, code.k), values.filter(Boolean)]).toEqual([message, []]);
  });
});

test("the BCH codes of length 63 are those of the published tables", () => {
  const ts = [1, 2, 3, 4, 5, 6, 7, 10, 11, 13, 15];
  expect(ts.map((t) => createBch({ n: 63, t }).k)).toEqual([57, 51, 45, 39, 36, 30, 24, 18, 16, 10, 7]);
  expect(createBch({ n: 63, k: 18 }).corrects).toBe(10);
});

test("the (15,5) code decodes every word as a search of its codewords does", () => {
  const code = createBch({ n: 15, k: 5 });
  const codewords = allCodewords(code);
  const wrong = [...Array(2 ** 15).keys()].filter((value) => {
    const word = Array.from({ length: 15 }, (_, i) => (value >> i) & 1);
    const { bits, ok } = code.decode(word.map((bit) => 1 - 2 * bit));
    const nearest = within(codewords, word, 3);
    return ok !== Boolean(nearest) || bits.join() !== (nearest ?? word).slice(0, 5).join();
  });
  expect(wrong).toEqual([]);
});

test.each([
  { n: 15, t: 2, flips: 3 },
  { n: 12, t: 1, flips: 2, extended: true },
  { n: 21, t: 3, flips: 5, extended: true },
  { n: 15, t: 3, flips: 0 },
])("Chase decoding of %j follows the textbook", (options) => {
  const code = createBch({ ...options, decoder: "chase" });
  const [codewords, random] = [allCodewords(code), createRandom("chase")];
  for (let trial = 0; trial < 300; trial++) {
    const llrs = Array.from(code.encode(random.bits(code.k)), (bit) => Math.fround(1 - 2 * bit + random.normal()));
    const expected = chase(codewords, llrs, options);
    const { bits, ok } = code.decode(llrs);
    expect([ok, [...bits]]).toEqual([
      Boolean(expected),
      [...(expected ?? llrs.map((llr) => Number(llr < 0)))].slice(0, code.k),
    ]);
  }
});

test.each([
  [createBch, { n: 255, k: 240 }, /nearest: k=247 \(t=1\) and k=239 \(t=2\)/],
  [createBch, { n: 15, k: 7, t: 3 }, /k=7 goes with t=2/],
  [createBch, { n: 128, k: 120, m: 7 }, /n=127,extended=true/],
  [createBch, { n: 15, t: 9 }, /strongest has k=1/],
  [createBch, { n: 70000, t: 1 }, /limit of 65535/],
  [createReedSolomon, { n: 255, k: 223, poly: "0x11b" }, /0x11b is not primitive/],
  [createReedSolomon, { n: 255, k: 223, m: 8, poly: 29 }, /does not have degree 8/],
  [createReedSolomon, { n: 2040, k: 1784, m: 8 }, /did you mean n=255,k=223/],
  [createReedSolomon, { n: 255, k: 223, step: 5 }, /shares a factor/],
  [createReedSolomon, { standard: "dvb", root: 3 }, /sets root itself/],
  [createReedSolomon, { n: 9000, k: 10 }, /limit of 1024/],
])("%o refuses %j", (create, options, message) => {
  expect(() => create(options)).toThrow(message);
});
