import { createRandom } from "@polarweave/core";
import * as internal from "@polarweave/core/internal";
import { checkCode } from "@polarweave/core/testing";
import { decodeTogether } from "@polarweave/tools/batch";
import { describe, expect, test } from "vitest";
import plugins, { createConvolutional } from "../src/index.js";
import { bitsOf, bruteForce, encode } from "./textbook.js";

const SHAPES = [
  { poly: "3/1" },
  { poly: "7/5" },
  { poly: "17/15", invert: "10" },
  {},
  { keep: "110110", invert: "01" },
  { poly: "25/16/13" },
  { poly: "765/671/513/473" },
  { feedback: "13", poly: "15" },
  { feedback: "23", poly: "33/25", keep: "110101", invert: "100" },
];
const CODES = SHAPES.flatMap((shape) => ["zero", "tail-biting", "none"].map((ending) => ({ ...shape, ending, k: 9 })));

describe.each(CODES)("%j", (options) => {
  const book = Array.from({ length: 2 ** options.k }, (_, value) => bitsOf(value, options.k)).map((message) => ({
    message,
    sent: encode(options, message),
  }));
  const viterbi = createConvolutional(options);

  test("encodes as a shift register does", () => {
    expect(book.filter(({ message, sent }) => viterbi.encode(message).join() !== sent.join())).toEqual([]);
  });

  test.each([false, true])(
    "Viterbi finds a likeliest codeword for each of many frames (known bits: %s)",
    (hasKnown) => {
      const random = createRandom("together");
      const frames = Array.from({ length: 43 }, () => {
        const { message, sent } = book[random.below(book.length)];
        const llrs = sent.map((bit) => Math.round(64 * (1 - 2 * bit + 1.3 * random.normal())) / 32);
        return { llrs, known: hasKnown ? message.map((bit) => (random.below(4) ? -1 : bit)) : undefined };
      });
      for (const [i, { bits }] of decodeTogether(internal, viterbi, frames).entries()) {
        const { llrs, known = [] } = frames[i];
        const cost = (message) => viterbi.encode(message).reduce((sum, bit, j) => sum + bit * llrs[j], 0);
        expect(cost(bits)).toBe(cost(bruteForce(book, llrs, known).best));
        expect(known.filter((bit, j) => bit === 1 - bits[j])).toEqual([]);
      }
    },
  );

  test("Viterbi and BCJR equal brute force, with and without known bits", () => {
    const random = createRandom("brute force");
    const [exact, minsum] = ["exact", "minsum"].map((rule) =>
      createConvolutional({ ...options, decoder: "bcjr", rule }),
    );
    for (let trial = 0; trial < 30; trial++) {
      const { message, sent } = book[random.below(book.length)];
      const llrs = sent.map((bit) => Math.fround((trial % 2 ? 1 : 8) * (0.6 * (1 - 2 * bit) + 1.1 * random.normal())));
      const known = trial % 3 ? undefined : message.map((bit) => (random.below(3) ? -1 : bit));
      const expected = bruteForce(book, llrs, known);
      expect(viterbi.encode(viterbi.decode(llrs, known).bits)).toEqual(viterbi.encode(expected.best));
      for (const [rule, code] of Object.entries({ exact, minsum })) {
        const soft = code.decode(llrs, known).llrs;
        const isRight = (llr, i) =>
          Number.isFinite(llr) ? Math.abs(soft[i] - llr) < 2e-3 : soft[i] / Math.sign(llr) > 1e3;
        expect(
          expected[rule].filter((llr, i) => !isRight(llr, i)),
          `${rule}: ${soft}`,
        ).toEqual([]);
      }
    }
  });
});

test.each(["zero", "tail-biting", "none"])(
  "on long frames with ending=%s, max-log BCJR follows Viterbi's path",
  (ending) => {
    const random = createRandom(ending);
    const [viterbi, bcjr] = [{}, { decoder: "bcjr", rule: "minsum" }].map((more) =>
      createConvolutional({ k: 701, ending, ...more }),
    );
    for (const scale of [1e-6, 1, 1e4]) {
      const llrs = Array.from(
        viterbi.encode(random.bits(701)),
        (bit) => scale * (1 - 2 * bit + 0.85 * random.normal()),
      );
      expect(bcjr.decode(llrs).bits).toEqual(viterbi.decode(llrs).bits);
    }
  },
);

