import { createRandom } from "@polarweave/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { createPolar } from "../src/index.js";
import { crcOf, multiply } from "./textbook.js";

const anySet = fc
  .constantFrom(1, 2, 4, 8, 32, 64)
  .chain((n) => fc.tuple(fc.constant(n), fc.subarray([...Array(n).keys()], { minLength: 1 })));

test.each([false, true])(
  "any information set encodes by the definition, and decodes back (systematic: %s)",
  (systematic) => {
    const random = createRandom("encode");
    const property = fc.property(anySet, fc.constantFrom("sc", "scl", "bp"), ([n, informationSet], decoder) => {
      const code = createPolar({ n, k: informationSet.length, informationSet, systematic, decoder });
      const message = [...random.bits(code.k)];
      const x = [...code.encode(message)];
      const u = multiply(x);
      expect(u.filter((bit, i) => bit && !informationSet.includes(i))).toEqual([]);
      expect(informationSet.map((i) => (systematic ? x : u)[i])).toEqual(message);
      expect([...code.decode(x.map((bit) => (bit ? -9 : 9))).bits]).toEqual(message);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  },
);

const crcBits = (crc, message) => {
  const code = createPolar({ n: 256, k: message.length, crc });
  const u = multiply([...code.encode(message)]);
  return code.informationSet.slice(message.length).map((i) => u[i]);
};

// The check values of the CRC catalogue for the text "123456789", for the variants with a zero register and no reflection.
test.each([
  ["crc8", 0xf4],
  ["crc16", 0x31c3],
  ["crc16-ibm", 0xfee8],
  ["crc24a", 0xcde703],
  ["crc24b", 0x23ef52],
  ["crc32", 0x765e7680 ^ 0xffffffff],
])("%s has its published check value", (crc, check) => {
  const message = [..."123456789"].flatMap((digit) =>
    [...digit.charCodeAt(0).toString(2).padStart(8, "0")].map(Number),
  );
  expect(Number.parseInt(crcBits(crc, message).join(""), 2)).toBe(check >>> 0);
});

// The first three are the polynomials of 3GPP TS 38.212, section 5.1, as powers of D.
test.each([
  ["crc6", [6, 5, 0]],
  ["crc11", [11, 10, 9, 5, 0]],
  ["crc24c", [24, 23, 21, 20, 17, 15, 13, 12, 8, 4, 2, 1, 0]],
  ["0x3/3", [3, 1, 0]],
  ["0x11021/16", [16, 12, 5, 0]],
])("%s is the remainder of long division", (crc, powers) => {
  const polynomial = powers.reduce((sum, power) => sum | (1n << BigInt(power)), 0n);
  for (const k of [2, 40]) {
    const message = [1, ...createRandom(crc).bits(k)];
    expect(crcBits(crc, message)).toEqual(crcOf(message, polynomial, powers[0]));
  }
});

test("the longest code works", () => {
  const code = createPolar({ n: 65536, k: 30001, systematic: true });
  const message = createRandom(1).bits(code.k);
  expect(String(code.decode(Float32Array.from(code.encode(message), (bit) => (bit ? -2 : 2))).bits)).toBe(
    String(message),
  );
});
