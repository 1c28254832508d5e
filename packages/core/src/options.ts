import type { z } from "zod";
import { InputError } from "./errors.js";
import { NUMBER } from "./files/text.js";
import type { PluginInfo } from "./plugin.js";
import { suggest } from "./suggest.js";

/** The schema of each option of a plugin. */
export function fieldsOf(plugin: Pick<PluginInfo, "options">): Record<string, z.ZodType> {
  return (plugin.options as z.ZodObject | undefined)?.shape ?? {};
}

/** Text in a spec has no types, so it becomes a number or a boolean unless the option accepts it only as text. */
function coerce(value: unknown, field: z.ZodType): unknown {
  // YAML makes a number of a pattern such as 111001.
  const isMeantAsText =
    typeof value === "number" && !field.safeParse(value).success && field.safeParse(String(value)).success;
  if (isMeantAsText) return String(value);
  if (typeof value !== "string") return value;
  const truth = value === "true" || value === "false" ? value === "true" : value;
  const typed = NUMBER.test(value) ? Number(value) : truth;
  return !field.safeParse(typed).success && field.safeParse(value).success ? value : typed;
}

function explain(issue: z.core.$ZodIssue, given: Record<string, unknown>): string {
  const key = issue.path[0];
  if (typeof key !== "string") return issue.message;
  if (given[key] === undefined) return `the option ${key} is required`;
  return `${key}=${String(given[key])}: ${issue.message.replace(/^Invalid (input|option): /, "")}`;
}

/** Checks options against a plugin's schema and fills in the defaults. */
export function checkOptions<Options>(
  plugin: Pick<PluginInfo<Options>, "name" | "options">,
  given: object = {},
): Options {
  const fields = fieldsOf(plugin);
  const typed: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(given)) {
    if (!Object.hasOwn(fields, key)) {
      throw new InputError(`${plugin.name} has no option "${key}". ${suggest(key, Object.keys(fields))}`);
    }
    if (value !== undefined) typed[key] = coerce(value, fields[key]);
  }
  if (!plugin.options) return typed as Options;
  const result = plugin.options.safeParse(typed);
  if (result.success) return result.data;
  throw new InputError(`${plugin.name}: ${explain(result.error.issues[0], typed)}.`);
}

/** The options that differ from their defaults. */
export function changedOptions(plugin: Pick<PluginInfo, "options">, options: unknown): Record<string, unknown> {
  const fields = fieldsOf(plugin);
  const isDefault = (key: string, value: unknown): boolean => fields[key]?.safeParse(undefined).data === value;
  return Object.fromEntries(Object.entries(options as object).filter(([key, value]) => !isDefault(key, value)));
}
