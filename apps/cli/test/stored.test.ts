// The format-1 fixtures stand for users' stored files. A release wrote them, and they are never edited or made again.
import { createRandom, InputError } from "@polarweave/core";
import { parseResults, readResults } from "@polarweave/sim";
import { unexpectedErrors } from "@polarweave/tools/files";
import { beforeEach, expect, test } from "vitest";
import { countsOf, sandbox } from "./helpers.js";

const { run, json, read, write, path, copyFixtures } = sandbox();
beforeEach(copyFixtures);

const stored = (name) => JSON.parse(read(`format-1.${name}.json`));
const workOf = (curves) => curves.map(({ points }) => points.map(({ work }) => work));
const isKept = ({ label }) => label.startsWith("kept");

test.each(["results", "corrected", "shard-0", "shard-1"])("format-1.%s.json opens whole", (name) => {
  expect(readResults(path(`format-1.${name}.json`))).toEqual(stored(name));
});

/** The fixtures have the first version of the random streams, so today's work is a sample of its own. */
const errorsOf = ({ curves }) =>
  curves.flatMap(({ points }) => points.map(({ frames, bitErrors }) => [frames, bitErrors]));
const pooled = (...all) =>
  errorsOf(all[0]).map((counts, i) =>
    counts.map((_, j) => all.reduce((sum, results) => sum + errorsOf(results)[i][j], 0)),
  );

/** Whether two runs agree at each point, within their intervals. */
const agree = (a, b) =>
  a.every(({ points }, i) =>
    points.every(
      ({ berInterval: [low, high] }, j) =>
        low <= b[i].points[j].berInterval[1] && high >= b[i].points[j].berInterval[0],
    ),
  );

const widest = (curves) =>
  Math.max(...curves.flatMap(({ points }) => points.map(({ berInterval: [low, high] }) => high - low)));

test("stored work is recognised, kept whole, and pooled with today's", async () => {
  const fresh = await json("compare format-1.experiment.yaml");
  const before = { curves: stored("results").curves.slice(0, fresh.curves.length) };
  const resumed = await json("compare format-1.experiment.yaml --out format-1.results.json");
  expect(resumed.curves.map(({ id }) => id)).toEqual(before.curves.map(({ id }) => id));
  expect(workOf(resumed.curves).flat(2)).toEqual(expect.arrayContaining(workOf(before.curves).flat(2)));
  expect(errorsOf(resumed)).toEqual(pooled(before, fresh));
  expect(agree(fresh.curves, before.curves)).toBe(true);
  expect(widest(fresh.curves)).toBeLessThan(0.05);
  expect(countsOf(await json("compare format-1.experiment.yaml --out format-1.results.json"))).toEqual(
    countsOf(resumed),
  );
});

test("stored shards merge with one another and with today's work", async () => {
  const shards = await json("merge format-1.shard-0.json format-1.shard-1.json --out a.json");
  expect([errorsOf(shards), shards.curves[0].points[0].missingShards]).toEqual([
    pooled(stored("shard-0"), stored("shard-1")),
    undefined,
  ]);
  const today = await json("compare --interleaver cbi --esn0 -4 --max-frames 9000 --out today.json");
  expect(errorsOf(await json("merge a.json today.json --out b.json"))).toEqual(pooled(shards, today));
});

test("a corrected link gets a new id and its old curve stays whole, while other links keep ids and rates", async () => {
  const before = stored("corrected").curves;
  const fresh = await json("compare format-1.corrected.yaml");
  expect(fresh.curves.map(({ label, id }, i) => [label, id === before[i].id])).toEqual(
    before.map((curve) => [curve.label, isKept(curve)]),
  );
  expect(agree(fresh.curves.filter(isKept), before.filter(isKept))).toBe(true);
  expect(widest(fresh.curves.filter(isKept))).toBeLessThan(0.05);

  const { stderr } = await run("compare format-1.corrected.yaml --out format-1.corrected.json");
  expect(stderr.match(/starts a new curve/g)).toHaveLength(8);
  const after = stored("corrected").curves;
  const old = before.filter((curve) => !isKept(curve));
  expect(after.slice(before.length).map(({ id, points }) => ({ id, points }))).toEqual(
    old.map(({ id, points }) => ({ id, points })),
  );
  const corrected = (curves) => countsOf({ curves: curves.slice(0, before.length).filter((curve) => !isKept(curve)) });
  expect(corrected(after)).toEqual(corrected(fresh.curves));
});

test("a merge pools no corrected counts with wrong ones, and keeps the corrected latency", async () => {
  const before = stored("corrected").curves;
  await json("compare format-1.corrected.yaml --seed 2 --out seed-2.json");
  const { curves } = await json("merge format-1.corrected.json seed-2.json --out merged.json");
  for (const curve of curves)
    expect([curve.label, curve.points[0].work.length]).toEqual([curve.label, isKept(curve) ? 2 : 1]);
  const feedback = ({ label }) => label.includes("8 rounds");
  expect([before.find(feedback).latency, curves.find(feedback).latency]).toEqual([4, 155]);
});

test("results that an editor saved in Windows-1252 keep their labels, and are then safe from it", async () => {
  write(
    "legacy.json",
    Buffer.from(read("format-1.corrected.json").replaceAll("–", "\x96").replaceAll("€", "\x80"), "latin1"),
  );
  const { stdout, stderr } = await run("merge legacy.json --out mended.json");
  expect([stdout, stderr]).toEqual([
    expect.stringContaining("feedback – 8 rounds, 5 €"),
    expect.stringMatching(/read as Windows-1252/),
  ]);
  expect(read("mended.json")).toMatch(/^[ -~\n]*$/);
  expect(readResults(path("mended.json")).curves.map(({ label }) => label)).toEqual(
    stored("corrected").curves.map(({ label }) => label),
  );
});

test("damaged results give results or a clear error", () => {
  expect(unexpectedErrors(read("format-1.results.json"), createRandom("fuzz"), parseResults, InputError)).toEqual([]);
});
