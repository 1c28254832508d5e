import { createRandom } from "@polarweave/core";
import { Reading } from "@polarweave/core/internal";
import { createLinkBuilder } from "@polarweave/sim";
import { expect, test } from "vitest";
import { correctionCounter } from "../src/vectors/corrected.js";
import { readPeriods } from "../src/vectors/frames.js";
import { decoderNotations } from "../src/vectors/notations.js";
import { formatRaw, rawPeriods } from "../src/vectors/raw.js";
import { PLUGINS, sandbox, until } from "./helpers.js";

const { start, run, write, path } = sandbox();
const DEALT = "--outer rs:n=6,k=4,m=8 --interleaver block:depth=2 --inner uncoded:n=96 --hex --dealt";

test("encode deals a frame's symbols to the words in turn, and takes decimal symbols", async () => {
  write("frame.txt", "0001020304050607\n");
  write("symbols.txt", "2 7 0\n");
  expect((await run(`encode ${DEALT} frame.txt`)).stdout).toBe("0001020304050607081c081c\n");
  expect((await run("encode --code rs:n=7,k=3,root=1 --symbols symbols.txt")).stdout).toBe("2 7 0 6 5 1 3\n");
});

test("decode answers floats as they arrive, counts what it changed, and reports a truncated frame", async () => {
  // The bytes 02 and 07 arrive as 01 and 87, from a radio whose 1 is positive.
  const bits = [...Buffer.from("0001010304050687081c081c", "hex")].flatMap((byte) => [
    ...byte.toString(2).padStart(8, "0"),
  ]);
  const floats = Buffer.from(Float32Array.from(bits, (bit) => Number(bit) - 0.5).buffer);
  const { child, output, ended } = start(`decode ${DEALT} --raw f32 --scale -1 --json`);
  child.stdin.write(floats);
  await until(() => output.stdout.includes("corrected"));
  child.stdin.end(floats.subarray(0, 10));
  const { status, stdout, stderr } = await ended;
  expect(JSON.parse(stdout)).toEqual({ frames: [{ bits: "0001020304050607", ok: true, corrected: 3 }] });
  expect([status, stderr]).toEqual([2, expect.stringMatching(/truncated: block 2 has only 10 of its 384 bytes/)]);
});

test.each([
  ["bytes", "40", [0, 1]],
  ["f32", "0000803f000080bf", [1, -1]],
  ["i8", "7f81", [127, -127]],
  ["u8", "00ff", [127.5, -127.5]],
])("the bits 0 and 1 are, as %s, %s", async (format, hex, values) => {
  expect(Buffer.from(formatRaw(Uint8Array.of(0, 1), format)).toString("hex")).toBe(hex);
  write(format, Buffer.from(hex.repeat(3), "hex"));
  const periods = [];
  for await (const frames of rawPeriods(path(format), format, { length: 2, frames: 3, frame: "block" }))
    periods.push(frames.map((frame) => [...frame]));
  expect(periods).toEqual([[values, values, values]]);
});

test("a corrected bit counts for its own word, through both interleavers", async () => {
  const link = (await createLinkBuilder({ plugins: PLUGINS })).link({
    ...{ outer: "bch:n=15,k=7", interleaver: "block:depth=3", inner: "uncoded:n=16" },
    channelInterleaver: "random:depth=2",
  });
  const [random, count] = [createRandom("corrected"), correctionCounter(link)];
  const messages = Array.from({ length: link.wordsPerPeriod }, () => random.bits(7));
  const sent = link.encode(messages);
  // The bits that change with the first bit of word 4 are that word's.
  const other = link.encode(messages.with(4, messages[4].with(0, 1 - messages[4][0])));
  let flips = 2;
  const llrs = sent.map((bits, block) =>
    Float32Array.from(bits, (bit, i) => (1 - 2 * bit) * (bit !== other[block][i] && flips-- > 0 ? -1 : 1)),
  );
  expect(count(llrs, link.decode(llrs))).toEqual([0, 0, 0, 0, 2, 0]);
});

test("symbols that count up are no labels, unless the frames fit only without them", () => {
  const shape = { length: 6, frames: 1, frame: "message", symbolBits: 2 };
  const read = (text) => readPeriods(text, "symbols", shape, new Reading()).map(([frame]) => frame.join(""));
  for (const text of ["0 1 2\n1 2 3\n2 0 0", ",0,1,2\n0,0,1,2\n1,1,2,3\n2,2,0,0", "0\n1\n2\n1\n2\n3\n2\n0\n0"])
    expect(read(text), text).toEqual(["000110", "011011", "100000"]);
  expect(() => read("0 1 4")).toThrow(/4 is not a symbol of this code, which are 0 to 3/);
  expect(() => read("0 1 1 1")).toThrow(/it has 4 symbols, and a message has 3/);
});

test.each([
  [{ raw: ["f32", "i8"] }, /not both/],
  [{ raw: ["f32", "bytes"], hex: true }, /nothing is text/],
  [{ raw: ["bytes"], scale: 2 }, /these are bits/],
])("decode refuses %j", (flags, message) => {
  expect(() => decoderNotations(flags)).toThrow(message);
});
