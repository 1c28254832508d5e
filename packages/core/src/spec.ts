import { InputError } from "./errors.js";

/** A plugin with its options: `"name"`, `"name:key=value,key=value"` or `{ name, key: value }`. */
export type Spec = string | { readonly name: string; readonly [option: string]: unknown };

export interface ParsedSpec {
  name: string;
  given: Record<string, unknown>;
}

/** Splits a spec into its name and its unchecked options. */
export function parseSpec(spec: Spec): ParsedSpec {
  if (typeof spec !== "string") {
    const { name, ...given } = spec;
    return { name: String(name).trim(), given };
  }
  const [name, ...rest] = spec.split(":");
  const given = new Map<string, string>();
  for (const [key, value] of splitOptions(spec, rest.join(":"))) {
    if (given.has(key)) throw new InputError(`"${spec}" sets ${key} twice. Keep one.`);
    if (value === "") throw new InputError(`"${spec}" gives ${key} no value.`);
    given.set(key, value);
  }
  return { name: name.trim(), given: Object.fromEntries(given) };
}

function splitOptions(spec: string, text: string): [string, string][] {
  const pairs: [string, string][] = [];
  for (const part of text.split(",").filter((piece) => piece.trim() !== "")) {
    const equals = part.indexOf("=");
    const previous = pairs.at(-1);
    if (equals > 0) pairs.push([part.slice(0, equals).trim(), part.slice(equals + 1)]);
    // A file name may hold commas.
    else if (previous?.[0] === "file") previous[1] += `,${part}`;
    else
      throw new InputError(
        `"${part}" in "${spec}" is not key=value. A spec reads name:key=value,key=value, and a list within one a/b.`,
      );
  }
  return pairs.map(([key, value]) => [key, value.trim()]);
}

/** The text form of a spec. */
export function formatSpec({ name, given }: ParsedSpec): string {
  const options = Object.entries(given).map(([key, value]) => `${key}=${String(value)}`);
  return options.length > 0 ? `${name}:${options.join(",")}` : name;
}
