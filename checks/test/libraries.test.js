import { copyFileSync, cpSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { LIBRARIES, projectWith, ROOT, succeed, tarball, tool } from "./outside.js";

const STRICT =
  "--noEmit --strict --exactOptionalPropertyTypes --module nodenext --target es2022 --allowJs --checkJs".split(" ");
const SIM_NEEDS = ["jiti", "proper-lockfile", "graceful-fs", "retry", "signal-exit"];
const installed = (folder, scope = "") =>
  readdirSync(join(folder, "node_modules", scope)).filter((name) => !/^[.@]/.test(name));

test.each([
  ["core", []],
  ["polar", []],
  ["ldpc", []],
  ["algebraic", []],
  ["convolutional", []],
  ["interleavers", []],
  ["channels", []],
  ["sim", ["channels", "polar"]],
])("%s works and type-checks with only core and %j", (name, plugins) => {
  const ours = [...new Set(["core", name, ...plugins])].sort();
  const folder = projectWith(...ours.map(tarball));
  expect(installed(folder, "@polarweave")).toEqual(ours);
  const allowed = ["zod", "fastest-levenshtein", "flatqueue", ...(name === "sim" ? SIM_NEEDS : [])];
  expect(installed(folder).filter((other) => !allowed.includes(other))).toEqual([]);
  copyFileSync(join(ROOT, `examples/library/${name}.js`), join(folder, "script.js"));
  expect(succeed(folder, "node", ["script.js"])).toMatch(
    /^(?![\s\S]*decoded: false)[\s\S]*(decoded: true|a valid layout|List 8 3)/,
  );
  succeed(folder, tool("tsc"), [...STRICT, "script.js"]);
});

test("the example plugin package passes its own test", () => {
  const folder = projectWith();
  cpSync(join(ROOT, "examples/interleaver-package"), folder, { recursive: true });
  succeed(folder, "npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", tarball("core")]);
  expect(succeed(folder, "npm", ["test"])).toMatch(/pass 2/);
});

test.each([...LIBRARIES, "cli"])("%s passes publint and attw, and has its README and licence", (name) => {
  succeed(ROOT, tool("publint"), ["run", "--strict", tarball(name)]);
  if (name !== "cli") succeed(ROOT, tool("attw"), [tarball(name), "--profile", "esm-only"]);
  expect(succeed(ROOT, "tar", ["tf", tarball(name)]).split("\n")).toEqual(
    expect.arrayContaining(["package/README.md", "package/LICENSE"]),
  );
});
