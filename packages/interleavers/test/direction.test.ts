import { expect, test } from "vitest";
import { table } from "../src/table.js";

const GEOMETRY = { outer: { n: 4, k: 4 }, inner: { n: 4, k: 4 } };

function read(text, options = {}) {
  const notices = [];
  const context = { readFile: () => new TextEncoder().encode(text), warn: (notice) => notices.push(notice) };
  return { slots: table.layout(GEOMETRY, { file: "p", ...options }, context).slots.join(""), notices };
}

const PAIRS = "0,2\n1,0\n2,3\n3,1";
const [TAKES, GOES] = ["2031", "1302"];

test.each([
  [`input,output\n${PAIRS}`, GOES],
  [`Input index;Output index\n${PAIRS.replaceAll(",", ";")}`, GOES],
  [`srcPos,dst_pos\n${PAIRS}`, GOES],
  [`from,to\n${PAIRS}`, GOES],
  [`index,destination\n${PAIRS}`, GOES],
  ["destination\n2\n0\n3\n1", GOES],
  [",input,output\n0,0,2\n1,1,0\n2,2,3\n3,3,1", GOES],
  ["input,output\n3,4\n1,3\n4,2\n2,1", GOES],
  ["input,output\n2,0\n0,1\n3,2\n1,3", TAKES],
  [`output,input\n${PAIRS}`, TAKES],
  [`index,source\n${PAIRS}`, TAKES],
  [`i,p\n${PAIRS}`, TAKES],
  ["1\n\n4\n\n2 0 3 1", TAKES],
  ["1\n4\n2\n0\n3\n1", TAKES],
  ["2\n\n4\n\n2 0 3 1\n\n1 0 3 2", "20315476"],
])("%j is read as %s", (text, slots) => expect(read(text).slots).toBe(slots));

test("inverse overrules a heading, either way", () => {
  expect(read(`input,output\n${PAIRS}`, { inverse: false })).toEqual({ slots: TAKES, notices: [] });
  expect(read(`input,output\n${PAIRS}`, { inverse: true })).toEqual({ slots: GOES, notices: [] });
  expect(read(`output,input\n${PAIRS}`, { inverse: true })).toEqual({ slots: GOES, notices: [] });
});

test("a heading that leaves the direction open gets a notice", () => {
  expect(read(`index,output\n${PAIRS}`)).toEqual({ slots: TAKES, notices: [expect.stringMatching(/does not settle/)] });
});

test.each([
  ["1\n\n4\n\n2 0 1", /line 3: it announces 1 × 4 entries.*has 3/],
  ["input,output\n0,2\n,0\n2,3\n3,1", /line 3: the row needs two numbers/],
  ["input,output\n0,2\n1,0\n1,3\n3,1", /line 4: it repeats the index 1/],
])("%j is refused", (text, message) => expect(() => read(text)).toThrow(message));

test("a column of row numbers alone gets a notice", () => {
  expect(read("input\n0\n1\n2\n3").notices).toEqual([expect.stringMatching(/moves nothing/)]);
});
