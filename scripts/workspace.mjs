// Installs and builds the workspace on a machine that has only Node and npm. It has no dependencies of its own.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const CLI = join(ROOT, "apps/cli/bin/polarweave.js");

const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const STDERR = 2;
const NOT_INPUTS = new Set(["node_modules", "dist", "generated", "test", ".turbo"]);

const LIMITS = "/proc/self/limits";
const hasAddressLimit = () => existsSync(LIMITS) && /^Max address space +\d/m.test(readFileSync(LIMITS, "utf8"));

/**
 * Runs npm, and exits if it fails. Its output goes to stderr unless it is what the user asked for.
 *
 * @param {string[]} args
 * @param {{ cwd?: string, stdin?: "inherit", stdout?: "inherit" }} [options]
 */
export function npm(args, { cwd = ROOT, stdin = "ignore", stdout = STDERR } = {}) {
  // npm passes its own settings on to scripts, and those of the install under way would send this one astray.
  const isStray = (name) => /^npm_config_(global|prefix|local_prefix|force|omit|include|dry_run)$/i.test(name);
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isStray(name)));
  const script = process.env.npm_execpath ?? "";
  const [command, ...rest] = script.endsWith("npm-cli.js") ? [process.execPath, script, ...args] : ["npm", ...args];
  const env = { ...inherited, TURBO_TELEMETRY_DISABLED: "1", npm_config_update_notifier: "false" };
  // The compilers are WebAssembly too, which without this flag cannot start under `ulimit -v`.
  if (hasAddressLimit()) env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ""} --disable-wasm-trap-handler`;
  const { status, error } = spawnSync(command, rest, { cwd, stdio: [stdin, stdout, STDERR], env });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Runs the pinned pnpm. `npm exec` fetches it and puts it on the PATH, where turbo needs it.
 *
 * @type {typeof npm}
 */
export const pnpm = (args, options) =>
  npm(["exec", "--yes", "--package", packageManager, "--", "pnpm", ...args], options);

/** @param {string} path */
function* filesUnder(path) {
  for (const entry of readdirSync(join(ROOT, path), { withFileTypes: true })) {
    if (NOT_INPUTS.has(entry.name)) continue;
    if (entry.isDirectory()) yield* filesUnder(join(path, entry.name));
    else yield join(path, entry.name);
  }
}

/**
 * Runs `action` unless it last succeeded on the same content of `files`. Even with nothing to do, an install and a
 * build take several seconds.
 *
 * @param {string} name
 * @param {string[]} files
 * @param {() => void} action
 * @param {boolean} [force]
 */
export function whenChanged(name, files, action, force = false) {
  const hash = createHash("sha256").update(ROOT);
  for (const file of files) hash.update(file).update(readFileSync(join(ROOT, file)));
  const [stamp, state] = [join(ROOT, "node_modules", `.polarweave-${name}`), hash.digest("hex")];
  if (!force && existsSync(stamp) && readFileSync(stamp, "utf8") === state) return;
  action();
  writeFileSync(stamp, state);
}

const SETTINGS = ["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml"];

export function install() {
  whenChanged("installed", SETTINGS, () => {
    console.error("Installing the dependencies...");
    pnpm([
      "install",
      "--frozen-lockfile",
      "--prod=false",
      "--config.confirmModulesPurge=false",
      "--reporter=append-only",
      "--loglevel=warn",
    ]);
  });
}

/** The folders of the packages that have a build. */
function builtPackages() {
  const folders = ["packages", "apps"].flatMap((parent) =>
    readdirSync(join(ROOT, parent)).map((name) => join(parent, name)),
  );
  return [...folders, "bench"].filter((folder) => existsSync(join(ROOT, folder, "package.json")));
}

export function buildInputs() {
  return [
    ...SETTINGS,
    "tsconfig.base.json",
    ...[...builtPackages(), "tools"].flatMap((folder) => [...filesUnder(folder)]),
  ];
}

export function build() {
  install();
  const isMissing = builtPackages().some((folder) => !existsSync(join(ROOT, folder, "dist")));
  const run = () => {
    console.error("Building. The first time takes about a minute...");
    pnpm(["exec", "turbo", "run", "build", "--output-logs=errors-only"]);
  };
  whenChanged("built", buildInputs(), run, isMissing);
}
