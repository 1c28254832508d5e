import { existsSync, readdirSync, rmSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { createRandom } from "@polarweave/core";
import { readResults } from "@polarweave/sim";
import { expect, test } from "vitest";
import { countsOf, sandbox, until } from "./helpers.js";

const { start, json, write, path } = sandbox();

// Under SLOW a thread dawdles over five batches and then stalls, so twenty such runs cannot finish on any machine.
const SLOW_CHANNEL = `
  const pause = new Int32Array(new SharedArrayBuffer(4));
  let frames = 0;
  export default { kind: "channel", name: "slow", parameter: "p", create: (p) => ({ transmit(bits, random) {
    if (++frames % 8192 === 0 && process.env.SLOW) Atomics.wait(pause, 0, 0, frames > 5 * 8192 ? Infinity : 400);
    return Float32Array.from(bits, (bit) => (Number(random.float() < p) === bit ? 1 : -1));
  } }) };`;
write("slow.mjs", SLOW_CHANNEL);
const LONG =
  "compare --plugin slow.mjs --channel slow --code polar:n=4,k=1 --p 0.1,0.05,0.02 --min-errors 5000 --threads 2";
const framesIn = (name) =>
  existsSync(path(name)) ? readResults(path(name)).curves[0].points.reduce((sum, { frames }) => sum + frames, 0) : 0;

test("a run killed at 20 random moments ends with the counts of one that never was", async () => {
  const random = createRandom("kills");
  const saved = [];
  for (let kill = 0; kill < 20; kill++) {
    const [before, { child, ended }] = [framesIn("killed.json"), start(`${LONG} --out killed.json`, [], { SLOW: "1" })];
    if (kill % 2 === 0) await until(() => framesIn("killed.json") > before);
    // This only picks the moment. What follows holds for any.
    await sleep(random.float() * (kill % 2 === 0 ? 500 : 2800));
    child.kill("SIGKILL");
    expect((await ended).status).toBe(null);
    // Waiting for a dead run's lock to go stale takes seconds, so only the last kill leaves it.
    if (kill < 19) rmSync(path("killed.json.lock"), { recursive: true, force: true });
    saved.push(framesIn("killed.json"));
  }
  expect(saved).toEqual(saved.toSorted((a, b) => a - b));
  expect(new Set(saved).size).toBeGreaterThanOrEqual(10);
  expect(countsOf(await json(`${LONG} --out killed.json`))).toEqual(countsOf(await json(LONG)));
  expect(readdirSync(path(".")).filter((name) => name.startsWith("killed"))).toEqual(["killed.json"]);
});
