import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "@polarweave/core";
import { parseSpec } from "@polarweave/core/internal";
import { createLinkBuilder, type LinkBuilder, type LinkSpec } from "@polarweave/sim";
import { say } from "./output/terminal.js";

/** The packages of built-in plugins, each with the names of its codes. They come in by the same door as a user's. */
const PACKAGES: Record<string, string[]> = {
  core: ["uncoded"],
  polar: ["polar"],
  ldpc: ["ldpc", "tanner"],
  algebraic: ["rs", "bch"],
  convolutional: ["conv"],
  interleavers: [],
  channels: [],
};

const urlOf = (name: string): string => import.meta.resolve(`@polarweave/${name}`);

export const BUILT_IN: string[] = Object.keys(PACKAGES).map(urlOf);

/** Only those that these links need, to start sooner. A code that is not built in gets them all, to be compared with. */
export function builtInsFor(links: readonly LinkSpec[]): string[] {
  const codes = links.flatMap(({ code, outer, inner }) =>
    [code, outer, inner].flatMap((spec) => (spec ? parseSpec(spec).name : [])),
  );
  const homes = codes.map((code) => Object.keys(PACKAGES).find((name) => PACKAGES[name].includes(code)));
  if (homes.includes(undefined)) return BUILT_IN;
  const needed = [...homes, "channels", links.some((link) => !link.code || link.channelInterleaver) && "interleavers"];
  return Object.keys(PACKAGES)
    .filter((name) => needed.includes(name))
    .map(urlOf);
}

/** The URL of a plugin module: a file, or a package that is installed in or above `directory` or beside this one. */
export async function locatePlugin(name: string, directory: string = "."): Promise<string> {
  const path = resolve(directory, name);
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) return pathToFileURL(path).href;
  // Node can resolve an import only from the importing module, and jiti from anywhere.
  const { createJiti } = await import("jiti");
  for (const from of [join(resolve(directory), "index.js"), import.meta.url]) {
    const url = [name, path].map((specifier) => createJiti(from).esmResolve(specifier, { try: true })).find(Boolean);
    if (url?.startsWith("file:")) return url;
  }
  throw new InputError(`The plugin "${name}" is neither a file (${path}) nor an installed package.`);
}

export async function pluginModules(names: readonly string[] = []): Promise<string[]> {
  return [...BUILT_IN, ...(await Promise.all(names.map((name) => locatePlugin(name))))];
}

/** For a command that builds codes itself, with the built-ins and the plugins that it names. */
export async function linkBuilder(names?: readonly string[]): Promise<LinkBuilder> {
  return createLinkBuilder({ plugins: await pluginModules(names), onNotice: say });
}
