// Which links are candidates: each interleaver, in the sizes that fit the budget.

import { InputError, type Spec } from "@polarweave/core";
import { fieldsOf, formatSpec, parseSpec } from "@polarweave/core/internal";
import type { LinkSpec } from "../generated/option-types.js";
import { specsOfChain } from "../plan/chain.js";
import { labelsOf } from "../plan/describe.js";
import type { PartBuilder } from "../plan/part-builder.js";
import { type PlannedCurve, planCurve } from "../plan/plan.js";
import { type CostLimits, isWithin, refuseBudget } from "./budget.js";
import { sizesWithin } from "./sizes.js";

/** The options that size an interleaver, and how far each is searched unless a range says. Larger layouts are slow to build. */
const LARGEST: Record<string, number> = { depth: 512, branches: 64 };
const SIZING = Object.keys(LARGEST);
const RANGE = /^(\d+)\s*\.\.\s*(\d+)$/;
const MAX_ENTRIES = 1000;

export interface CandidateSet {
  /** The entries of each interleaver that are within the budget. */
  families: PlannedCurve[][];
  /** The cheapest entry of each interleaver that has none within it. */
  outside: PlannedCurve[];
}

/** The option of a spec that is to be searched, if it has one. */
function sizingOf(spec: Spec, builder: PartBuilder): { option: string; range: number[] } | undefined {
  const { name, given } = parseSpec(spec);
  const [ranged, rival] = Object.keys(given).filter((option) => option !== "file" && RANGE.test(String(given[option])));
  if (rival) throw new InputError(`${name} has a range for both ${ranged} and ${rival}. Keep one.`);
  if (ranged) {
    const range = String(given[ranged]).split("..").map(Number);
    if (range[0] <= range[1] && range[1] <= 2 ** 32) return { option: ranged, range };
    throw new InputError(`${name}: ${ranged}=${given[ranged]} is no range. Write the smaller size first, as in 2..64.`);
  }
  const fields = fieldsOf(builder.plugins.find("interleaver", name) ?? {});
  const option = SIZING.find((candidate) => Object.hasOwn(fields, candidate) && given[candidate] === undefined);
  return option === undefined ? undefined : { option, range: [1, LARGEST[option]] };
}

/** The entries of one interleaver: those within the budget, or else the cheapest. Throws if none can be built. */
function familyOf(link: LinkSpec, spec: Spec, budget: CostLimits, builder: PartBuilder): PlannedCurve[] {
  const plan = (interleaver: Spec): PlannedCurve => planCurve({ ...link, interleaver }, { maySearch: true }, builder);
  const parts = specsOfChain(spec, builder, link.directory);
  const [sizing, rival] = parts.flatMap((part, at) => {
    const found = sizingOf(part, builder);
    // A parallel join permutes one word, so only a range is searched there.
    return found && (link.join !== "parallel" || found.option in parseSpec(part).given) ? { ...found, at } : [];
  });
  if (rival) throw new InputError(`${spec}: only one size of a chain can be searched. Give the others.`);
  if (!sizing) return [plan(spec)];
  const { name, given } = parseSpec(parts[sizing.at]);
  const sized = (size: number): Spec => {
    const options = { ...given, [sizing.option]: size };
    return parts.length > 1
      ? parts.with(sizing.at, formatSpec({ name, given: options })).join("+")
      : { ...options, name };
  };
  const built = new Map<number, PlannedCurve | InputError>();
  const entryAt = (size: number): PlannedCurve | undefined => {
    try {
      if (!built.has(size)) built.set(size, plan(sized(size)));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      built.set(size, error);
    }
    const entry = built.get(size);
    return entry instanceof InputError ? undefined : entry;
  };
  const sizes = sizesWithin(sizing.range, (size) => {
    const entry = entryAt(size);
    return entry && { fits: isWithin(entry.heading, budget), rate: entry.heading.rate };
  });
  const { option, range } = sizing;
  if (given[option] === undefined && sizes.at(-1) === range[1])
    builder.warn(
      `${name} is searched up to ${option}=${range[1]}, though the budget allows more. A range such as ${option}=2..${4 * range[1]} goes further.`,
    );
  if (sizes.length > 0) return sizes.flatMap((size) => entryAt(size) ?? []);
  const [cheapest] = [...built.keys()].sort((a, b) => a - b).flatMap((size) => entryAt(size) ?? []);
  if (cheapest) return [cheapest];
  throw built.get(sizing.range[0]);
}

/** Every loaded interleaver that needs no option but its size. One that cannot join these codes is left out. */
function allFamilies(
  link: LinkSpec,
  budget: CostLimits,
  builder: PartBuilder,
  notify: (message: string) => void,
): PlannedCurve[][] {
  const failures: [string, InputError][] = [];
  const families = builder.plugins.plugins.flatMap((plugin) => {
    const needs = Object.entries(fieldsOf(plugin)).filter(
      ([option, candidates]) => !SIZING.includes(option) && !candidates.safeParse(undefined).success,
    );
    if (plugin.kind !== "interleaver" || needs.length > 0) return [];
    if (plugin.madeFor && plugin.madeFor !== link.join) return [];
    try {
      return [familyOf(link, plugin.name, budget, builder)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      failures.push([plugin.name, error]);
      return [];
    }
  });
  if (families.length === 0) throw failures[0]?.[1] ?? new InputError("No interleaver is loaded.");
  for (const [name, { message }] of failures) notify(`${name} is left out: ${message}`);
  return families;
}

export function candidatesOf(
  links: readonly LinkSpec[],
  budget: CostLimits,
  builder: PartBuilder,
  notify: (message: string) => void,
): CandidateSet {
  if (links.length === 0) throw new InputError("There are no links to search.");
  const ofLinks = links.map(({ esn0: _, ebn0: __, p: ___, ...link }) => {
    if (link.code)
      throw new InputError("A frontier joins an outer and an inner code, and a single code has no interleaver.");
    if (link.join === "product")
      throw new InputError(
        "A frontier chooses an interleaver, and a product join has none. Use compare to set it beside other links.",
      );
    return link.interleaver
      ? [familyOf(link, link.interleaver, budget, builder)]
      : allFamilies(link, budget, builder, notify);
  });
  const all = ofLinks.flat();
  const entries = all.flat();
  if (entries.length > MAX_ENTRIES)
    throw new InputError(`${entries.length} candidates is past the limit of ${MAX_ENTRIES}.`);
  if (new Set(entries.map(({ channel }) => channel.plugin.parameter)).size > 1)
    throw new InputError("A frontier compares on one axis, so its channels cannot mix SNR and p.");
  for (const [i, label] of labelsOf(entries.map(({ heading }) => heading.link)).entries())
    entries[i].heading.label = label;
  for (const [i, { label }] of links.entries()) {
    const own = label === undefined ? [] : ofLinks[i].flat();
    for (const { heading } of own)
      heading.label = own.length > 1 ? `${label}, ${heading.link.interleaver}` : `${label}`;
  }
  const once = new Set(new Map(entries.toReversed().map((entry) => [entry.heading.id, entry])).values());
  const families = all
    .map((family) => family.filter((entry) => once.has(entry) && isWithin(entry.heading, budget)))
    .filter(({ length }) => length > 0);
  if (families.length === 0)
    refuseBudget(
      entries.map(({ heading }) => heading),
      budget,
    );
  return { families, outside: entries.filter((entry) => !isWithin(entry.heading, budget)) };
}
