import { existsSync } from "node:fs";
import { compare, readResults } from "@polarweave/sim";
import { expect, test } from "vitest";
import { bpskErrors, countsOf, covers, PAPER_INNER, PLUGINS, sandbox, solve, until } from "./helpers.js";

const { start, run, json, path, hold } = sandbox();
const search = async (code, options) =>
  (await compare({ plugins: PLUGINS, links: [{ code }], channel: "awgn", ...options })).curves[0];
const placesOf = ({ curves }) => curves.map(({ points }) => points.map(({ esn0 }) => esn0));

const rayleighErrors = (esn0) => (1 - Math.sqrt(1 / (1 + 10 ** (-esn0 / 10)))) / 2;

test.each([
  ["a steep curve", { targetBer: 1e-4 }, solve(bpskErrors, 1e-4, 0, 15)],
  ["a shallow one", { channel: "fading", targetBer: 1e-3, precision: 0.3 }, solve(rayleighErrors, 1e-3, 0, 50)],
  ["the top of one", { targetFer: 0.5, precision: 0.03 }, solve((x) => 1 - (1 - bpskErrors(x)) ** 64, 0.5, 0, 15)],
])("over 200 seeds, a search of %s covers the truth and has no bias", async (_, options, truth) => {
  const verdicts = [];
  for (let seed = 1; seed <= 200; seed++) verdicts.push((await search("uncoded:n=64", { ...options, seed })).verdict);
  const { precision = 0.05 } = options;
  expect(verdicts.filter(({ interval }) => covers(interval, truth)).length).toBeGreaterThanOrEqual(180);
  expect(verdicts.every(({ esn0, interval }) => interval.every((end) => Math.abs(end - esn0) <= precision))).toBe(true);
  const bias = verdicts.reduce((sum, { esn0 }) => sum + esn0 - truth, 0) / verdicts.length;
  expect(Math.abs(bias)).toBeLessThan(precision / 10);
});

test("on an axis of p the precision is a ratio", async () => {
  let covered = 0;
  for (let seed = 1; seed <= 100; seed++) {
    const { verdict, search: record } = await search("uncoded", {
      channel: "bsc",
      targetBer: 1e-3,
      precision: 0.1,
      seed,
    });
    expect(record).toEqual({ target: 1e-3, precision: 0.1, outcome: "precise" });
    expect(verdict.interval[1] / verdict.interval[0]).toBeLessThan(10 ** 0.02);
    covered += covers(verdict.interval, 1e-3);
  }
  expect(covered).toBeGreaterThanOrEqual(90);
});

test.each([
  ["a very low rate", "polar:n=1024,k=16", "bec"],
  ["a channel that ends early", "rs:n=15,k=3", "burst:length=2,density=0.4"],
  ["a code that follows the channel", "polar:n=64,k=32,design=track", "awgn"],
  ["256-QAM", "conv:k=128", "awgn:modulation=256qam"],
])("a search agrees with a count at its verdict, with %s", async (_, code, channel) => {
  const { esn0, p } = (await search(code, { channel, targetFer: 0.05 })).verdict;
  const [{ fer }] = (await search(code, { channel, esn0, p, minErrors: 2000, seed: 2 })).points;
  expect(Math.abs(Math.log(fer / 0.05))).toBeLessThan(p > 0.9 ? 1 : 0.25);
});

/** Flips a bit in a thousand, whatever the noise. */
const floored = {
  kind: "channel",
  name: "floored",
  parameter: "esn0",
  create(esn0) {
    const p = 1e-3 + bpskErrors(Math.min(esn0, 20));
    return {
      transmit: (bits, random) => Float32Array.from(bits, (bit) => (random.float() < p === (bit === 1) ? 1 : -1)),
    };
  },
};

test.each([1e-5, 7e-4])("a floor that keeps BER %s out of reach is named", async (targetBer) => {
  const notices = [];
  const options = {
    plugins: [...PLUGINS, floored],
    channel: "floored",
    targetBer,
    onNotice: (text) => notices.push(text),
  };
  expect(await search("uncoded:n=32", options)).toMatchObject({
    search: { outcome: "floor" },
    verdict: { status: "above" },
  });
  expect(notices).toEqual([expect.stringMatching(/error floor/)]);
});

test("a target that cannot be counted is given up at once, with advice", async () => {
  const { status, stdout, stderr } = await run("compare --interleaver cbi --target-fer 1e-12");
  expect(status).toBe(0);
  expect(stderr).toMatch(/past the limit on work.*--predict/);
  expect(stdout).toMatch(/Verdict at FER 1e-12[\s\S]*not reached within the limit on work/);
  expect((await search("uncoded", { targetBer: 0.6 })).search.outcome).toBe("always");
});

