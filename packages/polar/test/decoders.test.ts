import { createRandom } from "@polarweave/core";
import { checkCode } from "@polarweave/core/testing";
import { describe, expect, test } from "vitest";
import plugins, { createPolar } from "../src/index.js";
import { beliefPropagation, crcOf, listDecode, multiply, successiveCancellation } from "./textbook.js";

/** Noisy frames, at a noise where the decoders often fail. */
function* frames(code, count, sigma = 0.95) {
  const random = createRandom("frames", code.n, code.k);
  for (let frame = 0; frame < count; frame++) {
    const message = [...random.bits(code.k)];
    const llrs = Array.from(code.encode(message), (bit) =>
      Math.fround((2 * (1 - 2 * bit + sigma * random.normal())) / sigma ** 2),
    );
    yield { message, llrs, known: message.map((bit) => (random.float() < 0.2 ? bit : -1)) };
  }
}

function fixedBits({ n, informationSet }, known = []) {
  const fixed = new Array(n).fill(0);
  for (const [position, index] of informationSet.entries()) fixed[index] = known[position] ?? -1;
  return fixed;
}

const carried = (code, word) => code.informationSet.map((index) => word[index]);
const SCATTERED = { n: 32, k: 13, informationSet: [1, 4, 5, 6, 7, 9, 15, 16, 19, 22, 23, 28, 30] };
const SHAPES = [{ n: 2, k: 1 }, { n: 64, k: 32 }, { n: 128, k: 110 }, SCATTERED];

describe.each(["minsum", "exact"])("with the %s rule", (rule) => {
  test.each([...SHAPES, { n: 256, k: 64 }])(
    "SC decides as the textbook does for ($n,$k), with known bits too",
    (shape) => {
      const code = createPolar({ ...shape, rule });
      for (const { llrs, known } of frames(code, 150)) {
        for (const hints of [undefined, known]) {
          expect([...code.decode(llrs, hints).bits]).toEqual(
            carried(code, successiveCancellation(llrs, fixedBits(code, hints), rule)),
          );
        }
      }
    },
  );

  test.each(SHAPES.flatMap((shape) => [3, 8, 32].map((list) => ({ ...shape, list }))))(
    "list $list decides as the textbook does for ($n,$k), with known bits too",
    (shape) => {
      const code = createPolar({ ...shape, rule, decoder: "scl" });
      for (const { llrs, known } of frames(code, 200 / shape.list)) {
        for (const hints of [undefined, known]) {
          expect([...code.decode(llrs, hints).bits]).toEqual(
            carried(code, listDecode(llrs, fixedBits(code, hints), rule, shape.list)[0]),
          );
        }
      }
    },
  );

  test("a CRC picks the best path that passes it, and adaptive mode trusts SC when that passes", () => {
    const options = { n: 64, k: 34, rule, crc: "crc6", decoder: "scl", systematic: true };
    const [code, adaptive] = [createPolar(options), createPolar({ ...options, adaptive: true })];
    const passes = (bits) => String(crcOf(bits.slice(0, 34), 0x61n, 6)) === String(bits.slice(34));
    const outcome = (bits) => ({ bits: Uint8Array.from(bits.slice(0, 34)), ok: passes(bits) });
    const ranks = new Set();
    for (const { llrs } of frames(code, 200, 0.85)) {
      const list = listDecode(llrs, fixedBits(code), rule, 8).map((u) => carried(code, multiply(u)));
      const first = carried(code, multiply(successiveCancellation(llrs, fixedBits(code), rule)));
      const chosen = list.find(passes) ?? list[0];
      expect(code.decode(llrs)).toEqual(outcome(chosen));
      expect(adaptive.decode(llrs)).toEqual(outcome(passes(first) ? first : chosen));
      ranks.add(list.findIndex(passes));
    }
    expect(ranks.size).toBeGreaterThan(5);
  });

  test("list 1 equals SC", () => {
    const [sc, list] = [{}, { decoder: "scl", list: 1 }].map((options) =>
      createPolar({ n: 1024, k: 512, rule, ...options }),
    );
    for (const { llrs } of frames(sc, 200, 0.85))
      expect(String(list.decode(llrs).bits)).toBe(String(sc.decode(llrs).bits));
  });

  test("a full list is maximum likelihood", () => {
    const code = createPolar({ n: 16, k: 5, rule, decoder: "scl", list: 32 });
    const messages = Array.from({ length: 32 }, (_, value) => [0, 1, 2, 3, 4].map((bit) => (value >> bit) & 1));
    for (const { llrs } of frames(code, 300, 1.5)) {
      const cost = (message) => code.encode(message).reduce((sum, bit, i) => sum + bit * llrs[i], 0);
      expect([...code.decode(llrs).bits]).toEqual(messages.toSorted((a, b) => cost(a) - cost(b))[0]);
    }
  });

  test.each([false, true])("BP gives the LLRs of one of the textbook's iterations (systematic: %s)", (systematic) => {
    // Few iterations, since a frame that does not settle magnifies rounding without bound.
    const code = createPolar({ n: 64, k: 32, rule, decoder: "bp", iterations: 5, systematic });
    for (const { llrs } of frames(code, 100)) {
      const { bits, llrs: soft } = code.decode(llrs);
      const distances = beliefPropagation(llrs, fixedBits(code), rule, 5).map((beliefs) =>
        Math.max(...carried(code, beliefs[systematic ? "x" : "u"]).map((llr, i) => Math.abs(llr - soft[i]))),
      );
      expect(Math.min(...distances)).toBeLessThan(0.005);
      expect([...bits]).toEqual(Array.from(soft, (llr) => Number(llr < 0)));
    }
  });

  test("BP's weakest LLRs are within a tenth of those of a BP that never stops", () => {
    const code = createPolar({ n: 128, k: 32, rule, decoder: "bp" });
    const weakest = (llrs) => Math.min(...Array.from(llrs, Math.abs));
    let [ours, theirs] = [0, 0];
    for (const { llrs } of frames(code, 60, 1.1)) {
      ours += weakest(code.decode(llrs).llrs);
      theirs += weakest(carried(code, beliefPropagation(llrs, fixedBits(code), rule, 20).at(-1).u));
    }
    expect(ours / theirs).toBeGreaterThan(0.9);
  });
});

