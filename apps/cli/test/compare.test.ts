import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { countsOf, sandbox } from "./helpers.js";

const { run, json, read, write, path } = sandbox();
const SMALL = "compare --code polar:n=16,k=8";

test("one seed gives the same counts on 1, 2 and 3 threads", async () => {
  const command =
    "compare --interleaver cbi --interleaver block --rounds 1 --rounds 3 --esn0 -5:0.5:-4.5 --max-frames 30000 --seed 7";
  const [one, ...more] = await Promise.all([1, 2, 3].map((threads) => json(`${command} --threads ${threads}`)));
  for (const results of more) expect(countsOf(results)).toEqual(countsOf(one));
  expect(one.curves.map(({ label }) => label)).toEqual(["cbi", "cbi, 3 rounds", "block", "block, 3 rounds"]);
  expect(one).toMatchObject({ format: 1, seed: 7 });
  expect(one.curves[0]).toMatchObject({ latency: 101, rate: expect.closeTo(0.0916, 4) });
  expect(one.curves[0].points[1]).toMatchObject({ esn0: -4.5, ebn0: expect.closeTo(5.88, 2) });
});

test("ranges work as typed", async () => {
  const [snr, erasures] = await Promise.all([
    json(`${SMALL} --ebn0 -2:0.5:2`),
    json(`${SMALL} --channel bec --p 0:0.1:0.3 --max-frames 1e4`),
  ]);
  expect(snr.curves[0].points.map(({ ebn0 }) => ebn0)).toEqual([-2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2]);
  expect(erasures.curves[0].points.map(({ p }) => p)).toEqual([0, 0.1, 0.2, 0.3]);
});

test("the paper preset has its four links, which flags change", async () => {
  const { curves } = await json("compare --preset paper --esn0 -4 --max-frames 1");
  expect(curves.map(({ link, points }) => [link.interleaver, link.handover, points.length])).toEqual([
    ["none", "hard", 1],
    ["bi", "hard", 1],
    ["cbi", "hard", 1],
    ["none", "soft", 1],
  ]);
});

test("design=track is refused only where it is circular", async () => {
  const inner = "--inner polar:n=256,k=64,design=track --max-frames 1";
  const commands = ["cbi --ebn0 4,9", "cbi --esn0 -6,-1", "bi --ebn0 4,9"].map((rest) =>
    run(`compare ${inner} --interleaver ${rest}`),
  );
  const outcomes = await Promise.all(commands);
  expect(outcomes.map(({ status }) => status)).toEqual([2, 0, 0]);
  expect(outcomes[0].stderr).toMatch(/circular/);
});

test("an option that has no effect is pointed out", async () => {
  expect((await run(`${SMALL},list=4 --ebn0 0`)).stderr).toMatch(/list has no effect without decoder=scl/);
});