test("a search has the same points on any threads, and after a kill", async () => {
  const command = "compare --interleaver none --interleaver cbi --target-ber 1e-4 --precision 0.04";
  const plain = await json(`${command} --threads 3`);
  const held = hold(12);
  const killed = start(`${command} --threads 1 --out killed.json`, held.args, held.env);
  await until(() => existsSync(path("killed.json")));
  killed.child.kill("SIGKILL");
  await killed.ended;
  expect(readResults(path("killed.json")).curves[1].search?.outcome).toBeUndefined();
  const resumed = await json(`${command} --out killed.json`);
  for (const results of [resumed, readResults(path("killed.json"))]) {
    expect([placesOf(results), countsOf(results)]).toEqual([placesOf(plain), countsOf(plain)]);
    expect(results.curves.map(({ verdict }) => verdict)).toEqual(plain.curves.map(({ verdict }) => verdict));
  }
});

test("the target of a file is that of its latest run", async () => {
  await json("compare --code uncoded --target-fer 0.1 --out target.json");
  expect(readResults(path("target.json")).targetFer).toBe(0.1);
  await json("compare --code uncoded --target-ber 0.01 --out target.json");
  const { targetFer, curves } = readResults(path("target.json"));
  expect([targetFer, curves[0].verdict.esn0]).toEqual([undefined, expect.closeTo(solve(bpskErrors, 0.01, 0, 15), 1)]);
});

test("a precision adds to a sweep, and a shard of a preset keeps to its points", async () => {
  const { points, verdict } = await search("uncoded", { esn0: "0,1", targetBer: 1e-4, precision: 0.1 });
  expect([points[0].esn0, points[1].esn0, verdict.status]).toEqual([0, 1, "reached"]);
  const { curves } = await json("compare --preset paper --shard 0/2 --max-frames 1");
  expect(curves.map((curve) => [curve.points.length, curve.search])).toEqual([9, 7, 7, 7].map((n) => [n, undefined]));
});

test("progress gives a time only on firm ground, and otherwise says what is being done", async () => {
  const reportsOf = async (options, isEnough = (reports) => reports.length > 5) => {
    const [reports, controller] = [[], new AbortController()];
    const links = [{ outer: "tanner", interleaver: "cbi", inner: PAPER_INNER }];
    await compare({
      plugins: PLUGINS,
      links,
      channel: "awgn",
      signal: controller.signal,
      onProgress(now) {
        reports.push(now);
        if (isEnough(reports)) controller.abort();
      },
      ...options,
    });
    return reports;
  };
  const [searching, open, capped] = [
    await reportsOf({}),
    await reportsOf({ esn0: "-3,-2,-1", maxFrames: 1e12 }),
    await reportsOf({ esn0: "-3,-2,-1", minErrors: 1e9, maxFrames: 1e7 }, (reports) => reports.at(-1).secondsLeft > 0),
  ];
  expect([...searching, ...open].map(({ secondsLeft }) => secondsLeft).filter(Boolean)).toEqual([]);
  expect(searching[0].activity).toBe("cbi: finding the waterfall");
  expect(capped.at(-1).secondsLeft).toBeGreaterThan(0);
});

test.each([
  ["bsc", 0.3],
  ["burst", 0.3],
  ["burst", 0.46],
])("where the curve on %s bends near BER %d, a search still covers the truth", async (channel, targetBer) => {
  const curves = [];
  for (let seed = 1; seed <= 20; seed++) curves.push(await search("uncoded", { channel, targetBer, seed }));
  expect(curves.filter(({ verdict }) => covers(verdict.interval, targetBer)).length).toBeGreaterThanOrEqual(18);
  expect(Math.max(...curves.map(({ verdict }) => verdict.interval[1] / verdict.interval[0]))).toBeLessThan(10 ** 0.01);
  expect(new Set(curves.map(({ search }) => search.outcome))).toEqual(new Set(["precise"]));
});

test("a target that floating point cannot hold is refused", async () => {
  await expect(search("uncoded", { targetBer: 1e-320 })).rejects.toThrow(/past the limit of 1e-280/);
});

test("a sweep that was cut short says so, until a later run ends it", async () => {
  const command = "compare --code uncoded --ebn0 0,15 --target-ber 1e-12 --out cut.json";
  const { child, output, ended } = start(`${command} --max-frames 1e15`);
  await until(() => output.stderr.includes("1/2 points done"));
  child.kill("SIGINT");
  expect((await ended).stdout).toMatch(/the sweep is unfinished\n$/);
  expect((await run(`${command} --max-frames 1`)).stdout).toMatch(/not reached/);
  expect(readResults(path("cut.json")).curves[0].unfinished).toBeUndefined();
});
