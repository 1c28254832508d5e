import { createBsc } from "@polarweave/channels";
import { compare, coupling, exitChart } from "@polarweave/sim";
import { expect, test } from "vitest";
import { PLUGINS } from "./helpers.js";

const MODULES = ["polar", "ldpc", "interleavers", "channels"].map((name) => import.meta.resolve(`@polarweave/${name}`));

test("the histogram of wrong symbols is binomial on independent errors, and its last bin holds the failures", async () => {
  const options = { links: [{ code: "rs:m=4,n=15,k=11" }], channel: "bsc", p: 0.02, maxFrames: 1e5, minErrors: 1e9 };
  const [{ histogram, frames, fer }] = (await compare({ plugins: PLUGINS, ...options })).curves[0].points;
  const q = 1 - 0.98 ** 4;
  const bins = [1, 15, 105].map((ways, wrong) => ways * q ** wrong * (1 - q) ** (15 - wrong));
  bins.push(1 - bins[0] - bins[1] - bins[2]);
  expect(histogram).toHaveLength(4);
  for (const [i, share] of bins.entries())
    expect(Math.abs(histogram[i] - share)).toBeLessThan(4 * Math.sqrt(share / frames));
  // A word whose wrong symbols are all parity keeps its message.
  expect(fer / histogram[3]).toBeGreaterThan(0.98);
  expect(fer).toBeLessThanOrEqual(histogram[3]);
});

test("a channel's file is prepared once, and its content decides the link's id", async () => {
  const scaled = {
    kind: "channel",
    name: "scaled",
    parameter: "p",
    prepare: (_, { readFile }) => Number(new TextDecoder().decode(readFile("scale.txt"))),
    create: (p, _, scale) => createBsc({ p: p * scale }),
  };
  const run = async (text) => {
    const readFile = () => new TextEncoder().encode(text);
    const options = { links: [{ code: "uncoded:n=100" }], channel: "scaled", p: 0.1, readFile };
    return (await compare({ plugins: [...PLUGINS, scaled], ...options })).curves[0];
  };
  const [one, again, two] = [await run("1"), await run("1"), await run("2")];
  expect(again.id).toBe(one.id);
  expect(two.id).not.toBe(one.id);
  expect(one.points[0].ber).toBeCloseTo(0.1, 2);
  expect(two.points[0].ber).toBeCloseTo(0.2, 2);
});

test("coupling and an EXIT chart are the same on one thread and on three", async () => {
  const link = { outer: "tanner", interleaver: "block:depth=40", inner: "polar:n=256,k=64,systematic=true" };
  const on = async (threads) => [
    await coupling({ plugins: MODULES, threads, code: "polar:n=64,k=32", channel: "awgn", esn0: -1, maxFrames: 1e5 }),
    await exitChart({ plugins: MODULES, threads, link, channel: "awgn", ebn0: 3 }),
  ];
  const alone = await on(1);
  expect(alone[0].columns.some(({ coupledErrors }) => coupledErrors > 100)).toBe(true);
  expect(alone[1].trajectory.length).toBeGreaterThan(1);
  expect(await on(3)).toEqual(alone);
});
