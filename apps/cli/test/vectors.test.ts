import { createRandom, InputError } from "@polarweave/core";
import { decodeText, Reading } from "@polarweave/core/internal";
import { encodings, resavings, unexpectedErrors } from "@polarweave/tools/files";
import { describe, expect, test } from "vitest";
import { readPeriods } from "../src/vectors/frames.js";
import { sandbox } from "./helpers.js";

const { start, run, write } = sandbox();

function pipe(command, input) {
  const { child, ended } = start(command);
  child.stdin.end(input);
  return ended;
}

test("encode gives the BBC's Reed-Solomon example, and decode mends it or says that it cannot", async () => {
  expect((await pipe("encode --code rs:n=15,k=11 --hex", "123456789ab\n")).stdout).toBe("123456789ab33cc\n");
  write("received.txt", "12345b789ab31cc\nfff456789ab33cc\n");
  expect(await run("decode --code rs:n=15,k=11 --hex --hard received.txt")).toEqual({
    status: 0,
    stdout: "123456789ab\nfff456789ab\n",
    stderr: expect.stringMatching(/1 of 2 did not verify.*frame 2/),
  });
});

test("a link turns a period of words into a period of blocks, and their LLRs back", async () => {
  const link = "--outer bch:n=15,k=7 --interleaver block:depth=3 --inner conv:k=25,poly=7/5 --rounds 2";
  const random = createRandom("link");
  const messages = Array.from({ length: 6 }, () => `${random.bits(7).join("")}\n`).join("");
  const { stdout: blocks } = await pipe(`encode ${link}`, messages);
  expect(blocks).toMatch(/^([01]{54}\n){4}$/);
  const llrs = blocks.replace(/[01]/g, (bit, at) => `${(bit === "1") === (at % 13 > 0) ? -1.5 : 1.5},`);
  expect(await pipe(`decode ${link}`, llrs)).toEqual({ status: 0, stdout: messages, stderr: "" });
  expect(await pipe(`encode ${link}`, messages.slice(8))).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/period of this link is 3 messages, and the input has 5/),
  });
});

describe("frames", () => {
  const SHAPE = { length: 6, frames: 1, frame: "message" };
  const read = (content, notation) =>
    readPeriods(decodeText(content), notation, SHAPE, new Reading()).map(([frame]) => frame.join(" "));
  const BITS = ["0 1 1 0 1 0", "1 0 0 0 1 1", "0 0 0 0 0 1"];
  const LLRS = ["0.5 -1 2 0 -3.25 4", "0 1 2 3 4 5.5"];

  test.each([
    ["bits", resavings, BITS.join("\n"), BITS],
    ["bits", resavings, BITS.join("\n").replaceAll(" ", "\n"), BITS],
    ["bits", encodings, BITS.join("\n").replaceAll(" ", ""), BITS],
    ["bits", encodings, JSON.stringify(BITS.map((row) => row.split(" ").map(Number))), BITS],
    ["bits", encodings, `,0,1,2,3,4,5\n${BITS.map((row, i) => `${i},${row.replaceAll(" ", ",")}`).join("\n")}`, BITS],
    ["hex", encodings, "68\n0x8C\n0 4", BITS],
    ["llrs", encodings, LLRS.join("\n"), LLRS],
    ["llrs", encodings, LLRS.join("\n").replaceAll(" ", ";").replaceAll(".", ","), LLRS],
  ])("%s read the same however they were saved (%#)", (notation, ways, text, expected) => {
    for (const [name, content] of ways(`${text}\n`)) expect(read(content, notation), name).toEqual(expected);
    expect(unexpectedErrors(text, createRandom("damage"), (input) => read(input, notation), InputError, 300)).toEqual(
      [],
    );
  });

  test.each([
    ["bits", "011010\n01101", /line 2: it has 5 bits, and a message has 6/],
    ["bits", "011010\n012010", /line 2: "012010" is not bits/],
    ["bits", "01x010\n011010", /line 1: "01x010" is not/],
    ["bits", "", /no frames/],
    ["hex", "69", /last 2 here have to be 0/],
    ["hex", "68\n6g", /line 2: "6g" is not hexadecimal/],
    ["llrs", "011010", /give --hard/],
    ["llrs", "1 2 3 nan 5 6", /"nan" is not a number/],
  ])("as %s, %j is refused", (notation, text, message) => {
    expect(() => read(text, notation)).toThrow(message);
  });
});
