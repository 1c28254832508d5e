import { readFileSync } from "node:fs";
import { figureOf, linksOf, pgfplotsOf, resultsCsv, seriesOf } from "@polarweave/report";
import { compare, formatResults, type Results } from "@polarweave/sim";
import { beforeAll, expect, test } from "vitest";
import { PLUGINS, sandbox } from "./helpers.js";

const { run, path, read, write } = sandbox();

const counted = (flags, options) =>
  compare({ links: linksOf(undefined, flags), channel: "awgn", plugins: PLUGINS, maxFrames: 1000, ...options });

let swept: Results;
beforeAll(async () => {
  const parts = { outer: ["rs:n=15,k=11"], inner: ["uncoded:n=60"], interleaver: ["block"], channel: ["dfe"] };
  const vary = ["interleaver.depth=1,4", "channel.tap=0.75,0,0.5"];
  swept = await counted({ ...parts, vary }, { esn0: "8:2:16", targetFer: 0.1 });
  write("swept.json", formatResults(swept));
});

test("labels, curves and the CSV name what varies", () => {
  expect(swept.curves[3]).toMatchObject({
    label: "block, interleaver.depth=4, channel.tap=0.75",
    link: { interleaver: "block:depth=4", channel: "dfe:tap=0.75" },
    varied: { "interleaver.depth": 4, "channel.tap": 0.75 },
  });
  const rows = resultsCsv(swept).trim().split("\n");
  const columns = rows[0].split(",");
  const cells = rows
    .at(-1)
    .replace(/"[^"]*"/g, "")
    .split(",");
  expect(["interleaver.depth", "channel.tap"].map((name) => cells[columns.indexOf(name)])).toEqual(["4", "0.5"]);
});

test.each([
  ["channel.tap", ["block, interleaver.depth=1", "block, interleaver.depth=4"], [1, 2, 0, 4, 5, 3]],
  ["interleaver.depth", ["0.75", "0", "0.5"].map((tap) => `block, channel.tap=${tap}`), [0, 3, 1, 4, 2, 5]],
])("verdicts against %s have a line for each other value", (x, labels, order) => {
  const { legend, data } = figureOf(seriesOf(swept), { x });
  expect(legend.map(({ label }) => label)).toEqual(labels);
  expect(data.map(({ x, y, low, high }) => [x, y, low, high])).toEqual(
    order.map((i) => swept.curves[i]).map(({ varied, verdict }) => [varied[x], verdict.esn0, ...verdict.interval]),
  );
});

test("results that were not varied have lines too, and a link with no verdict is named", () => {
  const curves = swept.curves.map(({ varied: _, ...curve }, i) => ({ ...curve, label: `link ${i}` }));
  curves[2].verdict = { status: "above" };
  const { legend, data, omissions } = figureOf(seriesOf({ ...swept, curves }), { x: "channel.tap" });
  expect(legend.map(({ label }) => label)).toEqual(["block:depth=1", "block:depth=4"]);
  expect([new Set(data.map(({ line }) => line)).size, omissions]).toEqual([3, ["Left out, with no verdict: link 2."]]);
});

test("defaults that follow a varied setting do not split its line, and rounds stand in for iterations", async () => {
  const parts = { join: ["parallel"], outer: ["conv:k=40,feedback=13,poly=15"], interleaver: ["random"] };
  const results = await counted(
    { ...parts, vary: ["steps=exact,maxlog"] },
    { ebn0: "0,3", targetFer: 0.1, maxFrames: 100 },
  );
  const { x, legend } = figureOf(seriesOf(results), { x: "steps" });
  expect([x.ticks.map(({ label }) => label), legend.length]).toEqual([["exact", "maxlog"], 1]);
  const points = results.curves.flatMap((curve) => curve.points);
  const drawn = () => figureOf(seriesOf(results), { y: "iterations" }).data.map(({ y }) => y);
  expect(drawn()).toEqual(points.map(({ meanIterations, meanRounds }) => meanIterations ?? meanRounds));
  points[0].meanIterations = 99;
  expect(drawn()[0]).toBe(99);
});

const lineAt = ({ lines }, x) => lines.toSorted((a, b) => Math.abs(a.x - x) - Math.abs(b.x - x))[0].y;

