import { InputError } from "@polarweave/core";
import { describe, expect, it } from "vitest";
import { readErrorTrace, type TraceFileOptions } from "../src/trace/read.js";

function read(content: string | Uint8Array, options: TraceFileOptions = {}) {
  const notices: string[] = [];
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : content;
  const { positions, length } = readErrorTrace(bytes, { ...options, warn: (message) => notices.push(message) });
  return { positions: [...positions], length, notices };
}

const POSITIONS = [7, 950, 1042, 1043, 20077, 3000001];
const rows = (row: (position: number, i: number) => string | number): string => `${POSITIONS.map(row).join("\n")}\n`;
const column = rows((position) => position);
const grouped = (position: number): string => position.toLocaleString("en-US");

describe("a list of positions", () => {
  it.each<[string, string | Uint8Array]>([
    ["a bare column", column],
    ["a heading", `Error position\n${column}`],
    ["a mark and CRLF", `\ufeffposition\n${column}`.replaceAll("\n", "\r\n")],
    ["CR alone", `position\n${column}`.replaceAll("\n", "\r")],
    ["UTF-16", Buffer.from(`\ufeffposition\n${column}`, "utf16le")],
    ["titles and comments", `Capture 3 of lane 2\n\n# by hand\nbit\n${rows((p) => `${p} # seen`)}`],
    ["one line", POSITIONS.join(", ")],
    ["wrapped lines", "7 950\n1042 1043\n20077 3000001"],
    ["JSON", JSON.stringify(POSITIONS, null, 2)],
    ["an assignment", `errors = np.array([${POSITIONS.join(", ")}])`],
    ["NumPy's floats", rows((p) => p.toExponential(18))],
    ["hexadecimal", rows((p) => `0x${p.toString(16)}`)],
    ["leading zeros", rows((p) => String(p).padStart(12, "0"))],
    ["the newest first", POSITIONS.toReversed().join("\n")],
    ["thousands separators", `position\n${rows(grouped)}`],
    ["quoted thousands", `time,position\n${rows((p, i) => `${i / 8},"${grouped(p)}"`)}`],
    ["empty columns", `position,,\n${rows((p) => `${p},,`)}`],
    ["whole time stamps", `time_ns,bitIndex,lane\n${rows((p, i) => `${1e9 + 9 * p},${p},${i % 2}`)}`],
    ["a heading in a comment", `# time position\n${rows((p) => `${1e9 + 9 * p} ${p}`)}`],
    ["dates and no heading", rows((p, i) => `2024-05-01 12:00:0${i} ${p}`)],
    ["a log's sentences", rows((p, i) => `[12:00:0${i}] error at bit ${p}`)],
    ["decimal commas", `Zeit;Stelle\n${rows((p, i) => `0,${i}5;${p}`)}`],
    ["a data frame", `,0\n${rows((p, i) => `${i},${p}`)}`],
    ["an index beside them", `index\tbit\n${rows((p, i) => `${i + 1}\t${p}`)}`],
    ["a heading that counts from 1", `position (1-based)\n${rows((p) => p + 1)}`],
  ])("is read with %s", (_, content) => {
    expect(read(content, { length: 4e6 })).toMatchObject({ positions: POSITIONS, length: 4e6 });
  });

  it("counts from 1 if it is told to, or ends at the length", () => {
    expect(read("3\n9", { length: 20, base: 1 }).positions).toEqual([2, 8]);
    expect(read("3\n20", { length: 20 })).toMatchObject({
      positions: [2, 19],
      notices: [expect.stringMatching(/from 1/)],
    });
  });

  it("says what it assumed, and which column it read", () => {
    expect(read("3\n9")).toMatchObject({ length: 10, notices: [expect.stringMatching(/after 10 bits/)] });
    expect(read("t,pos\n0.1,3\n0.2,9", { length: 10 }).notices).toEqual([
      'column "pos" is read as positions, and not "t".',
    ]);
    expect(read("position\n3\n9", { length: 10 }).notices).toEqual([]);
  });

  it("is not taken for bits when its digits are 0 and 1", () => {
    expect(read("1\n10\n11\n1000").positions).toEqual([1, 10, 11, 1000]);
    expect(read("position\n100").positions).toEqual([100]);
  });

  it("may be empty", () => {
    expect(read("position\n", { length: 99 })).toMatchObject({ positions: [], length: 99 });
  });

  it.each(["\n", ","])("is exact up to 1e12, far past the lines that show its shape", (separator) => {
    const positions = Array.from({ length: 50000 }, (_, i) => i * 19999999 + (i % 7));
    expect(read(positions.join(separator), { length: 1e12 }).positions).toEqual(positions);
  });
});

describe("0s and 1s", () => {
  const bits = [0, 0, 1, 0, 0, 0, 0, 1, 1, 0, 0, 0];
  it.each([
    ["one line", bits.join("")],
    ["lines of four", "0010\n0001\n1000\n"],
    ["a short last line", "errors\n00100\n00110\n00"],
    ["a column", `error\n${bits.join("\n")}`],
    ["commas", "0,0,1,0\n0,0,0,1\n1,0,0,0"],
    ["spaces", "001 000\n011 000"],
    ["floats", bits.map((bit) => bit.toExponential(18)).join("\n")],
    ["truth values", JSON.stringify(bits.map(Boolean))],
    ["numbered rows", `bit,error\n${bits.map((bit, i) => `${i},${bit}`).join("\n")}`],
    ["a data frame", `,0\n${bits.map((bit, i) => `${i},${bit}`).join("\n")}`],
    ["times", `time,error\n${bits.map((bit, i) => `${10 * i},${bit}`).join("\n")}`],
  ])("are read with %s", (_, content) => {
    expect(read(content)).toMatchObject({ positions: [2, 7, 8], length: 12 });
  });

  it("may be one very long line", () => {
    expect(read(`${"0".repeat(1e6)}10`)).toMatchObject({ positions: [1e6], length: 1e6 + 2 });
  });
});

it.each<[string, RegExp, TraceFileOptions?]>([
  ["position\n5\n9x\n12", /line 3: "9x" is not a position/],
  ["5x\n9\n12", /line 1: "5x"/],
  ["5\n-9\n12", /line 2: "-9"/],
  ["5\n9.5\n12", /line 2: "9.5"/],
  ["5\n#N/A\n12", /line 2: "#N\/A"/],
  ["5\n9\n9", /line 3: the position 9 comes twice/],
  ["5\r\n9\r\n\r\n7", /line 4: 7 is out of order after 9/],
  ["5\n9\nTotal: 2", /line 3/],
  ["5\n1.23457E+11", /line 2: .* rounded/],
  ["5\n2e15", /line 2: .* limit/],
  ["5\n30", /line 2: .* past the end of 20 bits/, { length: 20 }],
  ["0\n20", /line 2: .* past the end/, { length: 20 }],
  ["0\n5", /line 1: .* count from 1/, { base: 1 }],
  ["time,position\n0.1,5\n0.2,\n0.3,9", /line 3: column 2 is empty/],
  ["start,end\n5,9\n20,31", /line 2: columns "start", "end" could each/],
  ["0010\n0020\n0000\n0100", /line 2: "0020" is not made of 0s and 1s/],
  ["00x0\n0010\n0000", /line 1: "00x0"/],
  ["0010\n0000", /8 0s and 1s/, { length: 9 }],
  ["", /neither/],
  ["position\n", /give its length/],
  ["\x01\0\0\0\0\0\0\0", /not a text file/],
  ["5", /whole number of bits/, { length: 0.5 }],
])("refuses %j", (content, message, options) => {
  expect(() => read(content, options)).toThrow(message);
  expect(() => read(content, options)).toThrow(InputError);
});
