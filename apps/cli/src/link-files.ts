// The files that the specs of a link name.
import { resolve } from "node:path";
import type { Spec } from "@polarweave/core";
import { parseSpec } from "@polarweave/core/internal";
import type { LinkSpec } from "@polarweave/sim";
import { LINK_FIELDS } from "@polarweave/sim/fields";

/** A path in a flag is relative to the working directory, even in a link whose own paths are not. */
export function anchored(spec: string): Spec {
  const { name, given } = parseSpec(spec);
  return typeof given.file === "string" ? { ...given, name, file: resolve(given.file) } : spec;
}

export function filesOf({ directory = ".", channel, ...link }: LinkSpec): string[] {
  const parts = LINK_FIELDS.flatMap(({ name, takes }) => (takes === "spec" ? [link[name] as Spec | undefined] : []));
  const files = [channel, ...parts].map((spec) => spec && parseSpec(spec).given.file);
  return files.flatMap((file) => (typeof file === "string" && file ? resolve(directory, file) : []));
}
