import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import * as core from "@polarweave/core";
import * as zod from "zod";
import { sourcesOf } from "../../plugins/source-digest.js";
import { program } from "./program.js";

/** Lent to every plugin file that lacks them. */
const ALWAYS_LENT: Record<string, unknown> = { zod, "@polarweave/core": core };
const OWN_PACKAGE = /(?<=["'`])@polarweave\/[\w/-]+(?=["'`])/g;

export async function readSource(url: string): Promise<string | undefined> {
  try {
    return readFileSync(new URL(url), "utf8");
  } catch {
    return undefined;
  }
}

function resolved(name: string, from: string): string | undefined {
  try {
    return createRequire(from).resolve(name);
  } catch {
    return undefined;
  }
}

/** The packages that a module names and cannot find. Those of Polarweave come from the running program, or from beside sim. */
async function packagesFor(url: string): Promise<Record<string, unknown>> {
  const named = (await sourcesOf(url, { readSource })).flatMap((text) => text.match(OWN_PACKAGE) ?? []);
  const lent: Record<string, unknown> = {};
  for (const name of new Set([...Object.keys(ALWAYS_LENT), ...named])) {
    if (resolved(name, url)) continue;
    const path = resolved(name, program) ?? resolved(name, import.meta.url);
    const module = ALWAYS_LENT[name] ?? (path && (await import(pathToFileURL(path).href)));
    if (module) lent[name] = module;
  }
  return lent;
}

/** Imports a module through jiti, which compiles TypeScript, lending it the packages that it lacks. */
async function importCompiled(url: string): Promise<unknown> {
  const { createJiti } = await import("jiti");
  const virtualModules = await packagesFor(url);
  const jiti = createJiti(url, { virtualModules, interopDefault: true, tryNative: false, moduleCache: false });
  const path = fileURLToPath(url);
  return jiti.evalModule(readFileSync(path, "utf8"), { filename: path, async: true, forceTranspile: true });
}

/** The default export of a plugin module. Plain JavaScript loads natively, since jiti costs half a second. */
export async function importDefault(url: string): Promise<unknown> {
  const loading = /\.[cm]?ts$/.test(url)
    ? importCompiled(url)
    : import(url).catch((error) => {
        if (/MODULE_NOT_FOUND$/.test(error?.code) || error instanceof SyntaxError) return importCompiled(url);
        throw error;
      });
  const exported = ((await loading) as { default?: { default?: unknown } }).default;
  // CommonJS that was compiled from an ES module nests its default export.
  return exported?.default ?? exported;
}
