import { createRandom, InputError } from "@polarweave/core";
import { encodings, resavings, unexpectedErrors } from "@polarweave/tools/files";
import { describe, expect, test } from "vitest";
import { createLdpc, createTanner, formatAlist, parseMatrix } from "../src/index.js";

// One matrix in every format: the shifts below, lifted by 3.
const SHIFTS = "0 1 -1 2\n2 -1 0 1\n";
const ROWS = [
  [0, 4, 11],
  [1, 5, 9],
  [2, 3, 10],
  [2, 6, 10],
  [0, 7, 11],
  [1, 8, 9],
];
const MATRIX = { columns: 12, rows: ROWS };

const table = (rows, between = " ") => rows.map((row) => `${row.join(between)}\n`).join("");
const DENSE = ROWS.map((row) => Array.from({ length: 12 }, (_, column) => Number(row.includes(column))));
const COLUMN_LISTS = DENSE[0].map((_, column) => [1, 2, 3, 4, 5, 6].filter((row) => DENSE[row - 1][column]));
const ROW_LISTS = ROWS.map((row) => row.map((column) => column + 1).reverse());
const ALIST = table([
  [12, 6],
  [2, 3],
  COLUMN_LISTS.map((list) => list.length),
  [3, 3, 3, 3, 3, 3],
  ...COLUMN_LISTS,
  ...ROW_LISTS,
]);
const ENTRIES = ROWS.flatMap((row, r) => row.map((column) => [r + 1, column + 1]));
const market = (form, rows) => `%%MatrixMarket matrix ${form} general\n% a comment\n${table(rows)}`;

const TABLES = {
  "an unpadded alist": [ALIST],
  "a padded alist": [formatAlist(MATRIX)],
  "a reduced alist": [table([[12, 6], [2, 3], ...COLUMN_LISTS])],
  "a .qc file": [`4 2 3\n\n${SHIFTS}`],
  "a shift table": [SHIFTS, { lift: 3 }],
  "a Matrix Market file": [market("coordinate integer", [[6, 12, 18], ...ENTRIES.map((entry) => [...entry, 1])])],
  "a Matrix Market pattern": [market("coordinate pattern", [[6, 12, 18], ...ENTRIES])],
  "a Matrix Market array": [
    market("array real", [[6, 12], ...DENSE[0].flatMap((_, column) => DENSE.map((row) => [row[column]]))]),
  ],
  "a dense matrix": [table(DENSE)],
  "a dense matrix under its size": [table([[6, 12], ...DENSE])],
};

const ARRAYS = {
  "packed bits": [table(DENSE, "")],
  "a MATLAB literal": [`H = [${DENSE.map((row) => row.join(",")).join(";")}];\n`],
  "a MATLAB literal in lines": [`H = [\n${table(DENSE)}];\n`],
  "NumPy's print": [`[${DENSE.map((row) => `[${row.join(". ").replace(/^(.{15})/, "$1\n  ")}.]`).join("\n ")}]\n`],
  "NumPy's repr": [`array(${JSON.stringify(DENSE).replaceAll("],", "],\n")}, dtype=uint8)\n`],
  "a data frame": [table([["", ...DENSE[0].keys()], ...DENSE.map((row, i) => [i, ...row])], ",")],
  "TRUE and FALSE": [
    table(
      DENSE.map((row) => row.map((bit) => (bit ? "TRUE" : "FALSE"))),
      ",",
    ),
  ],
  "a JSON object": [`${JSON.stringify({ H: DENSE })}\n`],
  "named columns": [table([DENSE[0].map((_, i) => `V${i + 1}`), ...DENSE], ",")],
};

describe.each([
  ...Object.entries(TABLES).map(([name, file]) => [name, file, resavings]),
  ...Object.entries(ARRAYS).map(([name, file]) => [name, file, encodings]),
])("%s", (_, [text, options], variants) => {
  test.each([["no change", text], ...variants(text)])("is read when saved with %s", (_, content) => {
    expect(parseMatrix(content, options)).toEqual(MATRIX);
  });

  test("when damaged, gives a code or a clear error", () => {
    expect(
      unexpectedErrors(text, createRandom("fuzz"), (input) => createLdpc(parseMatrix(input, options)), InputError),
    ).toEqual([]);
  });
});