test("under min-sum, list 1 equals SC even where LLRs tie", () => {
  const [sc, list] = [{}, { decoder: "scl", list: 1 }].map((options) => createPolar({ n: 128, k: 64, ...options }));
  for (const { llrs } of frames(sc, 300))
    expect(list.decode(llrs.map(Math.sign)).bits).toEqual(sc.decode(llrs.map(Math.sign)).bits);
});

const DECODERS = ["sc", "scl", "bp"].flatMap((decoder) =>
  ["minsum", "exact"].flatMap((rule) => [false, true].map((systematic) => ({ decoder, rule, systematic }))),
);

test.each(DECODERS)("%j passes the conformance check, with and without a CRC", (options) => {
  for (const crc of [undefined, "crc8"])
    expect(() => checkCode(plugins[0], { options: { n: 64, k: 20, crc, ...options } })).not.toThrow();
});

test.each(DECODERS)("%j gains from known bits and survives infinite LLRs", (options) => {
  const code = createPolar({ n: 128, k: 64, ...options });
  const failures = [0, 0];
  for (const { message, llrs, known } of frames(code, 200)) {
    for (const [i, hints] of [undefined, known].entries())
      failures[i] += Number(String(code.decode(llrs, hints).bits) !== String(message));
    expect([...code.decode(Array.from(code.encode(message), (bit) => (bit ? -Infinity : Infinity))).bits]).toEqual(
      message,
    );
  }
  expect(failures[1]).toBeLessThan(failures[0]);
});

test.each(DECODERS)("%j does not verify guesses, though zeros have a CRC of zeros", (options) => {
  const code = createPolar({ n: 64, k: 20, crc: "crc8", ...options });
  expect(code.decode(new Float32Array(64)).ok).toBe(false);
  expect(code.decode(new Float32Array(64).fill(9, 0, 10)).ok).toBe(false);
  expect(code.decode(new Float32Array(64).fill(9, 5))).toMatchObject({ ok: true, bits: new Uint8Array(20) });
});

test("design=track follows a channel's own Bhattacharyya parameter", () => {
  const [polar] = plugins;
  const options = polar.options.parse({ n: 256, k: 128, design: "track" });
  const setAt = (point) => polar.prepare(options, { warn() {}, point }).informationSet;
  const fixed = (design) => createPolar({ n: 256, k: 128, design }).informationSet;
  expect(setAt({ esn0: 10, bhattacharyya: Math.exp(-1) })).toEqual(fixed(0));
  expect(setAt({ esn0: 10, bhattacharyya: Math.exp(-10) })).toEqual(fixed(10));
  expect(fixed(0)).not.toEqual(fixed(10));
});
