// A path names one value of a link: a setting, as `rounds`, or an option of a part, as `outer.iterations`.

import type { Spec } from "@polarweave/core";
import { formatSpec, parseSpec, splitChain } from "@polarweave/core/internal";
import type { LinkSpec } from "../generated/option-types.js";

const DECIMAL = /^-?((0|[1-9]\d*)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function splitPath(path: string): [keyof LinkSpec, string | undefined] {
  const [field, ...key] = path.split(".");
  return [field as keyof LinkSpec, key.length > 0 ? key.join(".") : undefined];
}

/** The interleavers of a chain, or else the spec alone. */
const specsOf = (field: string, spec: Spec): Spec[] => (/interleaver/i.test(field) ? splitChain(spec) : [spec]);

/** Nothing for a piece of a file's name that was taken for an interleaver of a chain. */
function optionOf(spec: Spec, key: string): unknown {
  try {
    const { given } = parseSpec(spec);
    return Object.hasOwn(given, key) ? given[key] : undefined;
  } catch {
    return undefined;
  }
}

/** The value that a link is given at a path, as a number if it is written as one. A plugin's default is not known. */
export function valueAtPath(link: LinkSpec, path: string): number | string | undefined {
  const [field, key] = splitPath(path);
  const own = (Object.hasOwn(link, field) ? link[field] : undefined) as Spec | undefined;
  const values = key === undefined || own === undefined ? [own] : specsOf(field, own).map((one) => optionOf(one, key));
  const value = values.find((one) => one !== undefined);
  if (value === undefined) return undefined;
  return DECIMAL.test(String(value)) ? Number(value) : String(value);
}

/**
 * The same link with another value at a path, or with none. In a chain of interleavers the option is that of each one
 * that is given it.
 */
export function withValueAtPath<Link extends LinkSpec>(link: Link, path: string, value?: number | string): Link {
  const [field, key] = splitPath(path);
  if (key === undefined) return { ...link, [field]: value };
  const spec = link[field] as Spec | undefined;
  if (spec === undefined) return link;
  const specs = specsOf(field, spec).map((one, _, all): Spec => {
    if (all.length > 1 && optionOf(one, key) === undefined) return one;
    const { name, given: old } = parseSpec(one);
    const given = Object.fromEntries(Object.entries({ ...old, [key]: value }).filter(([, kept]) => kept !== undefined));
    return typeof one === "string" ? formatSpec({ name, given }) : { ...given, name };
  });
  return { ...link, [field]: specs.length > 1 ? specs.join("+") : specs[0] };
}

/** What a link's label says of one of its varied paths. */
export const labelOfPath = (link: LinkSpec, path: string): string => `, ${path}=${valueAtPath(link, path)}`;
