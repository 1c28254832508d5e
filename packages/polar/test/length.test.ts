import { createRandom } from "@polarweave/core";
import { checkCode } from "@polarweave/core/testing";
import { resavings } from "@polarweave/tools/files";
import { expect, test } from "vitest";
import { erasureErrorRate, erasureLogOdds } from "../src/construction/bhattacharyya.js";
import plugins, { createPolar, parseInformationSet } from "../src/index.js";

const random = createRandom("length");
const LENGTHS = [
  { sent: 50, match: "shorten" },
  { sent: 50, match: "puncture" },
  { sent: 33, match: "puncture" },
  { sent: 21, match: "shorten" },
  { sent: 150, match: "repeat" },
];

test.each(LENGTHS)(
  "with $match to $sent, a codeword is part of its mother's, and every decoder works",
  ({ sent, match }) => {
    for (const systematic of [false, true]) {
      for (const construction of ["ga", "bec", "tal-vardy"]) {
        const code = createPolar({ n: 64, k: 20, sent, match, systematic, construction });
        const message = random.bits(20);
        const whole = [
          ...createPolar({ n: 64, k: 20, systematic, informationSet: code.informationSet }).encode(message),
        ];
        const expected = match === "puncture" ? whole.slice(-sent) : [...whole, ...whole, ...whole].slice(0, sent);
        expect([code.n, ...code.encode(message)]).toEqual([sent, ...expected]);
        expect(match === "shorten" && whole.slice(sent).includes(1)).toBe(false);
      }
      for (const decoder of ["sc", "scl", "bp", "scan"])
        checkCode(plugins[0], { options: { n: 64, k: 14, crc: "crc6", sent, match, systematic, decoder } });
    }
  },
);

/** Arikan's recursion, on a channel for each position. */
function erasures(channels) {
  if (channels.length === 1) return channels;
  const pairs = channels.slice(0, channels.length / 2).map((a, i) => [a, channels[channels.length / 2 + i]]);
  return [...erasures(pairs.map(([a, b]) => a + b - a * b)), ...erasures(pairs.map(([a, b]) => a * b))];
}

test.each(LENGTHS)("the construction knows what $match to $sent does to each position", ({ sent, match }) => {
  const ofPosition = {
    shorten: (i) => (i < sent ? 0.4 : 0),
    puncture: (i) => (i < 64 - sent ? 1 : 0.4),
    repeat: (i) => 0.4 ** Math.ceil((sent - i) / 64),
  };
  const expected = erasures(Array.from({ length: 64 }, (_, i) => ofPosition[match](i)));
  for (const [i, odds] of erasureLogOdds({ n: 64, sent, match }, 0.4).entries())
    expect(2 * erasureErrorRate(odds)).toBeCloseTo(expected[i] === 0 ? 1 : expected[i], 10);

  const [ga, exact] = ["ga", "tal-vardy"].map(
    (construction) => createPolar({ n: 64, k: 16, sent, match, construction, design: -2 }).informationSet,
  );
  expect(ga.filter((index) => !exact.includes(index)).length).toBeLessThanOrEqual(1);
});

test("match=auto is as in 5G, and n follows from sent", () => {
  const codes = [
    [432, 864],
    [378, 864],
    [379, 864],
    [100, 1024],
  ].map(([k, sent]) => createPolar({ k, sent }).describe());
  expect(codes.map(({ match }) => match)).toEqual(["shorten", "puncture", "shorten", undefined]);
  expect([codes[0].motherLength, createPolar({ n: 64, k: 8, sent: 65 }).describe().match]).toEqual([1024, "repeat"]);
});

test("a bit that is sent twice has the sum of its LLRs, in a soft step too", () => {
  const twice = createPolar({ n: 32, k: 12, sent: 64, decoder: "scan" });
  const mother = createPolar({ n: 32, k: 12, decoder: "scan", informationSet: twice.informationSet });
  const llrs = Array.from({ length: 64 }, () => Math.round(16 * random.normal()) / 8);
  const sums = llrs.slice(0, 32).map((llr, i) => llr + llrs[32 + i]);
  expect(twice.decode(llrs)).toEqual(mother.decode(sums));
  const [ours, theirs] = [
    twice.softDecoder().step(llrs, new Float32Array(12)),
    mother.softDecoder().step(sums, new Float32Array(12)),
  ];
  for (const [i, llr] of ours.codeword.entries()) expect(llr).toBeCloseTo(theirs.codeword[i % 32] + llrs[i ^ 32], 4);
});

test.each([
  [{ n: 864, k: 432 }, /power of two.*sent gives any other length/],
  [{ k: 4 }, /n is required, or sent/],
  [{ n: 64, k: 40, sent: 39 }, /k = 40 is more than sent = 39/],
  [{ n: 64, k: 4, sent: 70, match: "shorten" }, /Give match=repeat, or a larger n/],
  [{ n: 64, k: 4, sent: 60, match: "repeat" }, /Give match=shorten or puncture/],
  [{ n: 8, k: 2, sent: 7, match: "shorten", informationSet: [6, 7] }, /has 7, but with match=shorten only 0 to 6/],
])("%j is refused, with what would fit", (options, advice) => expect(() => createPolar(options)).toThrow(advice));

const weightOf = (index) => [...index.toString(2)].reverse().reduce((sum, bit, j) => sum + bit * 2 ** (j / 4), 0);
const ORDER = [...Array(64).keys()].sort((a, b) => weightOf(a) - weightOf(b));
/** As 3GPP prints it: four pairs of a rank and an index in each row, with the ranks running down. */
const PAIRS = Array.from({ length: 16 }, (_, row) =>
  [0, 16, 32, 48].flatMap((first) => [first + row, ORDER[first + row]]),
);
const best = (indices, size) => indices.slice(-size).sort((a, b) => a - b);

test("a table of ranks and indices reads the same however it is pasted", () => {
  const texts = [
    PAIRS.map((row) => `  ${row.join("     ")}\n`).join("\n"),
    `Table 5.3.1.2-1: Polar sequence and its reliability\n${"W(Q)\tQ\t".repeat(4)}\n${PAIRS.map((row) => row.join("\t")).join("\n")}`,
    PAIRS.map((row) => `| ${row.join(" | ")} |`).join("\n"),
    PAIRS.flat().join("\n"),
    ...resavings(PAIRS.map((row) => row.join(" ")).join("\n")).map(([, content]) => content),
  ];
  for (const text of texts) expect(parseInformationSet(text, { n: 64, size: 20 })).toEqual(best(ORDER, 20));
  expect(() => parseInformationSet(PAIRS.toSpliced(5, 1).join("\n"), { n: 32, size: 9 })).toThrow(/no rank 5/);
});

test("an order from a file passes over the shortened positions", () => {
  const [polar] = plugins;
  const context = { readFile: () => new TextEncoder().encode(PAIRS.join("\n")), warn: () => {} };
  const { informationSet } = polar.prepare(polar.options.parse({ k: 30, sent: 50, file: "order" }), context);
  expect(informationSet).toEqual(
    best(
      ORDER.filter((index) => index < 50),
      30,
    ),
  );
});