test("the labels of a shift table are dropped where they are certain, and refused where they are not", () => {
  const rows = [
    [3, 1, 4, 1],
    [5, -1, 2, 6],
    [5, 3, -1, 0],
  ];
  const read = (lines) => parseMatrix(table(lines, ","), { lift: 7 });
  expect(read([["", 0, 1, 2, 3], ...rows.map((row, i) => [i, ...row])])).toEqual(read(rows));
  expect(read([['""', "V1", "V2", "V3", "V4"], ...rows.map((row, i) => [`"${i + 1}"`, ...row])])).toEqual(read(rows));
  expect(() => read([[0, 1, 2, 3], ...rows])).toThrow(/line 1: the first row counts up.*"4 4 7"/);
});

test("a .qc file may puncture", () => {
  const code = createLdpc(parseMatrix(`4 2 3\n${SHIFTS}1 1 0 1\n`));
  expect([code.matrix.punctured, code.n]).toEqual([[6, 7, 8], 9]);
});

test("an exported alist reads back, with empty rows and columns too", () => {
  for (const matrix of [
    createTanner().matrix,
    { columns: 4, rows: [[0, 3], [], [3]] },
    { columns: 2, rows: [[0, 1]] },
  ]) {
    expect(parseMatrix(formatAlist(matrix))).toEqual(matrix);
  }
});

test("no truncated alist, .qc or Matrix Market file is taken for another matrix", () => {
  for (const [text] of [TABLES["an unpadded alist"], TABLES["a .qc file"], TABLES["a Matrix Market file"]]) {
    for (let length = 3; length < text.trimEnd().length; length++)
      expect(() => parseMatrix(text.slice(0, length))).toThrow(InputError);
  }
});

test.each([
  [ALIST.split("\n").slice(0, 9).join("\n"), /line 9: the file is truncated/],
  [ALIST.replace("\n1 5\n", "\n1 7\n"), /line 5: the index 7 is out of range/],
  [ALIST.replace("12 5 1", "12 6 1"), /line 17: the halves disagree/],
  [ALIST.replace("3 3 3 3 3 3", "3 3 3 3 3 2"), /line 4: the halves disagree/],
  [ALIST.replace("\n1 5\n", "\n1 x\n"), /line 5: "x" is not a number/],
  [`${ALIST}1 2\n`, /line 23: there are more numbers/],
  [table(DENSE).replace(/1\n$/, "2\n").replace("0 0\n", "0 2\n"), /line 2: the matrix is not binary/],
  [table(DENSE).slice(0, -6), /line 6: the row is truncated/],
  [table(DENSE).replace("1", "l"), /line 1: "l" is not a number/],
  [table(DENSE, ",").replace("1", "#DIV/0!"), /line 1: "#DIV\/0!" is not a number/],
  [table(DENSE, ",").replaceAll("0", ""), /line 1: a cell is empty/],
  [table(DENSE, "\t").replaceAll("0", ""), /every entry is 1/],
  ["[1 0 1; 0 1", /truncated: a bracket is not closed/],
  [SHIFTS, /give its circulant size as lift/],
  [`4 2 2\n${SHIFTS}`, /line 2: the shift 2 is out of range/],
  [
    market("coordinate complex", [
      [1, 1, 1],
      [1, 1, 1, 0],
    ]),
    /line 1: .* is complex/,
  ],
  [
    market("coordinate integer", [
      [2, 2, 1],
      [1, 1, 3],
    ]),
    /line 4: the matrix is not binary/,
  ],
  [
    market("coordinate integer", [
      [2, 2, 1],
      [0, 1, 1],
    ]),
    /line 4: the index \(0, 1\) is out of range/,
  ],
  ["PK\x03\x04\0\0", /not a text file/],
  ["", /no numbers/],
  ["4000000000 2000000000\n3 6\n3 3\n", /line 1: 4000000000 columns is past the limit/],
  ["4 2 900000000\n0 0 0 0\n0 0 0 0\n", /line 1: .* past the limit/],
  [market("coordinate pattern", [[9, 9, 9e12]]), /line 3: .* past the limit/],
])("a faulty file is refused with its line and cause (%#)", (text, cause) => {
  expect(() => parseMatrix(text)).toThrow(cause);
});

test("lift is refused where it does not belong, and when it is huge", () => {
  expect(() => parseMatrix(ALIST, { lift: 3 })).toThrow(/this is an alist/);
  expect(() => parseMatrix(`4 2 3\n${SHIFTS}`, { lift: 5 })).toThrow(/Z = 3/);
  expect(() => parseMatrix(SHIFTS, { lift: 1e9 })).toThrow(/past the limit/);
});
