import type { Plugin } from "@polarweave/core";
import { fieldsOf } from "@polarweave/core/internal";
import { z } from "zod";

/** An option of a plugin. */
export interface OptionInfo {
  name: string;
  /** The accepted words and kinds of value, such as ["auto", "track", "NUMBER"]. */
  values: string[];
  default: unknown;
  required: boolean;
  description: string;
}

function valuesOf(schema: z.core.JSONSchema.JSONSchema): string[] {
  if (schema.anyOf) return schema.anyOf.flatMap(valuesOf);
  if (schema.enum || schema.const !== undefined) return (schema.enum ?? [schema.const]).map(String);
  return schema.type === "boolean" ? ["false", "true"] : [String(schema.type ?? "value").toUpperCase()];
}

function optionsOf(plugin: Plugin): OptionInfo[] {
  return Object.entries(fieldsOf(plugin)).map(([name, field]) => {
    const omitted = field.safeParse(undefined);
    // The schemas of zod 3 have no JSON form.
    const schema: z.core.JSONSchema.JSONSchema =
      "_zod" in field ? z.toJSONSchema(field, { io: "input", unrepresentable: "any" }) : {};
    const description = field.description ?? schema.description ?? "";
    return { name, values: valuesOf(schema), default: omitted.data ?? null, required: !omitted.success, description };
  });
}

/** A plugin, as plain data. */
export interface PluginEntry extends Pick<Plugin, "kind" | "name"> {
  summary: string;
  options: OptionInfo[];
}

/** Plugins and their options as plain data, for help text and for forms. */
export const catalogueOf = (plugins: readonly Plugin[]): PluginEntry[] =>
  plugins.map((plugin) => ({
    kind: plugin.kind,
    name: plugin.name,
    summary: plugin.summary ?? "",
    options: optionsOf(plugin),
  }));
