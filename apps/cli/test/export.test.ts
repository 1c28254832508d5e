import { readFileSync } from "node:fs";
import { createRandom, InputError } from "@polarweave/core";
import { formatNpy, Reading, readIndexList } from "@polarweave/core/internal";
import { createLinkBuilder } from "@polarweave/sim";
import { encodings, unexpectedErrors } from "@polarweave/tools/files";
import { beforeEach, expect, test, vi } from "vitest";
import { exportCode, exportLayout } from "../src/output/export.js";
import { PLUGINS, sandbox } from "./helpers.js";

const { path, read, write, json } = sandbox();
const ENDINGS = ["csv", "npy", "mem", "coe", "h"];
const stderr = vi.spyOn(process.stderr, "write").mockImplementation(() => true);
beforeEach(() => void stderr.mockClear());

const notices = [];
const builder = await createLinkBuilder({ plugins: PLUGINS, onNotice: (notice) => notices.push(notice) });
const serial = (outer, interleaver, inner) => ({ outer, interleaver, inner });

test.each([
  ["permutation", serial("uncoded:n=256", "qpp:f1=15,f2=32", "uncoded:n=256")],
  ["symbols", serial("rs:n=15,k=11", "block:depth=4", "uncoded:n=60")],
  ["padded", serial("bch:n=7,k=4", "block:depth=9", "uncoded:n=8")],
  ["cyclic", serial("rs:n=12,k=8", "forney:branches=3,delay=4", "uncoded:n=48")],
  [
    "turbo",
    { ...serial("conv:k=40,feedback=13,poly=15", "random", "conv:k=40,feedback=13,poly=15"), join: "parallel" },
  ],
  ["channel", { code: "bch:n=15,k=7", channelInterleaver: "block:depth=3", channel: "awgn" }],
])("each export of a layout reads back as it was, with no guess: %s", async (name, spec) => {
  const role = spec.code ? "channelInterleaver" : "interleaver";
  const link = builder.link(spec);
  const { outerWords, slots, cyclic = false } = link[role].layout;
  for (const ending of ENDINGS) {
    const file = path(`${name}.${ending}`);
    await exportLayout(link, file);
    notices.length = 0;
    const { layout } = builder.link({ ...spec, [role]: `table:file=${file}` })[role];
    expect([layout.outerWords, layout.slots, layout.cyclic ?? false], ending).toEqual([outerWords, slots, cyclic]);
    expect(notices, ending).toEqual([]);
  }
});

test("an information set reads back, even one that looks like a frozen set or has no digit above 9", async () => {
  for (const [n, set] of [
    [8, [0, 1, 2, 4]],
    [32, [16, 17, 18, 25]],
  ]) {
    for (const ending of ENDINGS.slice(1)) {
      const file = path(`set${n}.${ending}`);
      await exportCode(builder.code(`polar:n=${n},k=4,informationSet=${set.join("/")}`), file);
      expect(builder.code(`polar:n=${n},k=4,file=${file}`).informationSet, ending).toEqual(set);
    }
  }
  const four = { outer: { n: 4, k: 4 }, inner: { n: 4, k: 4 } };
  expect(() => builder.layout(`table:file=${path("set8.mem")}`, four)).toThrow(/information set, which polar:file=/);
});

test("any other name gets CSV and a notice, and such a file still reads under the name .mem", async () => {
  const spec = serial("bch:n=7,k=4", "block:depth=3", "uncoded:n=8");
  const link = builder.link(spec);
  await exportLayout(link, path("old.txt"));
  expect(stderr.mock.calls[0][0]).toMatch(/old.txt is written as CSV/);
  write("old.mem", read("old.txt"));
  const again = builder.link({ ...spec, interleaver: `table:file=${path("old.mem")}` });
  expect(again.interleaver.layout.slots).toEqual(link.interleaver.layout.slots);
});

const valuesOf = (content, file) => readIndexList(content, { file }, new Reading())?.entries.map(({ value }) => value);

test.each([
  ["a.mem", "// words\n10 /* one\nmore */ 1_1\n@3 a\n@2 0B\n", [16, 17, 11, 10]],
  ["a.mem", "10 9 8 7 6 5 4 3 2 1 0\n", [10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0]],
  ["a.mem", "11\n00\n10\n01\n", [3, 0, 2, 1]],
  ["a.txt", "; 2 words\nMEMORY_INITIALIZATION_RADIX = 16; \nmemory_initialization_vector = 10,\n11\n;\n", [16, 17]],
  ["a.coe", "memory_initialization_radix=10; memory_initialization_vector=10 11; the end\n", [10, 11]],
])("%s reads the same however it was saved (%#)", (file, text, expected) => {
  for (const [name, content] of encodings(text)) expect(valuesOf(content, file), name).toEqual(expected);
  expect(unexpectedErrors(text, createRandom("damage"), (input) => valuesOf(input, file), InputError, 100)).toEqual([]);
});

test.each([
  ["a.mem", "0\nxx\n", /line 2: "xx" is not a hexadecimal index/],
  ["a.mem", "0\n@2 1\n", /no entry at the address @1/],
  ["a.mem", "// Polarweave permutation of 3 entries in hexadecimal.\n1\n0\n", /announces 3 entries, and it has 2/],
  ["a.coe", "memory_initialization_vector=1,0;", /needs a memory_initialization_radix/],
  ["a.coe", "memory_initialization_radix=16;\nmemory_initialization_vector=1,0", /truncated/],
  ["a.npy", formatNpy([1, 0]).subarray(0, -1), /truncated: its 2 entries take 8 bytes/],
])("%s is refused (%#)", (file, content, message) => {
  expect(() => valuesOf(content, file)).toThrow(message);
});

test("inspect gives two periods of each interleaver as the RAM of two banks", async () => {
  const link = "--outer bch:n=7,k=4 --interleaver block:depth=8 --inner uncoded:n=8";
  const facts = await json(`inspect ${link} --channel-interleaver block:depth=3 --export 1é*.H`);
  expect(facts.twoBankRam).toBe(2 * (8 * 7 + 3 * 8));
  expect(readFileSync(path("1é*.H"), "utf8")).toContain("static const uint16_t polarweave_1_table[56]");
});