test.each([
  ["compare --code polar:n=200,k=64 --ebn0 1", /n=200: must be a power of two/],
  ["compare --code polar:n=64,k=65 --ebn0 1", /k = 65 is more than n = 64/],
  ["compare --code polar:n=131072,k=64 --ebn0 1", /limit of 65536/],
  ["compare --interleaver cbl --ebn0 1", /Did you mean "cbi"/],
  ["compare --code tanner:iteration=5 --ebn0 1", /Did you mean "iterations"/],
  ["compare --code tanner --ebno 1", /Did you mean --ebn0/],
  ["compare --preset papr", /Did you mean "paper"/],
  ["compare --code tanner --ebn0 1:0:2", /zero step/],
  ["compare --code tanner --channel bsc --p 1.5", /from 0 to 1/],
  ["compare --code tanner --channel bec --esn0 1", /"bec" has no esn0/],
  ["compare --interleaver cbi --inner tanner --ebn0 1", /"cbi".*`correlated`/],
  ["compare --interleaver bi --handover soft --ebn0 1", /soft output/],
  ["compare --outer polar:n=64,k=32 --rounds 2 --ebn0 1", /verifies/],
  ["compare --interleaver block:depth=1e9 --ebn0 1", /past the limit/],
  ["compare --code ldpc:file=absent.alist --ebn0 1", /Cannot read absent.alist/],
  ["compare --code tanner --ebn0 1 --max-time soon", /duration/],
  ["compare --code tanner --ebn0 1 --redis http://secret@localhost", /^(?!.*secret).*Redis URL/],
  ["frontier --max-latency 9 --channel bec --channel bsc", /Give it once/],
  ["coupling --code polar:n=16,k=8", /needs a point/],
  ["compare", /nothing to compare/],
  ...["--out a/b.json", "--csv a/b.csv", "--plot a/b.svg", "--out ."].map((flag) => [
    `compare --code tanner --ebn0 9 --max-frames 1e15 ${flag}`,
    /Cannot write/,
  ]),
  ["compare --code tanner --ebn0 1 --plot a.eps", /\.svg, \.png, \.pdf or \.tex/],
  ["compare --code tanner --ebn0 1 --out a.json --csv a.json", /is also --out/],
])("%s exits 2 with the cause", async (command, cause) => {
  const { status, stdout, stderr } = await run(command);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/\n\s+at /);
});

