import { readFileSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { Plugin } from "@polarweave/core";
import { digest } from "../digest.js";

const RELATIVE_IMPORT = /(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"']+)["']/g;
const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

/** The text of a file and of all that it imports by relative path. */
function collectSources(path: string, sources: Map<string, string>): Map<string, string> {
  if (sources.has(path)) return sources;
  const text = readFileSync(path, "utf8").replaceAll("\r\n", "\n");
  sources.set(path, text);
  for (const [, specifier] of text.matchAll(RELATIVE_IMPORT)) {
    const base = resolve(dirname(path), specifier);
    const guesses = [
      base,
      base.replace(/js$/, "ts"),
      ...[".ts", ".js", "/index.ts", "/index.js"].map((end) => base + end),
    ];
    const found = guesses.find(isFile);
    if (found) collectSources(found, sources);
  }
  return sources;
}

/** A hash of the source text of a module, with the files that it imports by relative path. */
export function digestOfModule(url: string): string {
  return digest(
    JSON.stringify(url.startsWith("file:") ? [...collectSources(fileURLToPath(url), new Map()).values()] : url),
  );
}

/** A hash of the source text of a bare plugin's functions. It cannot see the values that they close over. */
export function digestOfObject(plugin: Plugin): string {
  return digest(JSON.stringify(Object.values(plugin).map(String)));
}
