import type { Plugin } from "@polarweave/core";
import { digest } from "./digest.js";
import type { ModuleLoader } from "./modules.js";

type SourceReader = Pick<ModuleLoader, "readSource">;

/**
 * What this finds is part of the ids of stored links, so it cannot give way to a parser. One for ES modules would also
 * miss `require`.
 */
const RELATIVE_IMPORT = /(?:from|import|require)\s*\(?\s*["'](\.\.?\/[^"']+)["']/g;

/** The files that an import could mean. */
function guessesAt(specifier: string, from: string): string[] {
  if (!URL.canParse(specifier, from)) return [];
  const base = new URL(specifier.replace(/[%?#]/g, encodeURIComponent), from).href.replace(/\/$/, "");
  return [base, base.replace(/js$/, "ts"), ...[".ts", ".js", "/index.ts", "/index.js"].map((end) => base + end)];
}

/** Adds the first of `urls` that exists to `sources`, and then all that it imports by relative path. */
async function collect(urls: string[], loader: SourceReader, sources: Map<string, string>): Promise<void> {
  for (const url of urls) {
    if (sources.has(url)) return;
    const text = (await loader.readSource(url))?.replaceAll("\r\n", "\n");
    if (text === undefined) continue;
    sources.set(url, text);
    for (const [, specifier] of text.matchAll(RELATIVE_IMPORT))
      await collect(guessesAt(specifier, url), loader, sources);
    return;
  }
}

/** The text of a module, and of the files that it imports by relative path. */
export async function sourcesOf(url: string, loader: SourceReader): Promise<string[]> {
  const sources = new Map<string, string>();
  await collect([url], loader, sources);
  return [...sources.values()];
}

/** Reads a module's sources. The hash of their text is worked out on first use. */
export async function digestOfModule(url: string, loader: ModuleLoader): Promise<() => string> {
  const sources = await sourcesOf(url, loader);
  let hash: string | undefined;
  return () => {
    hash ??= digest(JSON.stringify(sources.length > 0 ? sources : url));
    return hash;
  };
}

/** A hash of the source text of a bare plugin's functions. It cannot see the values that they close over. */
export function digestOfObject(plugin: Plugin): string {
  return digest(JSON.stringify(Object.values(plugin).map(String)));
}
