import type { Plugin } from "@polarweave/core";
import { fieldsOf } from "@polarweave/core/internal";
import { columns } from "@polarweave/report/internal";
import { z } from "zod";
import { print, printJson } from "../output/terminal.js";
import { codeBuilder } from "../plugin-modules.js";

interface OptionInfo {
  name: string;
  /** The accepted words and kinds of value, such as ["auto", "track", "number"]. */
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

function optionLines(options: OptionInfo[]): string[] {
  const rows = options.map((option) => {
    const fallback = option.default === null ? "" : `default ${String(option.default)}`;
    return [`  ${option.name}=${option.values.join("|")}`, option.required ? "required" : fallback, option.description];
  });
  return rows.length > 0 ? columns(rows, 3) : [];
}

export async function runPlugins(flags: { plugin?: string[]; json?: boolean }): Promise<void> {
  const { plugins } = (await codeBuilder(flags.plugin)).plugins;
  const listed = plugins.map((plugin) => ({
    kind: plugin.kind,
    name: plugin.name,
    summary: plugin.summary ?? "",
    options: optionsOf(plugin),
  }));
  if (flags.json) return printJson({ plugins: listed });
  const sections = Object.entries({ code: "Codes", interleaver: "Interleavers", channel: "Channels" }).flatMap(
    ([kind, heading]) => [
      "",
      heading,
      ...listed
        .filter((plugin) => plugin.kind === kind)
        .flatMap(({ name, summary, options }) => [`  ${name}${summary && `: ${summary}`}`, ...optionLines(options)]),
    ],
  );
  print(sections.slice(1));
}
