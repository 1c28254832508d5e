import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { createRandom } from "@polarweave/core";
import { checkChannel, checkCode, checkInterleaver } from "@polarweave/core/testing";
import { afterAll, expect, test } from "vitest";
import hamming from "../plugins/hamming.js";
import rayleigh from "../plugins/rayleigh.js";
import roundRobin from "../plugins/round-robin.js";

const folder = fileURLToPath(new URL("..", import.meta.url));
const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
const compare = (...args) =>
  JSON.parse(node("node_modules/polarweave/bin/polarweave.js", "compare", "--json", ...args));

test.each(readdirSync(`${folder}/library`))("library/%s runs", (name) => {
  expect(node(`library/${name}`)).toMatch(/^(?![\s\S]*decoded: false)[\s\S]*(decoded: true|a valid layout|List 8 3)/);
});

// The standard's table is not ours to include, so a copy of the experiments gets a random one of the same shape.
const [experiments, random] = [mkdtempSync(join(tmpdir(), "polarweave-examples-")), createRandom("addresses")];
function tableOf(lines) {
  const third = (16200 - 360 * lines) / 3;
  return Array.from({ length: lines }, () => [0, 1, 2].map((i) => i * third + random.below(third)).join(" ")).join(
    "\n",
  );
}
cpSync(`${folder}/experiments`, `${experiments}/experiments`, { recursive: true });
cpSync(`${folder}/plugins`, `${experiments}/plugins`, { recursive: true });
writeFileSync(`${experiments}/experiments/dvb-s2-short-8-9.txt`, tableOf(40));
writeFileSync(`${experiments}/experiments/dvb-s2-short-3-5.txt`, tableOf(27));
afterAll(() => rmSync(experiments, { recursive: true }));

test.each(readdirSync(`${folder}/experiments`).filter((name) => /\.(yaml|json)$/.test(name)))(
  "experiments/%s runs",
  (name) => {
    for (const { points } of compare(`${experiments}/experiments/${name}`, "--max-frames", "1").curves)
      expect(points.at(-1).ber).toBeLessThan(points[0].ber);
  },
);

test("the plugins pass the conformance checks", () => {
  expect(() => checkInterleaver(roundRobin)).not.toThrow();
  expect(() => checkCode(hamming)).not.toThrow();
  expect(() => checkChannel(rayleigh, { options: { coherence: 8 } })).not.toThrow();
});

test("the code and the channel have their closed-form error rates", () => {
  const flags =
    "--plugin plugins/hamming.ts --plugin plugins/rayleigh.ts --code hamming:checks=3 --channel rayleigh --esn0 0";
  const [{ fer, frames }] = compare(...flags.split(" "), "--min-errors", "20000").curves[0].points;
  const flip = (1 - Math.SQRT1_2) / 2;
  const expected = 1 - (1 - flip) ** 7 - 7 * flip * (1 - flip) ** 6;
  expect(Math.abs(fer - expected)).toBeLessThan(4 * Math.sqrt(expected / frames));
});
