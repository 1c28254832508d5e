// The labels and the values of links that were made by varying others.

import { InputError } from "@polarweave/core";
import type { LinkSpec } from "../generated/option-types.js";
import type { Curve, LinkDescription } from "../generated/result-types.js";
import { labelOfPath, valueAtPath, withValueAtPath } from "../link/paths.js";
import { labelsOf } from "./describe.js";

const without = <Link extends LinkSpec>(link: Link, paths: readonly string[] = []): Link =>
  paths.reduce((rest, path) => withValueAtPath(rest, path), link);

/** For each link, what it shares with all that were made from the same one. Defaults that follow a varied value drop out. */
function originsOf(specs: readonly LinkSpec[], links: readonly LinkDescription[]): LinkDescription[] {
  const keys = specs.map((spec) => spec.varied && JSON.stringify({ ...without(spec, spec.varied), label: undefined }));
  const rests = links.map((link, i) => without(link, specs[i].varied));
  return rests.map((rest, i) => {
    const siblings = specs[i].varied ? rests.filter((_, j) => keys[j] === keys[i]) : [];
    const shared = Object.entries(rest).filter(([name, value]) =>
      siblings.every((one) => Reflect.get(one, name) === value),
    );
    return Object.fromEntries(shared) as LinkDescription;
  });
}

/** A link with no label of its own gets that of the link that it was made from, followed by each varied value. */
export function namesOf(
  specs: readonly LinkSpec[],
  links: readonly LinkDescription[],
): Pick<Curve, "label" | "varied">[] {
  const has = (link: LinkDescription, path: string): boolean => valueAtPath(link, path) !== undefined;
  const idle = specs.flatMap(({ varied = [] }) => varied).find((path) => !links.some((link) => has(link, path)));
  if (idle) throw new InputError(`${idle} is varied, but none of these links has it.`);
  const labels = labelsOf(originsOf(specs, links));
  return links.map((link, i) => {
    const paths = (specs[i].varied ?? []).filter((path) => has(link, path));
    const values = Object.fromEntries(paths.map((path) => [path, valueAtPath(link, path) ?? ""]));
    const label = specs[i].label ?? labels[i] + paths.map((path) => labelOfPath(link, path)).join("");
    return { label, ...(paths.length > 0 && { varied: values }) };
  });
}
