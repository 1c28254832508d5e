import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LIBRARIES, projectWith, ROOT, succeed } from "./outside.js";

const FOLDERS = [...LIBRARIES.map((name) => `packages/${name}`), "apps/cli"];

test.each([
  ["@polarweave/polar", ["packages/polar"]],
  ["@polarweave/core", ["packages/core"]],
  ["polarweave", ["apps/cli"]],
  // The cluster uses the simulator's internals, so it pins its version, and the command line pins the cluster.
  ["@polarweave/sim", ["packages/sim", "packages/cluster", "apps/cli"]],
  ["@polarweave/report", ["packages/report"]],
])("a minor changeset for %s bumps only %j", (name, bumped) => {
  const copy = projectWith();
  mkdirSync(join(copy, ".changeset"));
  const manifests = [".", "tools", ...FOLDERS].map((folder) => `${folder}/package.json`);
  for (const file of [...manifests, "pnpm-workspace.yaml"]) cpSync(join(ROOT, file), join(copy, file));
  const config = JSON.parse(readFileSync(join(ROOT, ".changeset/config.json"), "utf8"));
  writeFileSync(join(copy, ".changeset/config.json"), JSON.stringify({ ...config, changelog: false }));
  writeFileSync(join(copy, ".changeset/trial.md"), `---\n"${name}": minor\n---\n\nA trial.\n`);
  succeed(copy, join(ROOT, "node_modules/.bin/changeset"), ["version"]);
  const versionIn = (root, folder) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8")).version;
  expect(FOLDERS.filter((folder) => versionIn(copy, folder) !== versionIn(ROOT, folder)).sort()).toEqual(
    bumped.toSorted(),
  );
});
