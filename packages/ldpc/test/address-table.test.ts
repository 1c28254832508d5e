import { Reading } from "@polarweave/core/internal";
import { expect, test } from "vitest";
import { readMatrix } from "../src/formats/read.js";

/** Ten lines with q = 5, in which each remainder comes seven times. */
const [Q, N] = [5, 5400];
function evenTable(lengths) {
  let count = 0;
  return lengths.map((length) => Array.from({ length }, () => Q * ((++count * 137) % 360) + (count % Q)));
}
const LINES = evenTable([4, 4, 4, 4, 4, 3, 3, 3, 3, 3]);

const textOf = (rows) => rows.map((row) => row.join(" ")).join("\n");
const counted = (rows) => rows.map((row) => [row.length, ...row]);
const padded = (rows, width) => rows.map((row) => [...row, ...new Array(width - row.length).fill(0)]);

function read(text, options = {}) {
  const reading = new Reading();
  const { rows } = readMatrix(text, { n: N, ...options }, reading);
  // The first bit of a group joins the checks that its line lists.
  const lines = Array.from({ length: (N - rows.length) / 360 }, (_, i) =>
    [...rows.keys()].filter((check) => rows[check].includes(360 * i)),
  );
  return { lines, notices: reading.notices, corrections: reading.corrections };
}
const sorted = (rows) => rows.map((row) => row.toSorted((a, b) => a - b));

/** The table with the address 0 at the end of a line, in place of another multiple of q. */
function endingInZero(rows, line) {
  const at = rows[line].findIndex((address) => address % Q === 0);
  return rows.with(line, [...rows[line].toSpliced(at, 1), 0]);
}

test("a plain table has no notice and no correction", () => {
  expect(read(textOf(LINES))).toEqual({ lines: sorted(LINES), notices: [], corrections: [] });
});

test.each([
  [
    "GNU Radio's rows",
    (rows) =>
      `const int t[10][5] = {\n${padded(counted(rows), 5)
        .map((row) => `{${row}}`)
        .join(",\n")}};`,
  ],
  [
    "AFF3CT's list",
    (rows) => `this->EncValues = std::vector<int>({\n${counted(rows).join(",\n")}\n});\nthis->N = 5400;`,
  ],
  ["one line", (rows) => counted(rows).flat().join()],
  ["one column", (rows) => counted(rows).flat().join("\n")],
  [
    "wrapped lines",
    (rows) =>
      counted(rows)
        .flat()
        .join(" ")
        .replace(/(\d+ ){7}/g, "$&\n"),
  ],
])("counts are set apart in %s, and an address 0 is kept", (_, save) => {
  for (const rows of [LINES, endingInZero(LINES, 6)])
    expect(read(save(rows))).toEqual({
      lines: sorted(rows),
      notices: expect.arrayContaining([expect.stringMatching(/start with its count/)]),
      corrections: ["counted rows"],
    });
});

test("format=addresses takes the counts for addresses, and says so", () => {
  expect(read(textOf(counted(LINES)), { format: "addresses" })).toEqual({
    lines: sorted(counted(LINES)),
    notices: [expect.stringMatching(/seems to start with its count/)],
    corrections: [],
  });
});

test("a counted row that lacks an address is refused", () => {
  expect(() => read(textOf(counted(LINES).with(2, [4, 700, 801, 902])))).toThrow(/line 3: .* does not have 4/);
});

test.each([
  ["padding", LINES, []],
  ["an address 0 before padding", endingInZero(LINES, 6), ["a last address of 0"]],
  ["an address 0 and no padding", endingInZero(evenTable(new Array(10).fill(4)), 1), []],
])("the remainders show %s", (_, rows, corrections) => {
  expect(read(textOf(padded(rows, 4)))).toMatchObject({ lines: sorted(rows), corrections });
});

test("the remainders show a single zero of padding", () => {
  const rows = evenTable([4, 4, 4, 4, 4, 4, 4, 4, 3]);
  const reading = new Reading();
  const options = { n: N - 360 };
  expect(readMatrix(textOf(padded(rows, 4)), options, reading)).toEqual(
    readMatrix(textOf(rows), options, new Reading()),
  );
  expect(reading.corrections).toEqual(["one zero of padding"]);
});

test("a table unlike the standard's gets a notice", () => {
  const uneven = LINES.map((row, i) => (i < 6 ? row.map((address) => address - (address % Q)) : row));
  expect(read(textOf(uneven)).notices).toEqual([expect.stringMatching(/each remainder modulo q = 5/)]);
  const ragged = evenTable([9, 8, 7, 6, 5, 3, 3, 3, 3, 3]);
  expect(read(textOf(ragged)).notices).toEqual([expect.stringMatching(/6 different lengths/)]);
  expect(read(textOf(ragged), { format: "addresses" }).notices).toEqual([]);
});

test("small first addresses before padding are no counts", () => {
  const rows = evenTable([13, 3, 3, 3, 3, 3, 3, 3, 3, 3]).map((row, i) => row.with(0, 3 + i));
  expect(read(textOf(padded(rows, 13)))).toMatchObject({ lines: sorted(rows), corrections: [] });
});

test("an empty first cell gets a notice", () => {
  const text = LINES.with(2, LINES[2].with(0, "")).join("\n");
  expect(read(text).notices).toEqual([expect.stringMatching(/line 3 has an empty cell/)]);
});
