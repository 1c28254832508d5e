import { Reading } from "@polarweave/core/internal";
import { expect, test } from "vitest";
import { readPeriods } from "../src/vectors/frames.js";

function read(text, notation, length, frames = 1) {
  const reading = new Reading();
  const periods = readPeriods(text, notation, { length, frames, frame: "frame" }, reading);
  return {
    frames: periods.flat().map((frame) => frame.join(notation === "llrs" ? " " : "")),
    notices: reading.notices,
  };
}

const [A, B] = ["-2.5 1.25 3 -0.5", "4 -1.5 0.75 2"];

test.each([
  ["wrapped lines", "-2.5 1.25 3\n-0.5\n4 -1.5 0.75\n2", [A, B]],
  ["wrapped lines between blank lines", "-2.5 1.25\n3 -0.5\n\n4 -1.5\n0.75 2", [A, B]],
  ["lines that are filled without regard to frames", "-2.5 1.25 3\n-0.5 4 -1.5\n0.75 2", [A, B]],
  ["a C array", "const float llr[8] = {\n -2.5f, 1.25f,\n 3.f, -0.5f,\n 4, -1.5f,\n 0.75f, 2\n};", [A, B]],
  ["columns", "-2.5,4\n1.25,-1.5\n3,0.75\n-0.5,2", [A, B]],
  ["columns under names", "a;b\n-2,5;4\n1,25;-1,5\n3;0,75\n-0,5;2", [A, B]],
  ["columns under numbers", "0,1\n-2.5,4\n1.25,-1.5\n3,0.75\n-0.5,2", [A, B]],
  ["a data frame's columns", ",a,b\n0,-2.5,4\n1,1.25,-1.5\n2,3,0.75\n3,-0.5,2", [A, B]],
  ["a data frame's rows", ",a,b,c,d\n0,-2.5,1.25,3,-0.5\n1,4,-1.5,0.75,2", [A, B]],
  ["a series", ",llr\n0,-2.5\n1,1.25\n2,3\n3,-0.5", [A]],
  ["a series with its index last", "llr,\n-2.5,0\n1.25,1\n3,2\n-0.5,3", [A]],
  ["a series with no index", "0\n-2.5\n1.25\n3\n-0.5", [A]],
  ["a column with decimal commas", "-2,5\n1,25\n3,0\n-0,5", [A]],
  ["decimal commas between spaces", "-2,5 1,25 3 -0,5", [A]],
  ["decimal commas in quotes", '"-2,5","1,25",3,"-0,5"', [A]],
  ["thousands in quotes", '"-1,077",1.25,3,"2,000.5"', ["-1077 1.25 3 2000.5"]],
])("LLRs are read from %s", (_, text, frames) => expect(read(text, "llrs", 4).frames).toEqual(frames));

test.each([
  ["bits", "10100101001\n11100", ["1010010100111100"]],
  ["bits", "int m[] = {0x1,0x0,0x1,0x0,0x0,0x1,0x0,0x1,\n0,0,1,1,1,1,0,0};", ["1010010100111100"]],
  ["hex", "uint8_t m[2] = {0xa5, 0x3};", ["1010010100000011"]],
  ["hex", "uint8_t m[] = {0xa5u,\n 0, 0x01, 255};", ["1010010100000000", "0000000111111111"]],
  ["hex", "uint8_t m[2][2] = {{0xa5, 0x3c}, {0x00, 0x01}};", ["1010010100111100", "0000000000000001"]],
  ["hex", '{"frames": ["a53c", "0001"]}', ["1010010100111100", "0000000000000001"]],
  ["hex", "a5\n3c", ["1010010100111100"]],
  ["hex", "0xa 0x5 0x3 0xc", ["1010010100111100"]],
  ["hex", ",message\n0,a53c\n1,0001", ["1010010100111100", "0000000000000001"]],
])("%s are read from %j", (notation, text, frames) => expect(read(text, notation, 16).frames).toEqual(frames));

test.each([
  ["llrs", "nan nan nan nan\n1 2 3 -4", 4, /line 1: "nan" is not a number/],
  ["llrs", "1\n-1.#IND\n2\n3", 4, /line 2: "-1.#IND" is not a number/],
  ["llrs", ",llr\n0,1.5\n1,\n2,-3\n3,4", 4, /line 3: it has a row's number and no value/],
  ["llrs", '"-1,250","2,500",3,4', 4, /line 1: "-1,250" may have a decimal comma or a thousands separator/],
  ["llrs", "1 -2 3 4 5 6 7 8", 4, /line 1: it has 8 LLRs, and a frame has 4/],
  ["llrs", "5 -2 3 4 5 6 7 8\n".repeat(16), 16, /frames in columns, or frames on wrapped lines/],
  ["llrs", "about 2\n1\n-2\n3", 4, /column of 3 LLRs.*line 1 is taken for text/],
  ["bits", "0110\n01\n10", 4, /line 2: it has 2 bits/],
  ["bits", "int m[] = {0x0a, 0x0b};", 4, /"0x0a" is not bits.*--hex/],
  ["hex", "int m[] = {0x0a, 300};", 16, /"300" is neither a byte nor hexadecimal/],
])("as %s, %j is refused", (notation, text, length, message) =>
  expect(() => read(text, notation, length)).toThrow(message),
);

test("whole numbers that are never negative get a notice, and LLRs do not", () => {
  for (const text of ["230 20 245 200", "0xe6 0x14 0xf5 0xc8", "7 0 6 1"])
    expect(read(text, "llrs", 4).notices).toEqual([expect.stringMatching(/unsigned soft bytes/)]);
  for (const text of ["230 -20 245 200", "4 4 4 4", "0.5 7 3 2"]) expect(read(text, "llrs", 4).notices).toEqual([]);
});
