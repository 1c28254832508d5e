import { InputError } from "@polarweave/core";
import { type Codes, LINK_SETTINGS, type Setting, type Settings, type Takes } from "./fields.js";

/** What a value fails to be, if it is not one that the field takes. */
function lackOf(value: unknown, takes: Takes): string | undefined {
  if (takes === "spec") return undefined;
  if (!("least" in takes))
    return takes.includes(value as string) ? undefined : takes.map((word) => `"${word}"`).join(" or ");
  const { least, most, isWhole } = takes;
  const fits = typeof value === "number" && value >= least && value <= most && (!isWhole || Number.isInteger(value));
  return fits ? undefined : `a ${isWhole ? "whole " : ""}number from ${least} to ${most}`;
}

export const fallbackOf = ({ fallback }: Setting<unknown>, codes: Codes): unknown =>
  typeof fallback === "function" ? fallback(codes) : fallback;

/** Checks the settings of a concatenation, and fills in the defaults. */
export function settle(given: Partial<Settings>, codes: Codes): Settings {
  const values = LINK_SETTINGS.map(([name, setting]) => {
    const value = given[name] ?? fallbackOf(setting, codes);
    const lack = lackOf(value, setting.takes);
    if (lack) throw new InputError(`${name} must be ${lack}, but is ${JSON.stringify(value)}.`);
    const objection = setting.objection?.(value, codes);
    if (objection) throw new InputError(objection);
    return [name, value];
  });
  return Object.fromEntries(values);
}

/** A single code has no receiver to set, though it may be given a plain default. */
export function refuseSettings(given: Partial<Settings>): void {
  const [name] = LINK_SETTINGS.find(([key, { fallback }]) => (given[key] ?? fallback) !== fallback) ?? [];
  if (name) throw new InputError(`${name} belongs to a concatenation, not to a single code.`);
}
