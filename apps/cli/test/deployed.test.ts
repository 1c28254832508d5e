// Reed-Solomon, BCH and convolutional codes in the simulator.
import { compare } from "@polarweave/sim";
import { expect, test } from "vitest";
import { binomialTail, PLUGINS, sandbox } from "./helpers.js";

const { json, run, read, write } = sandbox();
const simulate = async (links, options) =>
  (await compare({ plugins: PLUGINS, channel: "awgn", links, ...options })).curves;

test.each([
  ["bch:n=255,k=239", 255, 1, 2, 0.004],
  ["bch:n=127,k=64", 127, 1, 10, 0.05],
  ["rs:n=255,k=223", 255, 8, 16, 0.0055],
  ["rs:standard=kp4", 544, 10, 15, 0.002],
])("%s fails as often as the binomial tail says", async (code, symbols, m, t, p) => {
  const [{ points }] = await simulate([{ code, channel: "bsc", p }], { minErrors: 4000 });
  // A failed word whose errors are all in its parity has a right message.
  const expected = binomialTail(symbols, 1 - (1 - p) ** m, t);
  expect(Math.abs(points[0].fer / expected - 1)).toBeLessThan(4 / Math.sqrt(points[0].frameErrors));
});

test("Reed-Solomon fills as many erased symbols as it has parity", async () => {
  const [{ points }] = await simulate([{ code: "rs:standard=dvb", channel: "bec", p: 0.008 }], { minErrors: 4000 });
  expect(points[0].fer / binomialTail(204, 1 - 0.992 ** 8, 16)).toBeCloseTo(1, 1);
});

test("four rounds at least halve the frame error rate of CCSDS at depth 5", async () => {
  const link = { outer: "rs:standard=ccsds", interleaver: "block:depth=5", inner: "conv:k=10200,invert=01", ebn0: 1.9 };
  const [one, four] = await simulate([link, { ...link, rounds: 4 }], { minErrors: 300 });
  expect(four.points[0].ferInterval[1]).toBeLessThan(one.points[0].ferInterval[0] / 2);
});

test("in DVB, Forney's interleaver has the error rate of a block of 12 for little over half its buffer", async () => {
  const links = ["block:depth=12", "forney"].map((interleaver) => ({
    outer: "rs:standard=dvb",
    interleaver,
    inner: "conv:k=1632",
  }));
  const [block, forney] = await simulate(links, { ebn0: 2.1, minErrors: 1e9, maxFrames: 2e4 });
  expect(forney.points[0].ferInterval[0]).toBeLessThan(block.points[0].ferInterval[1]);
  expect(block.points[0].ferInterval[0]).toBeLessThan(forney.points[0].ferInterval[1]);
  for (const { points } of [block, forney]) expect(points[0].ferInterval[1] / points[0].ferInterval[0]).toBeLessThan(1.5);
  expect([forney.buffer / block.buffer, forney.latencyBits]).toEqual([13 / 24, 12 * 3276]);
});

test.each(["--interleaver cbi", "--outer rs:n=15,k=11 --inner conv:k=20 --interleaver forney:branches=5"])(
  "the export of %s reads back unchanged",
  async (link) => {
    const { interleaver: _, ...first } = await json(`inspect ${link} --export first.csv`);
    const again = await json(`inspect ${link} --interleaver table:file=first.csv --export again.csv`);
    expect(again).toMatchObject(first);
    expect(read("again.csv")).toBe(read("first.csv"));
  },
);

test("a table is known by its content, and not by its path", async () => {
  write("a.txt", "2 0 1 3");
  write("b.txt", "3,1,2,4");
  write("c.txt", "3 0 1 2");
  const command = (file) =>
    `compare --outer uncoded:n=4 --inner uncoded:n=4 --interleaver table:file=${file} --esn0 0 --threads 1`;
  const [a, b, c] = await Promise.all(
    ["a.txt", "b.txt", "c.txt"].map(async (file) => (await json(command(file))).curves[0].id),
  );
  expect([a === b, a === c]).toEqual([true, false]);
  expect((await run(`${command("a.txt")} --csv a.txt`)).status).toBe(2);
});