describe("a label", () => {
  test("stays text in the SVG, the CSV and the terminal", async () => {
    const labels = ['<b>&"=1+1', "=1+1", "\x1b[2Jgone"].flatMap((label) => ["--label", label]);
    const { stdout } = await run(
      `${SMALL} --code tanner --code uncoded --esn0 -1 --max-frames 1 --plot label.svg --csv label.csv`,
      labels,
    );
    expect(read("label.svg")).toMatch(/>&lt;b&gt;&amp;("|&quot;)=1\+1</);
    expect(
      read("label.csv")
        .split("\n")
        .map((line) => line.split(",")[0]),
    ).toEqual(["label", '"<b>&""=1+1"', `"'=1+1"`, '"\\u001b[2Jgone"', ""]);
    expect(read("label.csv").split("\n")[1].split(",")[3]).toBe("-1");
    expect(stdout + read("label.svg")).not.toContain("\x1b");
  });
});

describe("an experiment file", () => {
  test("resolves its paths against itself, and flags override it", async () => {
    write("study/h.txt", "1 1 0 1 1 0 0\n1 0 1 1 0 1 0\n0 1 1 1 0 0 1\n");
    write(
      "study/run.yaml",
      "ebn0: 0:1:2\nmaxFrames: 1_000\nseed: 5\nlinks:\n  - label: Hamming\n    code: { name: ldpc, file: h.txt }\n",
    );
    const results = await json("compare study/run.yaml --seed 6 --out study.json");
    expect(results).toMatchObject({ seed: 6, curves: [{ label: "Hamming", rate: 4 / 7, points: { length: 3 } }] });
    expect(JSON.parse(read("study.json"))).toEqual(results);
    expect((await json("compare study/run.yaml --esn0 1")).curves[0].points).toMatchObject([{ esn0: 1 }]);
  });

  test("and its matrix and results are never overwritten by another output", async () => {
    expect((await run("compare study/run.yaml --csv study/h.txt")).stderr).toMatch(/is also an input/);
    expect((await run("compare study/run.yaml --csv study.json")).stderr).toMatch(/would overwrite stored results/);
  });

  test("is known by the content of its files and not by their paths", async () => {
    write("moved.txt", read("study/h.txt"));
    const idOf = async () => (await json("compare --code ldpc:file=moved.txt,iterations=50 --ebn0 0")).curves[0].id;
    const [{ id }] = JSON.parse(read("study.json")).curves;
    expect(await idOf()).toBe(id);
    write("moved.txt", read("study/h.txt").replace("1 1 0", "1 0 0"));
    expect(await idOf()).not.toBe(id);
  });
});

describe("a plugin", () => {
  const dealer = (name, body = "") => `
    import { defineInterleaver } from "@polarweave/core";
    import { z } from "zod";
    export default defineInterleaver({
      name: "${name}",
      options: z.object({ depth: z.int().default(8).describe("words") }),
      layout({ outer, inner }, { depth }) {
        const slots = new Int32Array(Math.ceil((depth * outer.n) / inner.k) * inner.k).fill(-1);
        for (let i = 0; i < depth * outer.n; i++) slots[i] = (i % depth) * outer.n + Math.floor(i / depth);
        ${body}
        return { outerWords: depth, slots };
      },
    });`;

  test("loads from .ts, .js and .cjs files and from a package, with no node_modules of its own", async () => {
    write("a.ts", `${dealer("a")}\ntype Unused = number;`);
    write("b.js", dealer("b", 'console.log("not for stdout");'));
    write(
      "d.cjs",
      dealer("d")
        .replace(/import (.*) from (.*);/g, "const $1 = require($2);")
        .replace("export default", "module.exports ="),
    );
    write("node_modules/c/package.json", JSON.stringify({ name: "c", type: "module", exports: { import: "./c.js" } }));
    write("node_modules/c/c.js", dealer("c"));
    const plugins = "--plugin a.ts --plugin ./b.js --plugin c --plugin d.cjs";
    const links = ["block:depth=5", "a:depth=5", "b:depth=5", "c:depth=5", "d:depth=5"]
      .map((name) => `--interleaver ${name}`)
      .join(" ");
    const [builtIn, ...ours] = countsOf(await json(`compare ${plugins} ${links} --esn0 -4.5`));
    expect(ours).toEqual([builtIn, builtIn, builtIn, builtIn]);
    const listed = (await json(`plugins ${plugins}`)).plugins.find(({ name }) => name === "b");
    expect(listed.options).toMatchObject([{ name: "depth", default: 8, description: "words" }]);
  });

  test("takes the place of a built-in of its name, with a notice, but not that of another plugin", async () => {
    write("cbi.js", dealer("cbi"));
    write("rival.js", dealer("cbi"));
    const { stdout, stderr } = await run(
      "compare --plugin cbi.js --interleaver cbi --interleaver block:depth=8 --esn0 -4.5 --json",
    );
    const [ours, block] = countsOf(JSON.parse(stdout));
    expect(ours).toEqual(block);
    expect(stderr.match(/The interleaver "cbi" from .*cbi\.js is used in place of the built-in/g)).toHaveLength(1);
    expect((await run("plugins --plugin cbi.js --plugin rival.js")).stderr).toMatch(
      /Two interleavers are named "cbi".*rival\.js/,
    );
  });

  test("does so in threads too, and never shares the built-in's id", async () => {
    write(
      "bsc.js",
      'export default { kind: "channel", name: "bsc", revision: 1, parameter: "p", create: () => ({ transmit: (bits) => Float32Array.from(bits, (bit) => 1 - 2 * bit) }) };',
    );
    const command = "compare --code uncoded:n=8 --channel bsc --p 0.3 --max-frames 1e4 --threads 2";
    const [[builtIn], [ours]] = (await Promise.all([json(command), json(`${command} --plugin bsc.js`)])).map(
      ({ curves }) => curves,
    );
    expect([builtIn.points[0].ber > 0.2, ours.points[0].ber, ours.id === builtIn.id]).toEqual([true, 0, false]);
  });

  test.each([
    ["twice", "slots[1] = 0;", /interleaver "twice": bit 0 of word 0 is sent twice/],
    ["thrower", 'throw new Error("out of cheese");', /interleaver "thrower" threw: out of cheese/],
    ["broken", "}}}", /broken\.js failed to load/],
  ])("%s is named, with its fault", async (name, body, cause) => {
    write(`${name}.js`, dealer(name, body));
    const { status, stderr } = await run(`compare --plugin ${name}.js --interleaver ${name} --esn0 0 --out never.json`);
    expect([status, stderr, existsSync(path("never.json"))]).toEqual([2, expect.stringMatching(cause), false]);
  });
});
