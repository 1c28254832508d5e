import { expect, test } from "vitest";
import { Reading } from "../src/files/reading.js";
import { readTable } from "../src/files/table.js";

function read(text) {
  const reading = new Reading();
  const rows = readTable(text, reading).rows.map(({ cells }) => cells.map(Number));
  return { rows, corrections: reading.corrections };
}

test.each([
  '17,"1,077"\n"2,000",5',
  '"17";"1,077"\n"2,000";"5"',
  "17;1.077\n2.000;5",
  "17\t1,077\n2,000\t5",
  "17;1 077\n2 000;5",
  "17;1\u202f077\n2\u00a0000;5",
  "17;1'077\n2’000;5",
  '"17,0","1077,0"\n"2000,0","5,0"',
  "0x11 0x435\n0X7D0 5",
  "int t[2][2] = {{17u, 0x435u}, {2000UL, 5}};",
])("%j has two numbers a row", (text) => expect(read(text).rows.join(";")).toBe("17,1077;2000,5"));

test.each([
  ['"17,211"\n"28,641"', "17,211;28,641"],
  ['"17,211,531"\n"28,96"\n5', "17,211,531;28,96;5"],
  ["17 211;\n28 641;", "17,211;28,641"],
  ["17\u00a0211\n28\u00a0641", "17,211;28,641"],
  ["1,000;0,000\n0,000;1,000", "1,0;0,1"],
  ['"1,0";"0,0"\n"0,0";"1,0"', "1,0;0,1"],
])("%j keeps its meaning and its id", (text, expected) => {
  const { rows, corrections } = read(text);
  expect([rows.join(";"), corrections]).toEqual([expected, []]);
});

test("a quoted cell that was once two numbers gives a new id", () => {
  expect(read('17,"1,077"\n28,5').corrections).toEqual(["a quoted cell is one number"]);
});

test.each(["NaN", "nan", "NA", "-nan", "#N/A", "#NV", "NaN,", '"NaN"', "1.#QNAN"])("%s is never a name", (word) => {
  expect(() => read(`${word}\n1\n2`)).toThrow(/line 1: .* is not a number/);
});
