import { compare, readResults } from "@polarweave/sim";
import { expect, test } from "vitest";
import { PLUGINS, sandbox, until } from "./helpers.js";

const { start, run, json, path } = sandbox();
const search = async (code, options) =>
  (await compare({ plugins: PLUGINS, links: [{ code }], channel: "awgn", ...options })).curves[0];

test("a target that cannot be counted is given up at once, with advice", async () => {
  const { status, stdout, stderr } = await run("compare --interleaver cbi --target-fer 1e-12");
  expect(status).toBe(0);
  expect(stderr).toMatch(/past the limit on work.*--predict/);
  expect(stdout).toMatch(/Verdict at FER 1e-12[\s\S]*not reached within the limit on work/);
  expect((await search("uncoded", { targetBer: 0.6 })).search.outcome).toBe("always");
});

test("the target of a file is that of its latest run", async () => {
  await json("compare --code uncoded --target-fer 0.1 --out target.json");
  expect(readResults(path("target.json")).targetFer).toBe(0.1);
  await json("compare --code uncoded --target-ber 0.01 --out target.json");
  const { targetFer, curves } = readResults(path("target.json"));
  // Q(sqrt(2 Es/N0)) is 0.01 at 4.3232 dB.
  expect([targetFer, curves[0].verdict.esn0]).toEqual([undefined, expect.closeTo(4.3232, 1)]);
});

test("a precision adds to a sweep, and a shard of a preset keeps to its points", async () => {
  const { points, verdict } = await search("uncoded", { esn0: "0,1", targetBer: 1e-4, precision: 0.1 });
  expect([points[0].esn0, points[1].esn0, verdict.status]).toEqual([0, 1, "reached"]);
  const { curves } = await json("compare --preset paper --shard 0/2 --max-frames 1");
  expect(curves.map((curve) => [curve.points.length, curve.search])).toEqual([9, 7, 7, 7].map((n) => [n, undefined]));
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
