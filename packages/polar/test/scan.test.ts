import { createRandom } from "@polarweave/core";
import { checkCode } from "@polarweave/core/testing";
import { expect, test } from "vitest";
import plugins, { createPolar } from "../src/index.js";
import { softCancellation } from "./textbook.js";

const SCATTERED = { n: 32, k: 13, informationSet: [1, 4, 5, 6, 7, 9, 15, 16, 19, 22, 23, 28, 31] };
const SHAPES = [
  { n: 1, k: 1 },
  { n: 2, k: 1 },
  { n: 64, k: 32 },
  { n: 128, k: 110 },
  { n: 256, k: 64 },
];
const CASES = [...SHAPES, SCATTERED].flatMap((shape) => [false, true].map((systematic) => ({ ...shape, systematic })));

const random = createRandom("scan");
/** In steps that floats hold exactly, since sweeps over mere noise magnify any rounding. */
const noise = (count, size) => Array.from({ length: count }, () => Math.round(256 * size * random.normal()) / 256);

/** The textbook's sweep, in terms of the message. */
function twinOf({ n, informationSet }, systematic, rule) {
  const sweep = softCancellation(n, rule);
  return (llrs, priors) => {
    const told = llrs.map((_, i) => priors[informationSet.indexOf(i)]);
    const ofX = llrs.map((llr, i) => llr + ((systematic && told[i]) || 0));
    const { u, x } = sweep(
      ofX,
      told.map((prior) => (prior === undefined ? Infinity : systematic ? 0 : prior)),
    );
    return {
      message: informationSet.map((i) => (systematic ? llrs[i] + x[i] : u[i])),
      codeword: x.map((llr, i) => llr + ofX[i] - llrs[i]),
    };
  };
}

/** Exact messages saturate, so the largest are not compared. */
function expectClose(ours, theirs) {
  const errors = theirs.map((llr, i) =>
    Math.abs(llr) < 25 ? Math.abs(ours[i] - llr) : Number(ours[i] * Math.sign(llr) < 24),
  );
  expect(Math.max(...errors)).toBeLessThan(2e-3);
}

test.each(CASES.flatMap((shape) => ["exact", "minsum"].map((rule) => ({ ...shape, rule }))))(
  "SCAN has the textbook's LLRs for ($n,$k), systematic $systematic, by the $rule rule",
  (options) => {
    for (const iterations of [1, 3]) {
      const code = createPolar({ ...options, decoder: "scan", iterations });
      for (let frame = 0; frame < 4; frame++) {
        const [llrs, twin] = [noise(code.n, 1.5), twinOf(code, options.systematic, options.rule)];
        const [{ message }] = Array.from({ length: iterations }, () => twin(llrs, new Array(code.k).fill(0))).slice(-1);
        const decoded = code.decode(llrs);
        expectClose(decoded.llrs, message);
        expect([...decoded.bits].every((bit, i) => Math.abs(message[i]) < 2e-3 || bit === Number(message[i] < 0))).toBe(
          true,
        );
      }
    }
  },
);

test.each(CASES)(
  "the soft step of ($n,$k), systematic $systematic, is an exact sweep whatever the decoder",
  (options) => {
    const code = createPolar({ ...options, decoder: "scl", rule: "minsum" });
    const frames = [0, 1].map(() => [code.softDecoder(), twinOf(code, options.systematic, "exact")]);
    for (const [decoder, twin] of [...frames, ...frames, ...frames]) {
      const given = [noise(code.n, 1.5), noise(code.k, 1)];
      const [ours, theirs] = [decoder.step(...given), twin(...given)];
      expectClose(ours.message, theirs.message);
      expectClose(ours.codeword, theirs.codeword);
    }
  },
);

test.each([{}, { systematic: true }, { crc: "crc6" }, { crc: "crc6", systematic: true, rule: "minsum" }])(
  "SCAN with %j has the capabilities that it declares",
  (options) =>
    expect(() => checkCode(plugins[0], { options: { n: 64, k: 20, decoder: "scan", ...options } })).not.toThrow(),
);
