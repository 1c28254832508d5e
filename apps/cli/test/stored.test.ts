// The format-1 fixtures stand for users' stored files. A release wrote them, and they are never edited or made again.
import { createRandom, InputError } from "@polarweave/core";
import { readResults } from "@polarweave/sim";
import { parseResults } from "@polarweave/sim/internal";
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

test("stored work is recognised and not redone", async () => {
  const before = stored("results").curves;
  const { curves } = await json("compare format-1.experiment.yaml --out format-1.results.json");
  expect(curves.map(({ id }) => id)).toEqual(before.slice(0, curves.length).map(({ id }) => id));
  expect(workOf(stored("results").curves)).toEqual(workOf(before));
});

test("a stored run resumes to the counts of one that was made today", async () => {
  const further = "compare format-1.experiment.yaml --min-errors 400 --max-frames 3e4";
  const resumed = countsOf(await json(`${further} --out format-1.results.json`));
  expect(resumed).toEqual(countsOf(await json(further)));
  expect(resumed).not.toEqual(countsOf(await json("compare format-1.experiment.yaml")));
});

test("stored shards merge with one another and with today's work", async () => {
  const plain = "compare --interleaver cbi --esn0 -4 --min-errors 1e9 --max-frames";
  expect(countsOf(await json("merge format-1.shard-0.json format-1.shard-1.json --out a.json"))).toEqual(
    countsOf(await json(`${plain} 9000`)),
  );
  await json(`${plain} 9000 --shard 1/2 --out today.json`);
  await json("merge format-1.shard-0.json today.json --out b.json");
  expect(countsOf(await json(`${plain} 20000 --out b.json`))).toEqual(countsOf(await json(`${plain} 20000`)));
});

test("a corrected link gets a new id and its old curve stays whole, while other links keep ids and counts", async () => {
  const before = stored("corrected").curves;
  const fresh = await json("compare format-1.corrected.yaml");
  expect(fresh.curves.map(({ label, id }, i) => [label, id === before[i].id])).toEqual(
    before.map((curve) => [curve.label, isKept(curve)]),
  );
  expect(countsOf({ curves: fresh.curves.filter(isKept) })).toEqual(countsOf({ curves: before.filter(isKept) }));

  const { stderr } = await run("compare format-1.corrected.yaml --out format-1.corrected.json");
  expect(stderr.match(/starts a new curve/g)).toHaveLength(8);
  const after = stored("corrected").curves;
  const old = before.filter((curve) => !isKept(curve));
  expect(after.slice(before.length).map(({ id, points }) => ({ id, points }))).toEqual(
    old.map(({ id, points }) => ({ id, points })),
  );
  expect(countsOf({ curves: after.slice(0, before.length) })).toEqual(countsOf(fresh));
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
