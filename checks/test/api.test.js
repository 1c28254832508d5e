// The reports in checks/api are the public surface, and docs/api.md is its reference.
// After a deliberate change: npm run checks -- api --update
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { expect, test } from "vitest";
import { apiReference, ENTRIES } from "../api-reference.js";
import { LIBRARIES, projectWith, ROOT, succeed } from "./outside.js";

function reportOf(name, entry) {
  const [project, scratch] = [join(ROOT, "packages", name), projectWith()];
  const declarations = join(project, `dist/${entry}.d.ts`);
  const compilerOptions = {
    target: "es2023",
    module: "esnext",
    moduleResolution: "bundler",
    types: [],
    skipLibCheck: true,
  };
  const configObject = {
    projectFolder: project,
    mainEntryPointFilePath: declarations,
    newlineKind: "lf",
    compiler: { overrideTsconfig: { compilerOptions, files: [declarations] } },
    apiReport: {
      enabled: true,
      reportFileName: "report",
      reportFolder: scratch,
      reportTempFolder: scratch,
      includeForgottenExports: true,
    },
  };
  const config = ExtractorConfig.prepare({ configObject, packageJsonFullPath: join(project, "package.json") });
  const messageCallback = (message) => Object.assign(message, { handled: true });
  Extractor.invoke(config, { localBuild: true, messageCallback });
  return readFileSync(join(scratch, "report.api.md"), "utf8");
}

test.each([...LIBRARIES.map((name) => [name, "index"]), ["core", "testing"], ["sim", "fields"], ["sim", "threads"]])(
  "the API of %s (%s) is as reported",
  async (name, entry) => {
    const report = reportOf(name, entry);
    await expect(report).toMatchFileSnapshot(`../api/${name}${entry === "index" ? "" : `-${entry}`}.md`);
    expect(report).not.toMatch(/\bany\b|@public \(undocumented\)/);
  },
);

test("the API reference has every package, and is up to date", async () => {
  expect(new Set(ENTRIES.map(([name]) => name))).toEqual(new Set(LIBRARIES));
  await expect(apiReference()).toMatchFileSnapshot("../../docs/api.md");
});

test("the flags and the plugin options of the command line are as reported", async () => {
  const run = (...args) => succeed(ROOT, "node", ["apps/cli/bin/polarweave.js", ...args]);
  const commands = [
    "compare",
    "frontier",
    "inspect",
    "coupling",
    "exit-chart",
    "design",
    "distance",
    "encode",
    "decode",
    "fit",
    "plot",
    "merge",
    "web",
    "worker",
    "plugins",
    "conformance",
  ];
  await expect(
    [run("--help"), ...commands.map((name) => run(name, "--help")), run("plugins")].join("\n"),
  ).toMatchFileSnapshot("../api/cli.txt");
});
