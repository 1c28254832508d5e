// Real full devices, read-only folders and limits of the system.
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readdirSync, symlinkSync } from "node:fs";
import { readResults } from "@polarweave/sim";
import { describe, expect, test } from "vitest";
import { BIN, sandbox, until } from "./helpers.js";

const { start, run, json, read, write, path } = sandbox();
const SMALL = "compare --code polar:n=16,k=8 --ebn0 0:1:3";
const ENDLESS = "compare --code uncoded:n=64 --ebn0 3 --min-errors 1e15 --max-frames 1e15 --threads 1";

const shell = (script) =>
  spawnSync("bash", ["-c", `polarweave() { "${process.execPath}" "${BIN}" "$@"; }; ${script}`], {
    cwd: path("."),
    encoding: "utf8",
  });
const framesIn = (name) => (existsSync(path(name)) ? (readResults(path(name)).curves[0].points[0]?.frames ?? 0) : 0);

describe.runIf(process.platform === "linux")("on a full device", () => {
  test.each([`${SMALL} --json`, SMALL, "plugins", "inspect --code tanner"])("the output of %s fails", (command) => {
    expect(shell(`polarweave ${command} > /dev/full`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/standard output: the disk is full/),
    });
  });

  test("so does output of which a file takes only part, but not a reader that stops early", () => {
    expect(shell(`ulimit -f 1; polarweave ${SMALL} --json > part.json`).status).toBe(1);
    expect(shell(`set -o pipefail; polarweave ${SMALL} --json --csv early.csv | true`).status).toBe(0);
    expect(read("early.csv")).toContain("frameErrors");
  });

  test("every output that fails is reported, and the results are printed", async () => {
    for (const name of ["full.csv", "full.svg", "full.json.draft"]) symlinkSync("/dev/full", path(name));
    const { status, stdout, stderr } = await run(`${SMALL} --csv full.csv --plot full.svg --out full.json`);
    expect([status, stdout]).toEqual([1, expect.stringContaining("Verdict")]);
    expect(stderr.match(/^error: .*full\.\w+: the disk is full/gm)).toHaveLength(3);
    expect(
      (await run("inspect --interleaver cbi --export full.csv --plot full.svg")).stderr.match(/the disk is full/g),
    ).toHaveLength(2);
  });

  test("a results file past ulimit -f is reported, and the results are printed", () => {
    expect(shell(`ulimit -f 1; polarweave ${SMALL} --out limited.json`)).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("Verdict"),
      stderr: expect.stringMatching(/error: .*limited.json: the file is larger than this system allows/),
    });
    expect(readdirSync(path(".")).filter((name) => name.startsWith("limited"))).toEqual([]);
  });

  test("a write that fails leaves the old plot, and no draft", async () => {
    await json(`${SMALL} --plot old.svg`);
    const before = read("old.svg");
    expect(shell(`ulimit -f 4; polarweave ${SMALL} --title New --plot old.svg`).status).toBe(1);
    expect([read("old.svg"), readdirSync(path(".")).filter((name) => name.startsWith("old"))]).toEqual([
      before,
      ["old.svg"],
    ]);
  });
});

test("when the folder of --out turns read-only, the counts are printed all the same", async () => {
  // Permissions do not bind root, so on a signal the run gives that up.
  write(
    "demote.mjs",
    'process.on("SIGUSR2", () => { if (process.getuid() === 0) process.seteuid(65534); console.log("demoted"); }); export default [];',
  );
  mkdirSync(path("kept"));
  chmodSync(path("."), 0o755);
  const { child, output, ended } = start(`${ENDLESS} --plugin demote.mjs --out kept/run.json --json`);
  await until(() => framesIn("kept/run.json") > 0);
  child.kill("SIGUSR2");
  await until(() => output.stderr.includes("demoted"));
  chmodSync(path("kept"), 0o555);
  await until(() => output.stderr.includes("The run goes on"));
  child.kill("SIGTERM");
  const { status, stdout, stderr } = await ended;
  chmodSync(path("kept"), 0o755);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/error: Could not save kept.run.json: permission denied/),
  ]);
  expect(JSON.parse(stdout).curves[0].points[0].frames).toBeGreaterThan(framesIn("kept/run.json"));
});

test.runIf(process.platform === "linux")("the turbo receiver keeps the wires of a long period off the heap", () => {
  const link = "--interleaver block:depth=12000 --inner polar:n=256,k=64,systematic=true --receiver turbo --rounds 1";
  const { status, stderr } = shell(
    `NODE_OPTIONS=--max-old-space-size=48 polarweave compare ${link} --ebn0 3 --max-frames 1 --threads 1`,
  );
  expect(status, stderr).toBe(0);
});
