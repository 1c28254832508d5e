// The files that the specs of a link name.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Spec } from "@polarweave/core";
import { formatSpec, parseSpec, splitChain } from "@polarweave/core/internal";
import type { LinkSpec } from "@polarweave/sim";
import { LINK_FIELDS } from "@polarweave/sim/fields";

/** Nothing for a spec with a mistake, which is reported when its link is built. */
function fileOf(spec: Spec): string | undefined {
  try {
    const { file } = parseSpec(spec).given;
    return typeof file === "string" && file ? file : undefined;
  } catch {
    return undefined;
  }
}

/** The specs of a chain. A plus sign in the name of a file that exists joins nothing. */
function partsOf(spec: Spec, directory: string): Spec[] {
  const isWhole = (text: string): boolean => {
    const file = fileOf(text);
    return file !== undefined && existsSync(resolve(directory, file));
  };
  return splitChain(spec, { isWhole });
}

/** A path in a flag is relative to the working directory, even in a link whose own paths are not. */
export function anchored(spec: string): Spec {
  const parts = partsOf(spec, ".").map((part): Spec => {
    const file = fileOf(part);
    if (file === undefined) return part;
    const { name, given } = parseSpec(part);
    return { ...given, name, file: resolve(file) };
  });
  if (parts.length === 1) return parts[0];
  return parts.map((part) => (typeof part === "string" ? part : formatSpec(parseSpec(part)))).join("+");
}

export function filesOf({ directory = ".", channel, ...link }: LinkSpec): string[] {
  const parts = LINK_FIELDS.flatMap(({ name, takes }) => (takes === "spec" ? [link[name] as Spec | undefined] : []));
  const files = [channel, ...parts].flatMap((spec) => (spec ? partsOf(spec, directory).map(fileOf) : []));
  return files.flatMap((file) => (file ? resolve(directory, file) : []));
}
