// Wherever an interleaver is named, `a+b` sends the output of a through b.
import { type Geometry, InputError, type Spec } from "@polarweave/core";
import { chainLayouts, type Resolved, splitChain, within } from "@polarweave/core/internal";
import type { BuiltInterleaver, PartBuilder } from "./part-builder.js";

export type Chain = readonly Resolved<"interleaver">[];

/** A text that names one interleaver, with options that it takes and a file that exists, is never cut. */
export function specsOfChain(spec: Spec, builder: PartBuilder, directory?: string): Spec[] {
  const { plugins } = builder;
  const isWhole = (text: string): boolean => {
    try {
      const { file } = plugins.resolve("interleaver", text).given;
      return typeof file !== "string" || builder.canRead(file, directory);
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  };
  return splitChain(spec, { isWhole, isName: (name) => plugins.find("interleaver", name) !== undefined });
}

export const resolveChain = (spec: Spec, builder: PartBuilder, directory?: string): Chain =>
  specsOfChain(spec, builder, directory).map((part) => builder.plugins.resolve("interleaver", part));

export const isNone = ({ plugin }: Resolved<"interleaver">): boolean =>
  plugin.name === "none" && plugin.builtIn === true;

/** Each interleaver gives the layout that it would alone. The result has the plugin of the first, and the identity of all. */
export function buildChain(
  chain: Chain,
  geometry: Geometry,
  builder: PartBuilder,
  directory?: string,
): BuiltInterleaver {
  const parts = chain.map((resolved) => builder.interleaver(resolved, geometry, directory));
  if (parts.length === 1) return parts[0];
  const text = parts.map((part) => part.text).join("+");
  // `none` moves nothing, and would only lengthen the period.
  const [first = parts[0].layout, ...others] = parts.flatMap((part) => (isNone(part) ? [] : part.layout));
  const readings = parts.flatMap(({ reading }) => reading ?? []);
  return {
    ...parts[0],
    text,
    layout: within(text, () => others.reduce((layout, next) => chainLayouts(layout, next, geometry), first)),
    identity: {
      options: { "+": parts.map(({ plugin, identity }) => [builder.plugins.versionOf(plugin), identity.options]) },
      files: parts.flatMap(({ identity }) => identity.files),
    },
    reading: readings[0] && {
      steps: readings.flatMap(({ steps }) => steps),
      corrections: readings.flatMap(({ corrections }) => corrections),
    },
  };
}
