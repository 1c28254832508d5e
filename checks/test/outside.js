// An empty folder outside the checkout, as a user has: no pnpm, and nothing of this workspace on the PATH.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, inject } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const LIBRARIES = readdirSync(join(ROOT, "packages"));

const isOurs = (folder) =>
  folder.startsWith(ROOT) || (existsSync(join(folder, "pnpm")) && !existsSync(join(folder, "node")));

export const USER_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_|pnpm_|NODE_PATH$|INIT_CWD$|VITEST|NODE_ENV$)/.test(name) || /registry|cache|cafile/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !isOurs(folder))
    .join(delimiter),
};

/** The tarball of a library package, or of the command line for "cli". */
export function tarball(name) {
  const pattern = new RegExp(`^polarweave-${name === "cli" ? "" : `${name}-`}\\d.*\\.tgz$`);
  return join(
    inject("scratch"),
    readdirSync(inject("scratch")).find((file) => pattern.test(file)),
  );
}

export const tool = (name) => join(ROOT, "checks/node_modules/.bin", name);

/** Runs a program that must succeed, and returns its output. */
export function succeed(cwd, command, args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd, env: USER_ENV, encoding: "utf8" });
  expect(status, `${command} ${args.join(" ")}\n${error ?? stdout + stderr}`).toBe(0);
  return stdout;
}

/** A new project with these packages installed by npm. */
export function projectWith(...packages) {
  const folder = mkdtempSync(join(inject("scratch"), "project-"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  if (packages.length > 0)
    succeed(folder, "npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...packages]);
  return folder;
}
