import { createRandom, InputError } from "@polarweave/core";
import { resavings, unexpectedErrors } from "@polarweave/tools/files";
import { describe, expect, test } from "vitest";
import { block, forney, layoutMetrics, random, table } from "../src/index.js";

const DVB = { outer: { n: 1632, k: 1504, symbolBits: 8 }, inner: { n: 3276, k: 1632 } };
const SMALL = { outer: { n: 6, k: 4, symbolBits: 2 }, inner: { n: 10, k: 5 } };

test("block deals symbols, or the unit that it is given", () => {
  expect([...block.layout(SMALL, { depth: 2 }).slots]).toEqual([0, 1, 6, 7, 2, 3, 8, 9, 4, 5, 10, 11, -1, -1, -1]);
  expect([...block.layout(SMALL, { depth: 2, unit: 3 }).slots.slice(0, 7)]).toEqual([0, 1, 2, 6, 7, 8, 3]);
  expect(() => block.layout(SMALL, { depth: 2, unit: 4 })).toThrow(/unit=4 does not divide the 6 bits/);
});

test("the metrics count symbols", () => {
  const of = (plugin, options) => layoutMetrics(plugin.layout(DVB, options), DVB);
  expect(of(block, { depth: 12 })).toMatchObject({ maxSharedSymbols: 17, splitSymbols: 0 });
  expect(of(block, { depth: 12, unit: 1 })).toMatchObject({ maxSharedSymbols: 17, splitSymbols: 12 * 204 });
  expect(of(random, { depth: 4 }).splitSymbols).toBe(0);
});

describe.each([
  [DVB, {}, 12, 17],
  [DVB, { branches: 5, delay: 30 }, 5, 30],
  [SMALL, { branches: 4 }, 4, 1],
  [SMALL, { branches: 3, delay: 7, unit: 1 }, 3, 7],
])("forney for %j with %j", (geometry, options, branches, delay) => {
  const layout = forney.layout(geometry, options);
  const { outer, inner } = geometry;
  const [period, unit] = [layout.slots.length, options.unit ?? outer.symbolBits];
  // Delay lines on an endless stream of numbered bits, of which the third period is in the steady state.
  const lines = Array.from({ length: branches }, (_, branch) => Array(branch * delay).fill(Number.NaN));
  const stream = Array.from({ length: (3 * period) / unit }, (_, j) => {
    lines[j % branches].push(j);
    const first = lines[j % branches].shift() * unit;
    return Array.from({ length: unit }, (_, bit) => first + bit);
  }).flat();

  test("is what its delay lines send", () => {
    expect([...layout.slots]).toEqual(stream.slice(2 * period).map((bit) => bit % period));
  });

  test("costs what a receiver of the endless stream needs", () => {
    const words = new Map();
    let [latency, buffer] = [0, 0];
    for (let first = 0; first < stream.length; first += inner.k) {
      for (const bit of stream.slice(first, first + inner.k).filter((value) => value >= 0)) {
        const word = words.get(Math.floor(bit / outer.n)) ?? { first, bits: 0 };
        words.set(Math.floor(bit / outer.n), { ...word, bits: word.bits + 1 });
      }
      buffer = Math.max(
        buffer,
        [...words.values()].reduce((sum, { bits }) => sum + bits, 0),
      );
      for (const [key, word] of [...words].filter(([, { bits }]) => bits === outer.n)) {
        latency = Math.max(latency, (first - word.first) / inner.k + 1);
        words.delete(key);
      }
    }
    expect(layoutMetrics(layout, geometry)).toMatchObject({ latency, buffer });
  });
});

test("forney refuses a period past the limit", () => {
  expect(() => forney.layout(DVB, { branches: 60000, delay: 60000 })).toThrow(/past the limit/);
});

describe("table", () => {
  const read = (content, options = {}, warn = () => {}) => [
    ...table.layout(SMALL, { file: "t", ...options }, { readFile: () => Buffer.from(content), warn }).slots,
  ];
  const ORDER = [7, 2, 0, 11, 5, 9, 1, 3, 10, 4, 8, 6];
  const SLOTS = [...ORDER, -1, -1, -1];
  const rows = SLOTS.map((bit, slot) => `${Math.floor(slot / 5)} ${slot % 5} ${Math.floor(bit / 6)} ${bit % 6}\n`);
  const EXPORTED = `block position word bit\n${rows.join("")}`;
  const FORMS = {
    "a row": `${ORDER.join(" ")}\n`,
    "a column from 1": `${ORDER.map((index) => index + 1).join("\n")}\n`,
    "wrapped rows": `${ORDER.slice(0, 8).join(" ")}\n${ORDER.slice(8).join(" ")}\n`,
    "its length first": `12\n${ORDER.join(" ")}\n`,
    "numbered rows": ORDER.map((index, i) => `${i} ${index}\n`).join(""),
    "a data frame's column": `0\n${ORDER.join("\n")}\n`,
    "a data frame's row": `${[...ORDER.keys()].join(" ")}\n${ORDER.join(" ")}\n`,
    "an export": EXPORTED,
    "an export in another order": `Block Position Word Bit\n${rows.toReversed().join("")}`,
    "an export with no heading": rows.join(""),
  };

  test.each(Object.entries(FORMS))("reads %s however it was saved", (_, text) => {
    for (const [name, content] of resavings(text)) expect(read(content), name).toEqual(SLOTS);
    expect(unexpectedErrors(text, createRandom("damage"), read, InputError, 300)).toEqual([]);
  });

  test.each([`p = [${ORDER.join(" ")}];`, `array([${ORDER.join(", ")}])`, JSON.stringify({ perm: ORDER })])(
    "reads %s",
    (text) => {
      expect(read(text)).toEqual(SLOTS);
    },
  );

  test("inverts, and takes entries for symbols if only they fit or it is told to", () => {
    const notices = [];
    expect(read(ORDER.join(), { inverse: true }, (notice) => notices.push(notice)).slice(0, 12)).toEqual(
      ORDER.map((_, i) => ORDER.indexOf(i)),
    );
    expect(notices.join()).toMatch(/taken for bits/);
    expect(read("2 0 1")).toEqual([4, 5, 0, 1, 2, 3, -1, -1, -1, -1]);
    expect(read(ORDER.join(), { unit: 2 }).slice(0, 4)).toEqual([14, 15, 4, 5]);
  });

  test.each([
    ["0\n1\n2\n4\n4\n5", /line 5: it repeats the index 4, from line 4/],
    ["0 1 2 3 4 6", /index 6 is outside 0 to 5, and 5 is missing/],
    ["0 1 2 3", /not whole words of 6 bits or 3 units of 2 bits/],
    ["0 1.5 2", /"1.5" is not a whole number/],
    [EXPORTED.replace("0 1 0 2", "0 1 1 1"), /line 3: it repeats bit 1 of word 1, from line 2/],
    [EXPORTED.replace("2 4 -1 -1\n", ""), /no row for block 2, position 4/],
    [EXPORTED.replace("0 1 0 2", "0 7 0 2"), /positions 0 to 4/],
  ])("refuses %j", (text, message) => {
    expect(() => read(text)).toThrow(message);
  });
});
