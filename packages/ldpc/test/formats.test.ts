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

const TURNED = DENSE[0].map((_, column) => DENSE.map((row) => row[column]));
const OTHER = [DENSE[0].map(() => 1), DENSE[1]];
const octave = (name, type, fields, rows) =>
  `# name: ${name}\n# type: ${type}\n${fields.map((field) => `# ${field}\n`).join("")}${table(rows)}\n\n`;
const truths = (yes, no) => DENSE.map((row) => row.map((bit) => (bit ? yes : no)));
const matlab = (rows) => `[${rows.map((row) => row.join(" ")).join("; ")}]`;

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
  "a dense matrix under its named size": [table([["rows", "columns"], [6, 12], ...DENSE])],
  "a dense matrix": [table(DENSE)],
  "triplets from 1": [table(ENTRIES.map((entry) => [...entry, 1]))],
  "pairs from 0, columns first": [table([["col", "row"], ...ENTRIES.map(([row, column]) => [column - 1, row - 1])])],
  "bare pairs": [table(ENTRIES), { format: "triplets" }],
  "bare row lists": [table(ROWS), { format: "rows" }],
  "a transposed dense matrix": [table(TURNED)],
  "a transposed Matrix Market file": [
    market("coordinate pattern", [[12, 6, 18], ...ENTRIES.map(([row, column]) => [column, row])]),
  ],
  "a transposed alist": [formatAlist({ columns: 6, rows: COLUMN_LISTS.map((list) => list.map((row) => row - 1)) })],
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
  "named rows": [
    table(
      DENSE.map((row, i) => [`c${i}`, ...row]),
      ",",
    ),
  ],
  "R's print": [table([DENSE[0].map((_, i) => `[,${i + 1}]`), ...DENSE.map((row, i) => [`[${i + 1},]`, ...row])])],
  "rows between semicolons": [`${matlab(DENSE).slice(1, -1)}\n`],
  "MATLAB's display in two pieces": [
    `H =\n\n  Columns 1 through 7\n\n${table(DENSE.map((row) => row.slice(0, 7)))}\n  Columns 8 through 12\n\n${table(DENSE.map((row) => row.slice(7)))}`,
  ],

  "JSON's truth values": [`${JSON.stringify(truths(true, false))}\n`],
  "NumPy's truth values": [
    `array([${truths(" True", "False")
      .map((row) => `[${row.join(", ")}]`)
      .join(",\n       ")}])\n`,
  ],
  "NumPy scalars": [
    `[${truths("np.uint8(1)", "np.uint8(0)")
      .map((row) => `[${row.join(", ")}]`)
      .join(", ")}]\n`,
  ],

  "JSON with a link, a hash and brackets in its text": [
    `${JSON.stringify({ title: "the [12,6] code, #3, 50% dense", see: "https://example.org/a#b", H: DENSE }, null, 1)}\n`,
  ],
  "JSON with the matrix inside another object": [
    `${JSON.stringify({ code: { n: 12, url: "file://x", matrix: DENSE } })}\n`,
  ],
  "a Python dictionary": [`{'source': 'http://example.org/%20', 'H': ${JSON.stringify(DENSE)}}\n`],
  "a C array": [`const int H[6][12] = {\n${DENSE.map((row, i) => `  {${row}}, /* row ${i} */\n`).join("")}};\n`],

  "a MATLAB script with G, Z and H": [`G = ${matlab(OTHER)};\nZ = 3;\nH = ${matlab(DENSE)};\n`],
  "JSON with G and H": [`${JSON.stringify({ G: OTHER, H: DENSE })}\n`],
  "MATLAB's display of G and H": [`G =\n\n${table(OTHER)}\nH =\n\n${table(DENSE)}`],
  "two matrices under comments": [`# G\n${table(OTHER)}# H\n${table(DENSE)}`],
  "a chosen variable": [`Hx = ${matlab(OTHER)}\nHz = ${matlab(DENSE)}\n`, { variable: "Hz" }],
  "the second of two printed arrays": [`${JSON.stringify(OTHER)}\n${JSON.stringify(DENSE)}\n`, { variable: "2" }],

  "SciPy's print": [ENTRIES.map(([row, column]) => `  (${row - 1}, ${column - 1})\t1.0\n`).join("")],
  "Octave's display of a sparse matrix": [
    `H =\n\nCompressed Column Sparse\n\n${ENTRIES.map(([row, column]) => `  (${row}, ${column}) -> 1\n`).join("")}`,
  ],
  "MATLAB's display of a sparse logical": [
    `ans =\n\n  6×12 sparse logical array\n\n${ENTRIES.map((entry) => `   (${entry})      1\n`).join("")}`,
  ],
  "a data frame of entries": [table([["", "row", "col", "data"], ...ENTRIES.map((entry, i) => [i, ...entry, 1])], ",")],
  "entries with shifts": ["row,column,shift\n0,0,0\n0,1,1\n0,3,2\n1,0,2\n1,2,0\n1,3,1\n", { lift: 3 }],

  "row lists from 1": [table(ROW_LISTS.map((list, i) => [`${i + 1}:`, ...list]))],
  "row lists with words": [ROWS.map((list, i) => `check ${i}: ${list.join(", ")}\n`).join("")],
  "row lists in a mapping": [`${JSON.stringify({ ...ROWS })}\n`],
  "our own type as JSON": [`${JSON.stringify(MATRIX)}\n`],

  "shifts with dashes": [SHIFTS.replaceAll("-1", "-"), { lift: 3 }],
  "shifts with a word processor's dashes": [SHIFTS.replaceAll("-1", "\u2014").replaceAll(" ", "\t"), { lift: 3 }],
  "a .qc file with dashes": [`4 2 3\n${SHIFTS.replaceAll("-1", "-")}`],
  "shifts with dashes in brackets": [`Hb = [${SHIFTS.replaceAll("-1", "-")}]\n`, { lift: 3 }],
  "named columns": [table([DENSE[0].map((_, i) => `V${i + 1}`), ...DENSE], ",")],
};