test.each([
  ["bpsk", 2],
  ["qpsk", 4],
  ["pam4", 6],
  ["64qam", 8],
  ["256qam", 20],
])("the uncoded line of %s is what a simulation counts", async (modulation, ebn0) => {
  const results = await counted(
    { code: ["uncoded:n=240"] },
    { channel: `awgn:modulation=${modulation}`, ebn0, minErrors: 1e4 },
  );
  const [{ ber, bitErrors }] = results.curves[0].points;
  const drawn = lineAt(figureOf(seriesOf(results), { bound: ["uncoded"], xRange: [ebn0 - 1, ebn0 + 1] }), ebn0);
  expect(Math.abs(drawn / ber - 1)).toBeLessThan(5 / Math.sqrt(bitErrors));
});

test.each([
  ["awgn", { ebn0: 2 }, 0.187],
  ["awgn:modulation=qpsk", { ebn0: 2 }, 0.187],
  ["bsc", { p: 0.05 }, 0.11],
  ["bec", { p: 0.3 }, 0.5],
])("capacity at rate 1/2 on %s is the textbook's", async (channel, sweep, limit) => {
  const results = await counted({ code: ["polar:n=16,k=8"] }, { channel, ...sweep });
  const { lines } = figureOf(seriesOf(results), { bound: ["capacity"], y: "fer" });
  expect(lines.find(({ y }) => y < 1).x).toBeCloseTo(limit, 3);
});

test("the normal approximation is the paper's, and the target has a line", async () => {
  // On the erasure channel with n = 16, k = 8 and p = 1/2, it is Q((log2 16 / 2) / sqrt(16 / 4)) = Q(1).
  const results = await counted({ code: ["polar:n=16,k=8"] }, { channel: "bec", p: "0.3,0.5", targetFer: 0.2 });
  const figure = figureOf(seriesOf(results), { bound: ["normal"], xRange: [0.4, 0.6], yRange: [0.01, 1] });
  expect(lineAt(figure, 0.5)).toBeCloseTo(0.15866, 4);
  expect([figure.target, figureOf(seriesOf(results), { y: "ber" }).target]).toEqual([0.2, undefined]);
});

test("curves differ in dash and in marker, also beside predictions", () => {
  const series = seriesOf(swept).map((one) => ({ ...one, predictions: one.points }));
  const { data } = figureOf(series);
  for (const kind of ["dash", "shape"]) expect(new Set(data.map((datum) => String(datum[kind]))).size).toBe(6);
});

test("a label is text in TeX", () => {
  const series = seriesOf(swept).slice(0, 1);
  const tex = pgfplotsOf(figureOf([{ ...series[0], label: "5% a_b \\input{x} $#&^~\né" }]));
  expect(tex).toContain(
    String.raw`5\% a\_b \textbackslash{}input\{x\} \$\#\&\textasciicircum{}\textasciitilde{} \unicodeletter{é}{00E9}}`,
  );
});

test.each([
  [{ x: "channel.tap", y: "ber" }, /draws verdicts/],
  [{ y: "esn0" }, /needs --x PATH/],
  [{ x: "snr" }, /Choose from: esn0/],
  [{ x: "outer.iterations" }, /no link is given a value/],
  [{ y: "iterations" }, /these curves have none/],
  [{ xRange: [2, 1] }, /the lower first/],
  [{ yRange: [0, 1] }, /logarithmic/],
  [{ size: [3.5, 2.5] }, /from 35 to 1000 mm/],
])("%j is refused", (choice, cause) => expect(() => figureOf(seriesOf(swept), choice)).toThrow(cause));

test("a PDF has the size that was asked for, and its own font", async () => {
  const { status, stderr } = await run("plot swept.json --x channel.tap --size 88x66 --plot a.pdf");
  expect(status, stderr).toBe(0);
  expect(readFileSync(path("a.pdf"), "latin1")).toMatch(/\/MediaBox \[0 0 249\.44\d* 187\.08\d*\][\s\S]*\+DejaVuSans/);
  expect(readFileSync(new URL("../dist/DejaVuSans.NOTICE.txt", import.meta.url), "utf8")).toContain("Bitstream");
});

test("merge writes pgfplots, and a command that cannot says so before any work", async () => {
  const [merged, refused] = await Promise.all([
    run("merge swept.json --out m.json --x channel.tap --plot m.tex"),
    run("frontier --max-latency 101 --plot f.tex"),
  ]);
  expect([merged.status, refused.status, read("m.tex").match(/\\addlegendentry/g).length]).toEqual([0, 2, 2]);
  expect(refused.stderr).toContain("Only compare, plot and merge write .tex");
});
