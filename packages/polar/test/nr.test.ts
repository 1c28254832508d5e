import { createRandom } from "@polarweave/core";
import { correctionsOf } from "@polarweave/core/internal";
import { checkCode } from "@polarweave/core/testing";
import { expect, test } from "vitest";
import plugins, { createPolar } from "../src/index.js";
import { GRID, nrCode } from "./nr-twin.js";

const [polar] = plugins;
const random = createRandom("5G");

function orderOf(n, beta) {
  const weights = Array.from({ length: n }, (_, index) =>
    [...index.toString(2)].reverse().reduce((sum, bit, j) => sum + bit * beta ** j, 0),
  );
  return [...weights.keys()].sort((a, b) => weights[a] - weights[b]);
}
const [PW, OTHER] = [orderOf(8192, 2 ** 0.25), orderOf(1024, 1.23)];

function build(options, list = OTHER) {
  const notices = [];
  const settings = polar.options.parse(options);
  const context = { readFile: () => new TextEncoder().encode(list.join("\n")), warn: (text) => notices.push(text) };
  const code = polar.create(settings, polar.prepare(settings, context));
  return { code, notices, n: code.describe().motherLength ?? code.n, corrections: correctionsOf(code, false) };
}

function expectTwin({ code, n }, twin) {
  const message = random.bits(code.k);
  const ours = [code.k, code.n, n, String(code.informationSet), code.encode(message).join("")];
  expect(ours).toEqual([code.k, code.n, twin.N, String(twin.QI), twin.encode(message).join("")]);
}

test("the grid takes every branch of the standard", () => {
  expect(new Set(GRID.flatMap(([K, E]) => nrCode(OTHER, K, E).branches)).size).toBe(3 + 4 + 5);
});

test.each([
  ["pw", { construction: "pw" }, PW],
  ["an order from a file", { file: "order" }, OTHER],
])("%s gives the standard's code, bit for bit", (_, options, order) => {
  for (const [k, sent] of GRID) expectTwin(build({ k, sent, ...options }), nrCode(order, k, sent));
});

test("a CRC counts in the rate", () => {
  const { code } = build({ k: 170, crc: "crc11", sent: 400, construction: "pw" });
  expect([code.describe().match, code.informationSet]).toEqual(["shorten", nrCode(PW, 181, 400).QI]);
});

test.each([
  [1024, 2048],
  [1100, 2200],
  [2000, 4640],
  [1500, 1700],
  [600, 9000],
])("k=%i, sent=%i is beyond the standard, and has its rules without the limit of 1024", (k, sent) => {
  const twin = nrCode(PW, k, sent, 16);
  expectTwin(build({ k, sent, construction: "pw" }), twin);
  expectTwin(build({ k, sent, file: "order" }, PW), twin);
});

test("the length of an order limits only codes that the standard does not have", () => {
  expectTwin(build({ k: 600, sent: 9000, file: "order" }), nrCode(OTHER, 600, 9000));
  expect(build({ k: 6, sent: 12, file: "order" }, orderOf(16, 1.23))).toMatchObject({ n: 16, corrections: [] });
  expect(() => build({ k: 100, sent: 400, file: "order" }, orderOf(256, 1.23))).toThrow(/an order 512 or a larger/);
  for (const k of [1024, 1100])
    expect(() => build({ k, sent: 2048, file: "order" })).toThrow(/it is an order of 1024.*needs one of 2048/);
});

test("pw says when the standard's limit makes it repeat", () => {
  const noticesOf = (options) => build({ construction: "pw", ...options }).notices;
  expect(noticesOf({ k: 1000, sent: 2000 })).toEqual([expect.stringMatching(/at most 1024 bits.*n=2048/)]);
  expect(
    [
      { k: 1000, sent: 2000, n: 2048 },
      { k: 500, sent: 1100 },
      { k: 3, sent: 10 },
    ].flatMap(noticesOf),
  ).toEqual([]);
});

