// How flags make links, or change those of an experiment.
import { InputError, type Spec } from "@polarweave/core";
import type { LinkSpec, Sweep } from "@polarweave/sim";
import { hasSweep, LINK_FIELDS, type LinkField } from "@polarweave/sim/fields";
import { DEFAULT_PARTS } from "./link-fields.js";

/** The values that were given for each field, to be tried in every combination. */
export type LinkFlags = Sweep & { [Name in LinkField["name"]]?: (string | number)[] } & {
  label?: string[];
  channel?: string;
};

/** Makes the paths in a flag's spec independent of the folder of the link that it goes into. */
type Anchor = (spec: string) => Spec;

/** What only a concatenation has, and what any link may. */
const VARIED = LINK_FIELDS.filter(({ name }) => name !== "code" && name !== "channelInterleaver");
const SHARED = LINK_FIELDS.filter(({ name }) => name === "channelInterleaver");
const MAX_COMBINATIONS = 1000;

const isSerial = ({ join = "serial" }: LinkSpec): boolean => join === "serial";

/**
 * Gives a concatenation the paper's codes, and no interleaver, where it names none. A parallel or a product join that names
 * one code has it twice.
 */
export function withDefaults(link: LinkSpec): LinkSpec {
  if (link.code !== undefined) return link;
  const twin = isSerial(link) ? undefined : (link.outer ?? link.inner);
  const {
    outer = twin ?? DEFAULT_PARTS.outer,
    inner = twin ?? DEFAULT_PARTS.inner,
    interleaver = DEFAULT_PARTS.interleaver,
  } = link;
  return { ...link, outer, inner, interleaver };
}

/** Every combination of the flags, applied to some links. A link that changes no longer fits its label. */
function combinations(bases: LinkSpec[], flags: LinkFlags, anchor?: Anchor, fields = VARIED): LinkSpec[] {
  let links = bases;
  for (const { name, takes } of fields) {
    const values = flags[name];
    if (!values) continue;
    if (links.length * values.length > MAX_COMBINATIONS)
      throw new InputError(`The flags make more links than the limit of ${MAX_COMBINATIONS}.`);
    const placed = (value: string | number): unknown => (anchor && takes === "spec" ? anchor(String(value)) : value);
    links = links.flatMap((link) =>
      values.map((value) => (value === link[name] ? link : { ...link, label: undefined, [name]: placed(value) })),
    );
  }
  return links;
}

function refuseSettingFlags(flags: LinkFlags): void {
  const stray = VARIED.find(({ name, neutral }) => flags[name]?.some((value) => value !== neutral));
  if (stray) throw new InputError(`--${stray.name} belongs to a concatenation, not to a single code.`);
}

function chooseLinks(listed: readonly LinkSpec[] | undefined, flags: LinkFlags, anchor?: Anchor): LinkSpec[] {
  const namesParts = VARIED.some(({ name, takes }) => takes === "spec" && flags[name]);
  const singles = (flags.code ?? []).map((code) => ({ code: String(code) }));
  const base = flags.code || !listed ? singles : listed;
  if (base.length > 0 && !namesParts && base.every((link) => link.code)) {
    refuseSettingFlags(flags);
    return [...base];
  }
  if (listed && !flags.code) {
    if (listed.every((link) => link.code)) return combinations([{}], flags);
    return listed.flatMap((link) => (link.code ? [link] : combinations([link], flags, anchor)));
  }
  if (VARIED.some(({ name }) => flags[name])) return [...singles, ...combinations([{}], flags)];
  if (flags.channelInterleaver) return [{}];
  throw new InputError(
    "There is nothing to compare. Give --preset paper, an experiment file, --code SPEC or --interleaver SPEC.",
  );
}

/** Overriding what told an experiment's links apart can leave the same link several times. */
function withoutRepeats(links: LinkSpec[]): LinkSpec[] {
  const keys = links.map((link) =>
    // What is neutral in a serial join need not be the default of another.
    JSON.stringify([
      link.channel,
      ...LINK_FIELDS.map(({ name, neutral }) => link[name] ?? (isSerial(link) && neutral)),
    ]),
  );
  return links.filter((_, i) => keys.indexOf(keys[i]) === i);
}

/**
 * The links of a run: those `listed` by an experiment, if any, as the flags change them. With `isOpen`, an interleaver
 * that is not named stays so. `anchor` makes the paths in a flag's spec independent of the folder of its link.
 */
export function linksOf(
  listed: readonly LinkSpec[] | undefined,
  flags: LinkFlags,
  anchor?: (spec: string) => Spec,
  isOpen: boolean = false,
): LinkSpec[] {
  const { esn0, ebn0, p, channel, label: labels = [] } = flags;
  const overrides = {
    ...(hasSweep(flags) && { esn0, ebn0, p }),
    ...(channel && { channel: anchor ? anchor(channel) : channel }),
  };
  const all = combinations(chooseLinks(listed, flags, anchor), flags, anchor, SHARED).map((link) => ({
    ...withDefaults({ ...link, ...overrides }),
    ...(isOpen && { interleaver: link.interleaver }),
  }));
  const links = listed && [...VARIED, ...SHARED].some(({ name }) => flags[name]) ? withoutRepeats(all) : all;
  if (labels.length > links.length) {
    throw new InputError(`There are ${labels.length} labels for ${links.length} link${links.length > 1 ? "s" : ""}.`);
  }
  return links.map((link, i) => ({ ...link, label: labels[i] ?? link.label }));
}
