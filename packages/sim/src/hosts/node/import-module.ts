import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import * as core from "@polarweave/core";
import * as zod from "zod";

/** What a lone plugin file may import without installing anything. */
const LENT: Record<string, unknown> = { zod, "@polarweave/core": core };

function canResolve(name: string, from: string): boolean {
  try {
    createRequire(from).resolve(name);
    return true;
  } catch {
    return false;
  }
}

/** Imports a module through jiti, which compiles TypeScript, lending it the packages that it lacks. */
async function importCompiled(url: string): Promise<unknown> {
  const { createJiti } = await import("jiti");
  const virtualModules = Object.fromEntries(Object.entries(LENT).filter(([name]) => !canResolve(name, url)));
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
