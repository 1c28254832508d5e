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

/** A plus sign before what could be a plugin's name, which `1e+3` is not. */
const JOIN = /\+(?=\s*([a-z][\w.-]*)\s*(?:[:+]|$))/gi;
const MAX_JOINS = 16;

/** What tells a plus sign that joins two interleavers from one within a value, as in `file=a+b.csv`. */
export interface ChainRules {
  /** Whether a text stands as one spec, and so is not cut. */
  isWhole?(text: string): boolean;
  /** Whether a plugin has this name. By default any might. */
  isName?(name: string): boolean;
}

/** The specs of a chain `a+b`, or the spec alone. Each is the longest that stands, or else ends before the next name. */
export function splitChain(spec: Spec, { isWhole = () => false, isName = () => true }: ChainRules = {}): Spec[] {
  if (typeof spec !== "string") return [spec];
  const joins = [...spec.matchAll(JOIN)];
  if (joins.length === 0 || isWhole(spec)) return [spec];
  if (joins.length >= MAX_JOINS)
    throw new InputError(`A chain of ${joins.length + 1} interleavers is past the limit of ${MAX_JOINS}.`);
  const join = joins.findLast(({ index }) => isWhole(spec.slice(0, index))) ?? joins.find(([, name]) => isName(name));
  if (!join) return [spec];
  return [spec.slice(0, join.index), ...splitChain(spec.slice(join.index + 1), { isWhole, isName })];
}