test.each([{ k: 100 }, { k: 300, decoder: "bcjr", rate: "7/8", ending: "tail-biting" }])(
  "%j passes the conformance check",
  (options) => {
    expect(() => checkCode(plugins[0], { options })).not.toThrow();
  },
);

test.each([
  [{ poly: "7/5" }, 5],
  [{}, 10],
  [{ poly: "561/753" }, 12],
  [{ poly: "557/663/711" }, 18],
  [{ feedback: "133", poly: "171" }, 10],
  ...Object.entries({ "2/3": 6, "3/4": 5, "5/6": 4, "7/8": 3 }).map(([rate, distance]) => [{ rate }, distance]),
])("%j has the published free distance %d", (options, distance) => {
  expect(createConvolutional({ k: 84, ...options }).describe().freeDistance).toBe(distance);
});

test.each([
  [{ poly: "6/5" }, /catastrophic.*common factor/],
  [{ poly: "7/5", keep: "01" }, /catastrophic.*puncturing/],
  [{ poly: "171/139" }, /"9" in "139" is not an octal digit/],
  [{ poly: "1111001/1011011" }, /Is it binary/],
  [{ poly: "7/5/3", rate: "2/3" }, /two outputs/],
  [{ feedback: "7", poly: "5", ending: "tail-biting" }, /multiple of a period/],
  [{ k: 1e9 }, /limit of 262144/],
])("%j is refused", (options, message) => {
  expect(() => createConvolutional({ k: 30, ...options })).toThrow(message);
});

test("on a frame too long to search, exact BCJR agrees with a search of the few bits that are not known", () => {
  const [options, random] = [{ k: 90, poly: "17/15" }, createRandom("long")];
  const code = createConvolutional({ ...options, decoder: "bcjr" });
  for (let trial = 0; trial < 12; trial++) {
    const [base, first] = [[...random.bits(options.k)], random.below(options.k - 7)];
    const book = Array.from({ length: 256 }, (_, value) => base.toSpliced(first, 8, ...bitsOf(value, 8))).map(
      (message) => ({ message, sent: encode(options, message) }),
    );
    const llrs = encode(options, base).map((bit) => Math.fround(1 - 2 * bit + 1.4 * random.normal()));
    const known = base.toSpliced(first, 8, ...Array(8).fill(-1));
    const [expected, found] = [bruteForce(book, llrs, known).exact, code.decode(llrs, known).llrs];
    for (let i = first; i < first + 8; i++) expect(found[i]).toBeCloseTo(expected[i], 2);
  }
});

test("exact BCJR corrects errors in overconfident LLRs", () => {
  const code = createConvolutional({ k: 400, decoder: "bcjr" });
  const message = createRandom("overconfident").bits(400);
  for (const magnitude of [15, 60, 1e4]) {
    const llrs = Float32Array.from(code.encode(message), (bit, i) =>
      bit === Number(i % 80 < 4) ? magnitude : -magnitude,
    );
    expect(code.decode(llrs).bits).toEqual(message);
  }
});

test.each([1, 30])("over a long frame with LLRs of about %d, 16-bit metrics find as good a path as floats", (scale) => {
  const [code, random] = [createConvolutional({ k: 3000 }), createRandom("long shorts")];
  const frames = Array.from({ length: 8 }, () => ({
    llrs: Array.from(
      code.encode(random.bits(code.k)),
      (bit) => Math.round(32 * scale * (1 - 2 * bit + random.normal())) / 32,
    ),
  }));
  for (const [i, { bits }] of decodeTogether(internal, code, frames).entries()) {
    const cost = (message) => code.encode(message).reduce((sum, bit, j) => sum + bit * frames[i].llrs[j], 0);
    expect(cost(bits)).toBe(cost(code.decode(frames[i].llrs).bits));
  }
});
