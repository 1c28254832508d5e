import { createRandom } from "@polarweave/core";
import { expect, test } from "vitest";
import { createConvolutional } from "../src/index.js";
import { bitsOf, encode } from "./textbook.js";

const clip = (llr) => Math.max(-30, Math.min(30, llr));
const random = createRandom("soft step");

test.each([
  { poly: "7/5" },
  { poly: "5", feedback: "7" },
  { poly: "15/17/13", ending: "none", invert: "010" },
  { poly: "33", feedback: "23", keep: "1110" },
])("the soft step of %j gives each bit what all the others say of it", (options) => {
  const k = 8;
  const code = createConvolutional({ k, ...options });
  const book = Array.from({ length: 2 ** k }, (_, value) => [
    ...encode(options, bitsOf(value, k)),
    ...bitsOf(value, k),
  ]);
  const llrs = book[0].map(() => 1.5 * random.normal());
  // One bit is certain, which must not show in its own extrinsic LLR.
  llrs[2] = 1e4;
  const weight = (bits, i) => Math.exp(-bits.reduce((sum, bit, j) => sum + (j === i ? 0 : bit * llrs[j]), 0));
  const chance = (i, value) => book.reduce((sum, bits) => sum + (bits[i] === value ? weight(bits, i) : 0), 0);
  const decoder = code.softDecoder();
  const { codeword, message } = decoder.step(llrs.slice(0, code.n), llrs.slice(code.n));
  for (const [i, llr] of [...codeword, ...message].entries())
    expect(clip(llr)).toBeCloseTo(clip(Math.log(chance(i, 0) / chance(i, 1))), 3);
  expect(decoder.messagePositions?.[1]).toBe(options.feedback && 2);
});

test.each(["zero", "tail-biting"])("over many windows, with ending=%s, it agrees with BCJR as a decoder", (ending) => {
  const code = createConvolutional({ k: 200, poly: "15/17", ending, decoder: "bcjr" });
  const llrs = Array.from(code.encode(random.bits(200)), (bit) => 1.5 * (1 - 2 * bit) + 1.7 * random.normal());
  const { message } = code.softDecoder().step(llrs, new Float32Array(200));
  for (const [i, llr] of code.decode(llrs).llrs.entries()) expect(message[i]).toBeCloseTo(llr, 3);
});