describe.each([
  ...Object.entries(TABLES).map(([name, file]) => [name, file, resavings]),
  ...Object.entries(ARRAYS).map(([name, file]) => [name, file, encodings]),
])("%s", (_, [text, options], variants) => {
  // A legacy code page, as Node writes one, has no long dash.
  test.each([
    ["no change", text],
    ...variants(text).filter(([name]) => !(/legacy/.test(name) && text.includes("\u2014"))),
  ])("is read when saved with %s", (_, content) => {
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
  expect(() => read([[0, 1, 2, 3], ...rows])).toThrow(/line 1: the first row counts up.*format=shifts/);
  expect(
    parseMatrix(table([[0, 1, 2, 3], ...rows]), { lift: 7, format: "shifts", transpose: false }).rows,
  ).toHaveLength(28);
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
  [`Hx = ${matlab(OTHER)}\nHz = ${matlab(DENSE)}`, /several tables: Hx, Hz. Choose one, as in variable=Hx/],
  [`${table(DENSE)}\n${table(DENSE)}`, /line 8: a second matrix.*variable=1/],
  [octave("H", "matrix", ["rows: 6", "columns: 12"], DENSE.slice(1)), /truncated or damaged: it has 5 of 6 rows/],
  ["[[1 0 1 ... 0 0 1]\n [0 1 1 ... 1 0 0]]", /line 1: entries are left out/],
  ["0: 0 1 3\n1: 0 2 4\n3: 1 2 5", /line 3: the row "3:" is out of turn/],
  ["row,column\n1,1\n1,2\n1,1", /line 4: this entry has appeared before/],
  [table(ROWS), /lift=Z.*format=rows/],
  ["[[NaN, 1, 0], [1, 0, 1], [0, 1, 1]]", /line 1: "NaN" is not a number/],
  ['{ "H": [["n/a", 1, 0], [1, 0, 1], [0, 1, 1]] }', /line 1: "n\/a" is not a number/],
  ["row,column,value\n1,1,\n1,2,1", /line 2: the row is truncated/],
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

test.each([
  [
    "a matrix between a text and a number",
    octave("note", "string", ["elements: 1", "length: 2"], [["hi"]]) +
      octave("A", "matrix", ["rows: 6", "columns: 12"], DENSE) +
      octave("Z", "scalar", [], [[3]]),
  ],
  [
    "a sparse matrix",
    octave(
      "H",
      "sparse matrix",
      ["nnz: 18", "rows: 6", "columns: 12"],
      ENTRIES.map((entry) => [...entry, 1]),
    ),
  ],
  ["a logical matrix", octave("H", "bool matrix", ["ndims: 2"], [[6, 12], ...TURNED.flat().map((bit) => [bit])])],
])("Octave's text file of %s is read", (_, text) => {
  expect(parseMatrix(text)).toEqual(MATRIX);
});

test.each([
  ["x for a zero block", "0 1 x x\n2 -1 0 1\n", /line 1: "x" is not a number/],
  ["empty cells at either end", ",1,2,0\n2,0,1,\n", /line 2: its empty cells are not where/],
  ["empty cells between tabs", "0\t1\t\t2\n2\t\t0\t1\n", /line 2: its empty cells are not where/],
])("a table of shifts with %s is refused, and not shortened", (_, text, cause) => {
  expect(() => parseMatrix(text, { lift: 3 })).toThrow(cause);
});

describe("the user is told", () => {
  function read(text, options) {
    const notices = [];
    const { columns, rows } = parseMatrix(text, { ...options, onNotice: (notice) => notices.push(notice) });
    return [rows.length, columns, notices.join("\n")];
  }
  /** Every word of the Hamming code's dual, twice. */
  const REDUNDANT = Array.from({ length: 14 }, (_, i) =>
    [1, 2, 3, 4, 5, 6, 7].map((column) => [1, 2, 4].filter((bit) => column & ((i % 7) + 1) & bit).length % 2),
  );

  test.each([
    ["of nothing in a plain file", table(DENSE), {}, 6, 12, /^$/],
    ["of a title with numbers", `Rate 1 of 2\n${table(DENSE)}`, {}, 6, 12, /line 1 is taken for text/],
    ["of statements around the matrix", `H = ${matlab(DENSE)};\nH(1, 2) = 1;`, {}, 6, 12, /line 2 is taken for text/],
    ["of a variable that is left out", `G = ${matlab(OTHER)}\nH = ${matlab(DENSE)}`, {}, 6, 12, /H is read, and not G/],
    ["of groups of rows", `${table(DENSE.slice(0, 3))}\n${table(DENSE.slice(3))}`, {}, 6, 12, /2 groups/],
    ["of a matrix that is turned", table(TURNED), {}, 6, 12, /stored transposed \(transpose=false/],
    ["of redundant checks, which stay", table(REDUNDANT), {}, 14, 7, /redundant checks \(transpose=true/],
    ["of nothing once transpose is given", table(TURNED), { transpose: false }, 12, 6, /^$/],
  ])("%s", (_, text, options, rows, columns, notice) => {
    expect(read(text, options)).toEqual([rows, columns, expect.stringMatching(notice)]);
  });
});
