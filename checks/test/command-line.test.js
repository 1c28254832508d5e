import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { LIBRARIES, projectWith, ROOT, succeed, tarball } from "./outside.js";

test.each([
  ["the tarballs", () => [...LIBRARIES, "cli"].map(tarball)],
  ["the tarballs without the cluster", () => [...LIBRARIES.filter((name) => name !== "cluster"), "cli"].map(tarball)],
  ["a git URL, which has the last commit", () => [`git+${pathToFileURL(ROOT).href.replace(/\/$/, "")}`]],
])("installed from %s, it compares a lone .ts plugin with cbi on two threads, and plots", (_, packages) => {
  const program = join(projectWith(...packages()), "node_modules/.bin/polarweave");
  const folder = projectWith();
  copyFileSync(join(ROOT, "examples/plugins/round-robin.ts"), join(folder, "round-robin.ts"));
  const links = "--interleaver cbi --interleaver round-robin --interleaver block:depth=8";
  const command = `compare --plugin round-robin.ts ${links} --esn0 -5:0.5:-4 --threads 2 --json --plot plot.png`;
  const { curves } = JSON.parse(succeed(folder, program, command.split(" ")));
  const [cbi, plugin, block] = curves.map(({ points }) => points.map(({ bitErrors }) => bitErrors));
  expect(plugin).toEqual(block);
  expect(plugin).not.toEqual(cbi);
  expect(readFileSync(join(folder, "plot.png")).length).toBeGreaterThan(20000);
});
