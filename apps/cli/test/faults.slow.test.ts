// Real limits of the system, and a lock that really goes stale.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { readResults } from "@polarweave/sim";
import { expect, test } from "vitest";
import { BIN, countsOf, sandbox, until } from "./helpers.js";

const { start, run, json, write, path } = sandbox();
const SMALL = "compare --code polar:n=16,k=8 --ebn0 0:1:3";
const ENDLESS = "compare --code uncoded:n=64 --ebn0 3 --min-errors 1e15 --max-frames 1e15 --threads 1";

const shell = (script) =>
  spawnSync("bash", ["-c", `polarweave() { "${process.execPath}" "${BIN}" "$@"; }; ${script}`], {
    cwd: path("."),
    encoding: "utf8",
  });
const framesIn = (name) => (existsSync(path(name)) ? (readResults(path(name)).curves[0].points[0]?.frames ?? 0) : 0);

test.runIf(process.platform === "linux")("under ulimit -v it runs as ever, on many threads too", async () => {
  const command = "compare --interleaver cbi --interleaver bi --rounds 1 --rounds 2 --esn0 -5 --threads 12";
  const { status, stdout, stderr } = shell(`ulimit -v 8000000; polarweave ${command} --json --plot cramped.png`);
  expect(status, stderr).toBe(0);
  expect(countsOf(JSON.parse(stdout))).toEqual(countsOf(await json(command)));
  expect(shell("ulimit -v 8000000; polarweave coupling --code polar:n=16,k=8 --ebn0 0 --max-frames 1").status).toBe(0);
  expect(shell("ulimit -v 8000000; polarweave compare").status).toBe(2);
});

test.runIf(process.platform === "linux")("and so does a program that calls compare()", async () => {
  const [sim, ...plugins] = ["sim", "polar", "channels"].map((name) =>
    JSON.stringify(new URL(`../node_modules/@polarweave/${name}/dist/index.js`, import.meta.url)),
  );
  write(
    "program.mjs",
    `import { compare } from ${sim};
    console.log(JSON.stringify(await compare({ plugins: [${plugins}], links: [{ code: "polar:n=16,k=8" }], channel: "awgn", ebn0: "0:1:3" })));`,
  );
  const { stdout, stderr } = shell(`ulimit -v 8000000; "${process.execPath}" program.mjs`);
  expect([stderr, countsOf(JSON.parse(stdout))]).toEqual(["", countsOf(await json(SMALL))]);
});

test("a suspended run loses its lock, and when it wakes neither run loses a count", async () => {
  const sleeper = start(`${ENDLESS} --out shared.json`);
  await until(() => framesIn("shared.json") > 0);
  sleeper.child.kill("SIGSTOP");
  const other = await run(`${SMALL} --out shared.json`);
  expect(other).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/shared.json.lock may be left from a run that was killed/),
  });
  sleeper.child.kill("SIGCONT");
  sleeper.child.kill("SIGTERM");
  expect((await sleeper.ended).status).toBe(130);
  expect(readResults(path("shared.json")).curves.map(({ points }) => points.length)).toEqual([1, 4]);
});
