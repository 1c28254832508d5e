import { existsSync } from "node:fs";
import { readResults } from "@polarweave/sim";
import { expect, test } from "vitest";
import { countsOf, sandbox, until } from "./helpers.js";

const { start, json, path, hold } = sandbox();
const placesOf = ({ curves }) => curves.map(({ points }) => points.map(({ esn0 }) => esn0));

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
