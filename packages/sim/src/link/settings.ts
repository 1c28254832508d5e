import { InputError } from "@polarweave/core";
import { ignoredBySoftStep } from "@polarweave/core/internal";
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

export function fallbackOf({ fallback, turbo }: Setting<unknown>, codes: Codes): unknown {
  return typeof fallback === "function" ? fallback(codes) : (fallback ?? turbo);
}

/** Checks the settings of a concatenation, and fills in the defaults. `warn` hears of one that has no effect. */
export function settle(given: Partial<Settings>, codes: Codes, warn: (message: string) => void): Settings {
  const isTurbo = given.receiver === "turbo";
  const values = LINK_SETTINGS.flatMap(([name, setting]) => {
    const value = given[name] ?? (isTurbo ? setting.turbo : undefined) ?? fallbackOf(setting, codes);
    const lack = lackOf(value, setting.takes);
    if (lack) throw new InputError(`${name} must be ${lack}, but is ${JSON.stringify(value)}.`);
    const objection = setting.objection?.(value, codes, isTurbo);
    if (objection) throw new InputError(objection);
    if (isTurbo || setting.fallback !== undefined) return [[name, value]];
    if (given[name] !== undefined) warn(`${name} has no effect without the turbo receiver.`);
    return [];
  });
  for (const { code, given: options, text } of isTurbo ? [codes.outer, codes.inner] : []) {
    for (const name of ignoredBySoftStep(code, options))
      warn(`${text}: ${name} has no effect under the turbo receiver, which takes the code's soft step.`);
  }
  return Object.fromEntries(values);
}

/** A single code has no receiver to set, though it may be given a plain default. */
export function refuseSettings(given: Partial<Settings>): void {
  const [name] = LINK_SETTINGS.find(([key, { fallback }]) => (given[key] ?? fallback) !== fallback) ?? [];
  if (name) throw new InputError(`${name} belongs to a concatenation, not to a single code.`);
}
