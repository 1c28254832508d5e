import { createRandom } from "@polarweave/core";
import { expect, test } from "vitest";
import { createReedSolomon } from "../src/index.js";

test("ccsds with k=239 is the standard's other code, whose roots start at 120", () => {
  const message = createRandom("ccsds").bits(239 * 8);
  expect(createReedSolomon({ standard: "ccsds", k: 239, basis: "conventional" }).encode(message)).toEqual(
    createReedSolomon({ n: 255, k: 239, poly: "0x187", root: 120, step: 11 }).encode(message),
  );
});

test.each([
  [{ standard: "ccsds", k: 239 }, 255, 239],
  [{ standard: "ccsds", k: 200 }, 232, 200],
  [{ standard: "ccsds", n: 239 }, 239, 207],
  [{ standard: "ccsds", n: 246, k: 230 }, 246, 230],
  [{ standard: "dvb", k: 239 }, 255, 239],
])("%j is a (%i,%i) code", (options, n, k) => {
  expect(createReedSolomon(options)).toMatchObject({ n: 8 * n, k: 8 * k });
});

test.each([
  [{ standard: "ccsds", k: 230 }, /more than the 223 symbols.*Give n=246 too/],
  [{ standard: "ccsds", k: 240 }, /Its other code has k=239\.$/],
  [{ standard: "ccsds", k: 1784 }, /not bits: did you mean k=223\?/],
  [{ standard: "dvb", k: 240 }, /more than the 239 symbols that fit beside the 16 parity symbols/],
])("%j is refused by its cause", (options, cause) => expect(() => createReedSolomon(options)).toThrow(cause));
