import { expect, test } from "vitest";
import { defineChannel, defineCode, defineInterleaver } from "../src/index.js";
import { checkChannel, checkCode, checkInterleaver } from "../src/testing.js";
import { uncoded } from "../src/uncoded.js";

const codeWith = (changes) =>
  defineCode({ name: "mine", create: () => ({ ...uncoded.create({ n: 8 }, undefined), ...changes }) });

const gaussian = (gain) =>
  defineChannel({
    name: "mine",
    parameter: "esn0",
    create: () => ({
      transmit: (bits, random) =>
        Float32Array.from(bits, (bit) => gain * (1 - 2 * bit + Math.SQRT1_2 * random.normal())),
    }),
  });

test("sound plugins pass", () => {
  expect(() => checkCode(uncoded, { options: { n: 37 } })).not.toThrow();
  expect(() => checkChannel(gaussian(4))).not.toThrow();
});

test.each([
  [{ decode: (llrs) => ({ bits: Uint8Array.from(llrs, (llr) => Number(llr > 0)) }) }, /LLR = ln P\(0\)\/P\(1\)/],
  [{ encode: () => new Uint8Array(3) }, /must have 8 elements/],
  [{ verifies: true }, /`ok`/],
  [{ correlated: [3, 1] }, /ascending/],
])("a faulty code fails (%#)", (changes, cause) => {
  expect(() => checkCode(codeWith(changes))).toThrow(cause);
});

test.each([-4, 2, 8])("a channel whose LLRs have the gain %d, not 4, fails", (gain) => {
  expect(() => checkChannel(gaussian(gain))).toThrow(/channel "mine".*sign or scale/);
});

test("an interleaver that forgets padding fails, with the geometry", () => {
  const layout = ({ outer }) => ({ outerWords: 1, slots: Int32Array.from({ length: outer.n }, (_, i) => i) });
  expect(() => checkInterleaver(defineInterleaver({ name: "mine", layout }))).toThrow(/\(155,64\).*not whole blocks/);
});

test("a frame of the wrong kind is refused", () => {
  const code = uncoded.create({ n: 2 }, undefined);
  expect(() => code.encode([0, 2])).toThrow(/not a bit/);
  expect(() => code.decode([1, Number.NaN])).toThrow(/not an LLR/);
  expect([...code.decode([Infinity, -Infinity]).bits]).toEqual([0, 1]);
});
