import { createRandom, InputError } from "@polarweave/core";
import { resavings, unexpectedErrors } from "@polarweave/tools/files";
import { describe, expect, test } from "vitest";
import { createPolar, parseInformationSet } from "../src/index.js";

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
  [lines(RISING.slice(0, 13)), /line 13: .*truncated/],
  [`16\nawgn\n0.5\n${RISING.toReversed().slice(0, 6).join(" ")}`, /truncated: it declares 16 indices and holds 6/],
  [lines(RISING.with(3, 2)), /line 4: the index 2 appears twice/],
  [lines(RISING.with(3, 40)), /line 4: the index 40 is out of range/],
  [lines([...RISING.keys()].map((index) => (index * 7 + 1) % 16)), /however it is read.*order=natural/],
  [lines([...RISING.keys()]), /simply count/],
  [lines(RISING.slice(0, 6)), /the frozen set of another code/],
  [`{ "first": [${SET}], "second": [${SET}] }`, /several tables: first, second.*variable=first/],
  [`array([0, 1, 2, ..., 13, 14, 15])`, /entries are left out/],
])("a faulty file is refused with its cause (%#)", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

const others = (set, n) => [...Array(n).keys()].filter((index) => !set.includes(index));
const fromOne = (indices) => indices.map((index) => index + 1);
const reverseBits = (n) => (index) =>
  Number.parseInt([...index.toString(2).padStart(Math.log2(n), "0")].reverse().join(""), 2);

function withNotices(content, options) {
  const notices = [];
  return {
    set: parseInformationSet(content, { ...options, onNotice: (notice) => notices.push(notice) }),
    notices: notices.join("\n"),
  };
}

describe.each([
  [64, 32],
  [256, 64],
  [1024, 900],
])("for a (%d,%d) code, the partial order tells", (n, size) => {
  // Arikan's recursion for the erasure channel, from the definition.
  let erasures = [0.5];
  while (erasures.length < n) erasures = erasures.flatMap((z) => [2 * z - z * z, z * z]);
  const rising = [...erasures.keys()].sort((a, b) => erasures[b] - erasures[a] || a - b);
  const set = rising.slice(-size).sort((a, b) => a - b);
  const reversed = (indices) => indices.map(reverseBits(n));

  test.each([
    ["an order from 1", fromOne(rising), /counted from 1/],
    ["a falling order from 1", fromOne(rising).reverse(), /most reliable first, counted from 1/],
    ["an information set from 1", fromOne(set), /information set, counted from 1/],
    ["a frozen set", others(set, n), /frozen set.*set=frozen/],
    ["a frozen set from 1", fromOne(others(set, n)), /frozen set, counted from 1/],
    ["a bit-reversed order", reversed(rising), /order=bit-reversed/],
    ["a bit-reversed information set", reversed(set), /order=bit-reversed/],
    ["a bit-reversed frozen set from 1", fromOne(reversed(others(set, n))), /base=1,set=frozen,order=bit-reversed/],
    [
      "bit-reversed flags",
      reversed([...erasures.keys()]).map((index) => Number(set.includes(index))),
      /order=bit-reversed/,
    ],
    ["the rank of each index", rising.map((_, index) => rising.indexOf(index)), /the rank of each index/],
  ])("%s, and says so", (_, values, notice) => {
    expect(withNotices(lines(values), { n, size })).toEqual({ set, notices: expect.stringMatching(notice) });
  });

  test.each([
    ["falling, under a .pc header", (order) => `${n}\nawgn\n0.2\n${order.toReversed().join(" ")}`],
    ["rising", lines],
    ["falling, from 1", (order) => lines(fromOne(order).reverse())],
  ])("an order whose best channels tie, %s", (_, write) => {
    const random = createRandom("ties");
    const tied = rising
      .slice(-n / 8)
      .map((index) => [random.float(), index])
      .sort(([a], [b]) => a - b);
    expect(
      parseInformationSet(write([...rising.slice(0, -n / 8), ...tied.map(([, index]) => index)]), { n, size }),
    ).toEqual(set);
  });

  test("nothing about a plain order or set", () => {
    for (const values of [rising, rising.toReversed(), set])
      expect(withNotices(lines(values), { n, size })).toEqual({ set, notices: "" });
  });

  test("unless options overrule it", () => {
    const asWritten = reversed(set).sort((a, b) => a - b);
    expect(parseInformationSet(lines(reversed(rising)), { n, size, order: "natural" })).toEqual(asWritten);
    expect(withNotices(lines(fromOne(others(set, n))), { n, size, base: 1, set: "frozen" })).toEqual({
      set,
      notices: "",
    });
  });
});

test("every construction's own set reads back as it stands, at any rate", () => {
  for (const construction of ["ga", "bec", "pw"]) {
    for (let k = 1; k <= 32; k++) {
      const { informationSet } = createPolar({ n: 32, k, construction });
      expect(withNotices(informationSet.join(" "), { n: 32, size: k })).toEqual({ set: informationSet, notices: "" });
    }
  }
});

test("a set that breaks the partial order on purpose is used, with a notice", () => {
  const shortened = [5, 6, 7, 9, 10, 11];
  expect(withNotices(lines(shortened), { n: 16, size: 6 })).toEqual({
    set: shortened,
    notices: expect.stringMatching(/freezes positions that are better/),
  });
});

test.each([
  ["NumPy scalars", `[${SET.map((index) => `np.int32(${index})`).join(", ")}]`],
  ["NumPy floats in a set", `{${SET.map((index) => `np.float64(${index}.0)`).join(", ")}}`],
  [
    "NumPy's truth values",
    `[${RISING.map((_, index) => (SET.includes(index) ? "np.True_" : "np.False_")).join(", ")}]`,
  ],
  ["R's print", ` [1] ${RISING.slice(0, 9).join(" ")}\n[10] ${RISING.slice(9).join(" ")}\n`],
  ["JSON with both sets", JSON.stringify({ n: 16, frozen: others(SET, 16), info: SET })],
  [
    "ranks out of turn",
    lines(["rank,index,note", ...SET.concat(others(SET, 16)).map((index) => `${RISING.indexOf(index)},${index},0`)]),
  ],
])("%s are read", (_, text) => {
  expect(read(text)).toEqual(SET);
});
