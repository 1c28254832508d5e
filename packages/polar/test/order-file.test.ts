import { createRandom, InputError } from "@polarweave/core";
import { resavings, unexpectedErrors } from "@polarweave/tools/files";
import { describe, expect, test } from "vitest";
import { parseInformationSet } from "../src/index.js";

const RISING = [0, 1, 2, 4, 8, 3, 5, 6, 9, 10, 12, 7, 11, 13, 14, 15];
const SET = [7, 11, 12, 13, 14, 15];
const read = (content) => parseInformationSet(content, { n: 16, size: 6 });
const lines = (rows) => `${rows.join("\n")}\n`;

const FILES = {
  ".pc": `16\nawgn\n*\n${RISING.toReversed().join(" ")}\n`,
  "a rising column": lines(RISING),
  "rank and index": lines(RISING.map((index, rank) => `${rank} ${index}`)),
  "index and rank, with a heading": lines([
    "index rank",
    ...RISING.map((_, index) => `${index} ${RISING.indexOf(index)}`),
  ]),
  "a data frame": lines(["0 1", ...RISING.map((index, rank) => `${rank} ${index}`)]),
  "a named data frame": lines([",rank,index", ...RISING.map((index, rank) => `${rank} ${rank} ${index}`)]),
  "a series": lines([0, ...RISING.map((index, rank) => `${rank} ${index}`)]),
  "a series without its index": lines([0, ...RISING]),
  "a set": lines([SET.toReversed().join(" ")]),
  "an exported set": lines(["position,index,correlated", ...SET.map((index, i) => `${i} ${index} 0`)]),
  "frozen flags": lines([RISING.map((_, index) => Number(!SET.includes(index))).join(" ")]),
};

describe.each(Object.entries(FILES))("%s", (_, text) => {
  test.each([["as written", text], ...resavings(text)])("is read when saved with %s", (_, content) => {
    expect(read(content)).toEqual(SET);
  });

  test("when damaged, gives a set or a clear error", () => {
    expect(unexpectedErrors(text, createRandom("fuzz"), read, InputError)).toEqual([]);
  });
});

test("a list in brackets is read", () => {
  expect(read(`order = [${RISING.join(", ")}];`)).toEqual(SET);
});

test("an order for a longer code serves a shorter one", () => {
  expect(parseInformationSet(lines(RISING), { n: 8, size: 3 })).toEqual([5, 6, 7]);
});

test.each([
  [lines(RISING.map((index) => index + 1)), /line 16: the file looks 1-based/],
  [lines(SET.map((index) => index + 1)), /looks 1-based/],
  [lines(RISING.slice(0, 13)), /line 13: .*truncated/],
  [`16\nawgn\n0.5\n${RISING.toReversed().slice(0, 6).join(" ")}`, /truncated: it declares 16 indices and holds 6/],
  [lines(RISING.with(3, 2)), /line 4: the index 2 appears twice/],
  [lines(RISING.with(3, 40)), /line 4: the index 40 is out of range/],
  [lines([...RISING.keys()].map((index) => (index * 7 + 1) % 16)), /must start or end with it/],
  [lines(RISING.map((_, index) => RISING.indexOf(index))), /rank of each index/],
  [lines([...RISING.keys()]), /simply count/],
  [lines(RISING.slice(0, 6)), /looks like a frozen set/],
])("a faulty file is refused with its cause (%#)", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});
