import { createRandom } from "@polarweave/core";
import { Arena, offerOf, readLlrs, writeLlrs } from "@polarweave/core/internal";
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
  const best = (i, value) =>
    Math.max(...book.filter((bits) => bits[i] === value).map((bits) => Math.log(weight(bits, i))));
  const byMaxLog = code.softDecoder("maxlog").step(llrs.slice(0, code.n), llrs.slice(code.n));
  for (const [i, llr] of [...byMaxLog.codeword, ...byMaxLog.message].entries())
    expect(clip(llr)).toBeCloseTo(clip(best(i, 0) - best(i, 1)), 2);
  expect(decoder.messagePositions?.[1]).toBe(options.feedback && 2);
});

test.each(["zero", "tail-biting"])("over many windows, with ending=%s, it agrees with BCJR as a decoder", (ending) => {
  const code = createConvolutional({ k: 200, poly: "15/17", ending, decoder: "bcjr" });
  const llrs = Array.from(code.encode(random.bits(200)), (bit) => 1.5 * (1 - 2 * bit) + 1.7 * random.normal());
  const { message } = code.softDecoder().step(llrs, new Float32Array(200));
  for (const [i, llr] of code.decode(llrs).llrs.entries()) expect(message[i]).toBeCloseTo(llr, 3);
});

const CONSTITUENTS = [
  { feedback: "13", poly: "15" },
  { feedback: "13", poly: "15", keep: "1110", ending: "none" },
  { feedback: "7", poly: "5", invert: "01" },
  { feedback: "23", poly: "33/25/37", keep: "11011110" },
];

test.each(CONSTITUENTS.flatMap((options) => ["exact", "maxlog"].map((rule) => [rule, options])))(
  "the fast %s step of %j is the general one",
  (rule, options) => {
    for (const [k, strength] of [
      [2, 1],
      [70, 1],
      [70, 12],
    ]) {
      const [code, arena] = [createConvolutional({ k, ...options }), new Arena()];
      const step = offerOf(code).bind(arena).bindSoft({ rule, only: "message" });
      const [codeword, message, messageOut] = [code.n, k, k].map((length) => arena.allocateLlrs(length, 8));
      // Sixteenths within these limits are exact in 16 bits. The strong ones contradict the code as far as any can.
      const draw = (limit) =>
        Math.max(-limit, Math.min(limit, Math.round(40 * (rule === "exact" ? 0.5 : strength) * random.normal()) / 16));
      const frames = Array.from({ length: 8 }, (_, lane) => {
        const llrs = Array.from({ length: code.n }, (_, i) => (step.messagePositions.includes(i) ? 0 : draw(32)));
        const priors = Array.from({ length: k }, () => 2 * draw(32));
        writeLlrs(arena, codeword, lane, llrs);
        writeLlrs(arena, message, lane, priors);
        return code.softDecoder(rule).step(llrs, priors).message;
      });
      step.step({ count: 8, codeword, message, messageOut, ok: 0, fresh: 0, isSteady: true, state: 0 });
      expect(step.lanes).toBe(rule === "exact" ? 4 : 8);
      for (const [lane, expected] of frames.entries())
        for (const [i, llr] of readLlrs(arena, messageOut, k, lane).entries()) expect(llr).toBeCloseTo(expected[i], 3);
    }
  },
);
