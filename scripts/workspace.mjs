// Installs and builds the workspace on a machine that has only Node and npm. It has no dependencies of its own.
import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const CLI = join(ROOT, "apps/cli/bin/polarweave.js");

const { packageManager } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
const STDERR = 2;
const NOT_INPUTS = new Set(["node_modules", "dist", "generated", "page", "test", ".turbo"]);

const LIMITS = "/proc/self/limits";
const hasAddressLimit = () => existsSync(LIMITS) && /^Max address space +\d/m.test(readFileSync(LIMITS, "utf8"));

/**
 * How to start npm with these arguments.
 *
 * @param {string[]} args
 * @returns {[string, string[], Record<string, string | undefined>]}
 */
function npmCommand(args) {
  // npm passes its own settings on to scripts, and those of the install under way would send this one astray.
  const isStray = (name) => /^npm_config_(global|prefix|local_prefix|force|omit|include|dry_run)$/i.test(name);
  const inherited = Object.fromEntries(Object.entries(process.env).filter(([name]) => !isStray(name)));
  const script = process.env.npm_execpath ?? "";
  const [command, ...rest] = script.endsWith("npm-cli.js") ? [process.execPath, script, ...args] : ["npm", ...args];
  const env = { ...inherited, TURBO_TELEMETRY_DISABLED: "1", npm_config_update_notifier: "false" };
  // The compilers are WebAssembly too, which without this flag cannot start under `ulimit -v`.
  if (hasAddressLimit()) env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ""} --disable-wasm-trap-handler`;
  return [command, rest, env];
}

/**
 * Runs npm, and exits if it fails. Its output goes to stderr unless it is what the user asked for.
 *
 * @param {string[]} args
 * @param {{ cwd?: string, stdin?: "inherit", stdout?: "inherit" }} [options]
 */
export function npm(args, { cwd = ROOT, stdin = "ignore", stdout = STDERR } = {}) {
  const [command, rest, env] = npmCommand(args);
  const { status, error } = spawnSync(command, rest, { cwd, stdio: [stdin, stdout, STDERR], env });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/** `npm exec` fetches the pinned pnpm and puts it on the PATH, where turbo needs it. */
const PNPM = ["exec", "--yes", "--package", packageManager, "--", "pnpm"];

/** @type {typeof npm} */
export const pnpm = (args, options) => npm([...PNPM, ...args], options);

/**
 * Builds with turbo, naming each package as its turn comes. The rest of the output is shown only if it fails.
 *
 * @param {string[]} filters
 * @param {number} total
 * @param {Record<string, string>} settings
 */
async function turboBuild(filters, total, settings) {
  const [command, args, env] = npmCommand([
    ...PNPM,
    "exec",
    "turbo",
    "run",
    "build",
    "--ui=stream",
    "--log-order=stream",
    ...filters,
  ]);
  const turbo = spawn(command, args, { cwd: ROOT, stdio: ["ignore", "pipe", "pipe"], env: { ...env, ...settings } });
  const log = [];
  let started = 0;
  for (const input of [turbo.stdout, turbo.stderr]) {
    createInterface({ input }).on("line", (line) => {
      log.push(line);
      const [, name, isCached] = /^(\S+):build: cache (hit)?/.exec(stripVTControlCharacters(line)) ?? [];
      if (name) console.error(`  ${++started}/${total} ${name}${isCached ? " (unchanged)" : ""}`);
    });
  }
  const [status] = await once(turbo, "close");
  if (status === 0) return;
  console.error(log.join("\n"));
  process.exit(status ?? 1);
}

/** @param {string} path */
function* filesUnder(path) {
  for (const entry of readdirSync(join(ROOT, path), { withFileTypes: true })) {
    if (NOT_INPUTS.has(entry.name)) continue;
    if (entry.isDirectory()) yield* filesUnder(join(path, entry.name));
    else yield join(path, entry.name);
  }
}

/**
 * A record of the content of `files` at the last success of a step. Even with nothing to do, an install and a build
 * take several seconds.
 *
 * @param {string} name
 * @param {string[]} files
 */
export function stampFor(name, files) {
  const hash = createHash("sha256").update(ROOT);
  for (const file of files) hash.update(file).update(readFileSync(join(ROOT, file)));
  const [path, state] = [join(ROOT, "node_modules", `.polarweave-${name}`), hash.digest("hex")];
  return {
    isFresh: (kind = "") => existsSync(path) && readFileSync(path, "utf8") === state + kind,
    renew: (kind = "") => writeFileSync(path, state + kind),
  };
}

const SETTINGS = ["package.json", "pnpm-lock.yaml", "pnpm-workspace.yaml"];

export function install() {
  const stamp = stampFor("installed", SETTINGS);
  if (stamp.isFresh()) return;
  console.error("Installing the dependencies...");
  const quietly = ["--config.confirmModulesPurge=false", "--reporter=append-only", "--loglevel=warn"];
  pnpm(["install", "--frozen-lockfile", "--prod=false", ...quietly]);
  stamp.renew();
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

/** A `quick` build is just what the command line needs to run: no declarations, no benchmark and no page. */
export async function build({ quick = false } = {}) {
  install();
  const folders = builtPackages().filter((folder) => !quick || !["bench", join("apps", "web")].includes(folder));
  const [stamp, kind] = [stampFor("built", buildInputs()), quick ? "quick" : ""];
  const isThere = folders.every((folder) => existsSync(join(ROOT, folder, "dist")));
  if (isThere && (stamp.isFresh() || stamp.isFresh(kind))) return;
  console.error("Building...");
  await turboBuild(quick ? ["--filter=polarweave"] : [], folders.length, quick ? { POLARWEAVE_QUICK_BUILD: "1" } : {});
  stamp.renew(kind);
}
