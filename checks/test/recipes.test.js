import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { projectWith, ROOT, succeed, USER_ENV } from "./outside.js";

const HAS_BOTH = "import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, ['pandas', 'matplotlib'])))";
const python = ["python3", "/usr/bin/python3"].find((name) => spawnSync(name, ["-c", HAS_BOTH]).status === 0);

test("the Python recipe runs, loads the results and plots them", ({ skip }) => {
  skip(!python, "there is no Python with pandas and Matplotlib");
  const folder = projectWith();
  symlinkSync(join(ROOT, "apps/cli/bin/polarweave.js"), join(folder, "polarweave"));
  const settings = [`PATH=${folder}${delimiter}${USER_ENV.PATH}`, "MPLBACKEND=Agg"];
  const table = succeed(folder, "env", [...settings, python, join(ROOT, "examples/scripts/compare_and_plot.py")]);
  const { curves } = JSON.parse(readFileSync(join(folder, "results.json"), "utf8"));
  const printed = table.trim().split("\n").slice(1);
  expect(printed.map((line) => Number(line.trim().split(/\s+/).at(-3)))).toEqual(
    curves.flatMap(({ points }) => points.map(({ frames }) => frames)),
  );
  expect(readFileSync(join(folder, "ber.png"), "latin1")).toMatch(/^.PNG/);
});