test.each([
  [{ sent: 540, n: 1024 }, 1024, "puncture"],
  [{ sent: 540, match: "puncture" }, 1024, "puncture"],
  [{ sent: 540, match: "shorten" }, 1024, "shorten"],
  [{ sent: 580, match: "repeat" }, 512, "repeat"],
  [{ sent: 210, match: "puncture" }, 256, "puncture"],
])("%j is obeyed", (options, motherLength, match) => {
  for (const source of [{ construction: "pw" }, { file: "order" }]) {
    const { code } = build({ k: 200, ...options, ...source });
    const message = random.bits(200);
    expect(code.describe()).toMatchObject({ motherLength, match });
    expect(code.decode(Float32Array.from(code.encode(message), (bit) => 4 - 8 * bit)).bits).toEqual(message);
  }
});

test.each([
  [14, 43],
  [14, 64],
  [14, 70],
  [30, 43],
  [40, 75],
])("every decoder works at k=%i, sent=%i", (k, sent) => {
  for (const systematic of [false, true]) {
    for (const decoder of [{ bits: 6 }, ...["sc", "scl", "bp", "scan"].map((decoder) => ({ decoder }))])
      checkCode(polar, { options: { k, sent, construction: "pw", crc: "crc4", systematic, ...decoder } });
  }
});

test.each([
  [14, 43],
  [30, 43],
  [40, 75],
])("k=%i, sent=%i decodes as its mother code does, and steps likewise", (k, sent) => {
  const options = { k, systematic: true, decoder: "scan" };
  const code = createPolar({ ...options, sent, construction: "pw" });
  const { N, J } = nrCode(PW, k, sent);
  const mother = createPolar({ ...options, n: N, informationSet: code.informationSet });
  const isShortened = code.describe().match === "shorten";
  const positions = isShortened ? J.slice(0, sent) : J.slice(-sent);
  const message = random.bits(k);
  const [word, whole] = [code.encode(message), mother.encode(message)];
  expect([...word]).toEqual(positions.map((position) => whole[position]));
  expect(Array.from(code.softDecoder().messagePositions, (i) => word[i])).toEqual([...message]);

  const llrs = Array.from(word, (bit) => 1 - 2 * bit + random.normal());
  const all = Array.from(whole, (_, position) => llrs[positions.indexOf(position)] ?? (isShortened ? Infinity : 0));
  expect(code.decode(llrs).bits).toEqual(mother.decode(all).bits);
  const [ours, theirs] = [
    code.softDecoder().step(llrs, new Float32Array(k)),
    mother.softDecoder().step(all, new Float32Array(k)),
  ];
  for (const [i, position] of positions.entries()) expect(ours.codeword[i]).toBeCloseTo(theirs.codeword[position], 3);
});

test("shortened bits are no evidence for a CRC, wherever they lie", () => {
  const code = createPolar({ k: 20, sent: 38, crc: "crc4", construction: "pw" });
  const arriving = (count) => Array.from({ length: 38 }, (_, i) => (i < count ? 4 : 0));
  expect([0, 19, 38].map((count) => code.decode(arriving(count)).ok)).toEqual([false, false, true]);
});

test("only codes whose bits changed have the correction", () => {
  const set = createPolar({ k: 20, sent: 50 }).informationSet;
  const kept = [
    build({ k: 20, n: 64, construction: "pw" }),
    build({ k: 20, n: 64, file: "order" }),
    build({ k: 20, sent: 70 }),
    build({ k: 6, n: 16, sent: 12, construction: "pw" }),
    build({ k: 20, sent: 50, construction: "pw", informationSet: set.join("/") }),
    build({ k: 20, sent: 50, file: "set" }, set),
  ];
  expect(kept.flatMap(({ corrections }) => corrections)).toEqual([]);
  const message = random.bits(20);
  for (const { code } of kept.slice(-2))
    expect(code.encode(message)).toEqual(createPolar({ k: 20, sent: 50 }).encode(message));
  for (const options of [
    { sent: 64, construction: "pw" },
    { n: 64, sent: 50, file: "order" },
  ])
    expect(build({ k: 20, ...options }).corrections).toEqual(["5G rate matching"]);
});
