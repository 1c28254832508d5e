import { createHash } from "node:crypto";
import { cpSync, existsSync, renameSync, rmSync } from "node:fs";
import { compare, mergeResults, readResults, saveResults } from "@polarweave/sim";
import { expect, test } from "vitest";
import { countsOf, PLUGINS, sandbox } from "./helpers.js";

const { run, json, read, write, path, copyFixtures } = sandbox();
const MATRIX = "1 1 0 1 1 0 0\n1 0 1 1 0 1 0\n0 1 1 1 0 0 1\n";
const library = (options) => compare({ plugins: PLUGINS, channel: "awgn", ebn0: 2, maxFrames: 1, ...options });

test("results that moved with their files give the same counts, go further, and refuse another file", async () => {
  write("study/data/h.txt", MATRIX);
  write("study/runs/keep", "");
  const link = ["--code", `ldpc:file=${path("study/data/h.txt")}`];
  const first = await json("compare --ebn0 2,3 --seed 7 --threads 1 --out study/runs/r.json", link);
  const { made } = JSON.parse(read("study/runs/r.json"));
  expect(made.files).toEqual([{ path: "../data/h.txt", sha256: createHash("sha256").update(MATRIX).digest("hex") }]);
  expect(made.versions).toHaveProperty("polarweave");
  expect(JSON.stringify([made, first.made])).not.toContain(path(""));

  renameSync(path("study"), path("moved"));
  const again = await run("compare moved/runs/r.json --json --threads 1");
  expect([countsOf(JSON.parse(again.stdout)), again.stderr]).toEqual([
    countsOf(first),
    expect.stringContaining("came out the same"),
  ]);
  const further = await json("compare moved/runs/r.json --out moved/runs/r.json --min-errors 20000 --threads 1");
  expect(further.curves[0].points[0].failedPeriods).toBeGreaterThanOrEqual(20000);

  write("moved/data/h.txt", `${MATRIX}\n`);
  expect(await run("compare moved/runs/r.json")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/moved\/data\/h.txt has changed/),
  });
  rmSync(path("moved/data/h.txt"));
  expect((await run("compare moved/runs/r.json")).stderr).toMatch(/moved\/data\/h.txt: no such file/);
});

test("the library's shards, seeds and links, merged into another folder, run again", async () => {
  write("parts/h.txt", MATRIX);
  write("merged/keep", "");
  const links = [{ code: "ldpc:file=h.txt", directory: path("parts") }];
  const runs = [
    ...[0, 1].map((index) => ({ links, shard: { index, count: 2 }, maxFrames: 1e5 })),
    { links, seed: 2, shard: { index: 1, count: 3 }, maxFrames: 1e5 },
    { links: [{ code: "polar:n=32,k=16" }], ebn0: [1, 2] },
  ];
  for (const [i, options] of runs.entries()) await library({ ...options, out: path(`parts/${i}.json`) });
  const merged = mergeResults(runs.map((_, i) => readResults(path(`parts/${i}.json`))));
  await saveResults(path("merged/all.json"), merged);
  const { made } = JSON.parse(read("merged/all.json"));
  expect([made.shards, made.files[0].path, made.earlier.length]).toEqual([
    [{ index: 0, count: 1 }],
    "../parts/h.txt",
    2,
  ]);
  expect(countsOf(await json("compare merged/all.json --threads 1"))).toEqual(countsOf(merged));
});

test("a results file loads no plugin, and takes only the one that made it", async () => {
  write(
    "own/slots.mjs",
    "export const slots = (count) => Int32Array.from({ length: count }, (_, i) => count - 1 - i);",
  );
  write(
    "own/plugin.mjs",
    `import { writeFileSync } from "node:fs";
import { slots } from "./slots.mjs";
writeFileSync("loaded", "");
export default { kind: "interleaver", name: "mirror", summary: "", layout: ({ outer }) => ({ outerWords: 1, slots: slots(outer.n) }) };`,
  );
  const flags = "--outer bch:n=15,t=1 --inner uncoded:n=15 --interleaver mirror --ebn0 3 --threads 1";
  const first = await json(`compare ${flags} --plugin own/plugin.mjs --out own/r.json`);
  rmSync(path("loaded"));
  const { status, stderr } = await run("compare own/r.json");
  expect([status, stderr, existsSync(path("loaded"))]).toEqual([
    2,
    expect.stringMatching(/--plugin own\/plugin.mjs/),
    false,
  ]);
  cpSync(path("own"), path("copy"), { recursive: true });
  expect(countsOf(await json("compare own/r.json --plugin copy/plugin.mjs --threads 1"))).toEqual(countsOf(first));
  write("copy/slots.mjs", "");
  expect((await run("compare own/r.json --plugin copy/plugin.mjs")).stderr).toMatch(/copy\/slots.mjs has changed/);
});

test("results of an earlier release say what they lack, alone or merged with today's", async () => {
  copyFixtures();
  const { status, stderr } = await run("compare format-1.results.json");
  expect([status, stderr]).toEqual([2, expect.stringMatching(/earlier release, and lacks the field "made"/)]);
  const today = await library({ links: [{ code: "polar:n=32,k=16" }] });
  expect(mergeResults([readResults(path("format-1.results.json")), today]).made).toEqual({
    ...today.made,
    partial: true,
  });
});
