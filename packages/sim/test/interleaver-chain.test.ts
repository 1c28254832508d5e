import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { checkLayout } from "@polarweave/core";
import { compare, createLinkBuilder } from "@polarweave/sim";
import { afterAll, expect, test } from "vitest";
import { PLUGINS } from "./helpers.js";

const builder = await createLinkBuilder({ plugins: PLUGINS });
const directory = mkdtempSync(join(tmpdir(), "polarweave-chain-"));
afterAll(() => rmSync(directory, { recursive: true }));

const CODES = { outer: "rs:n=15,k=11", inner: "uncoded:n=60" };
const linkOf = (interleaver, codes = CODES) => builder.link({ ...codes, interleaver, directory });
const slotsOf = (...args) => [...linkOf(...args).interleaver.layout.slots];

/** Sends a stream through a layout, one period after another. */
const through = (stream, slots) => stream.map((_, i) => stream[i - (i % slots.length) + slots[i % slots.length]]);

test("the output of each interleaver goes through the next", () => {
  const parts = ["block:depth=2,unit=1", "random:depth=3,unit=2", "matrix:columns=3,order=2/0/1"];
  const stream = Array.from({ length: 6 * 60 }, (_, bit) => bit);
  expect(slotsOf(parts.join("+"))).toEqual(parts.reduce((bits, part) => through(bits, slotsOf(part)), stream));
  expect(linkOf(parts.join(" + ")).interleaver.spec).toBe(parts.join("+"));
});

test("only the last one pads, and none changes nothing", () => {
  const codes = { outer: "tanner", inner: "polar:n=256,k=64" };
  for (const chain of ["cbi+none", "none+cbi"]) expect(slotsOf(chain, codes)).toEqual(slotsOf("cbi", codes));
  const { interleaver, outer, inner, rate } = linkOf("block:depth=3+block:depth=6", codes);
  checkLayout(interleaver.layout, { outer: outer.code, inner: inner.code });
  expect(rate).toBe(linkOf("block:depth=6", codes).rate);
});

test("two of Forney's interleavers are one with the sum of their delays", () => {
  const [chain, one] = ["forney:branches=3,delay=5+forney:branches=3,delay=10", "forney:branches=3,delay=15"];
  const { latency, buffer, interleaver } = linkOf(chain);
  expect({ latency, buffer }).toEqual({ latency: linkOf(one).latency, buffer: linkOf(one).buffer });
  const { slots } = interleaver.layout;
  const delayOf = (slot) => (Math.floor(slot / 4) % 3) * 15 * 3 * 4;
  expect([...slots]).toEqual([...slots.keys()].map((slot) => (slot + slots.length - delayOf(slot)) % slots.length));
});

test("a word that fills the period of a block interleaver still pays for Forney's delay", () => {
  // Word 3 starts with symbol 3, which is not delayed, and ends with symbol 227, which is sent 30 later, in block 17.
  expect(linkOf("block:depth=16+forney:branches=3,delay=5").latency).toBe(18);
});

test("a plus sign within a value keeps its meaning", () => {
  const reversed = Array.from({ length: 60 }, (_, i) => 59 - i);
  for (const name of ["a+b.csv", "a+block", "a"])
    writeFileSync(join(directory, name), (name === "a" ? reversed.toReversed() : reversed).join("\n"));
  expect(slotsOf("table:file=a+b.csv")).toEqual(reversed);
  expect(slotsOf("table:file=a+block")).toEqual(reversed);
  expect(slotsOf("table:file=a+b.csv+table:file=a+block")).toEqual(reversed.toReversed());
  expect(slotsOf("table:file=a+block:depth=2")).toEqual(slotsOf("block:depth=2"));
  expect(slotsOf("random:seed=1e+3+none")).toEqual(slotsOf("random:seed=1000"));
});

test("a mistake is named", () => {
  expect(() => linkOf("block:depth=2+forny")).toThrow(/no interleaver "forny"/);
  expect(() => linkOf("block:depth=0+forney")).toThrow(/depth=0:/);
  expect(() => linkOf("table:file=x+y.csv")).toThrow(/x\+y\.csv/);
  expect(() => linkOf("block:depth=1009+block:depth=1013")).toThrow(/past the limit/);
  expect(() => linkOf(Array(5000).fill("none").join("+"))).toThrow(/past the limit of 16/);
});

test("a chain runs in both places, under an id of its own", async () => {
  const chains = ["block:depth=2+random:depth=2", "random:depth=2+block:depth=2"];
  const links = chains.flatMap((chain) => [
    { ...CODES, interleaver: chain },
    { code: CODES.outer, channelInterleaver: chain },
  ]);
  const { curves } = await compare({ plugins: PLUGINS, links, channel: "bsc", p: 0, maxFrames: 100 });
  expect(new Set(curves.map(({ id }) => id)).size).toBe(4);
  expect(curves.map(({ latency, points }) => [latency, points[0].bitErrors])).toEqual(Array(4).fill([2, 0]));
});
