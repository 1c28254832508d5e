// How flags make links, or change those of an experiment.
import { InputError, type Spec } from "@polarweave/core";
import { parseSpec } from "@polarweave/core/internal";
import type { LinkSpec, Sweep } from "@polarweave/sim";
import { hasSweep, LINK_FIELDS, type LinkField } from "@polarweave/sim/fields";
import { isSerial, MAX_LINKS, withDefaults } from "./defaults.js";
import type { Experiment } from "./schema.js";
import { fieldOf, type Vary, variedLinks, varyOf } from "./vary.js";

/** The values that were given for each field, to be tried in every combination. */
export type LinkFlags = Sweep & { [Name in LinkField["name"]]?: (string | number)[] } & {
  label?: string[];
  channel?: string | string[];
  /** Each is PATH=VALUES. */
  vary?: string[];
};

/** Makes the paths in a flag's spec independent of the folder of the link that it goes into. */
type Anchor = (spec: string) => Spec;

/** What only a concatenation has, and what any link may. */
const VARIED = LINK_FIELDS.filter(({ name }) => name !== "code" && name !== "channelInterleaver");
const SHARED = LINK_FIELDS.filter(({ name }) => name === "channelInterleaver");

function checkCount(links: number): void {
  if (links > MAX_LINKS) throw new InputError(`The flags make more links than the limit of ${MAX_LINKS}.`);
}

/** Every combination of the flags, applied to some links. A link that changes no longer fits its label. */
function combinations(bases: LinkSpec[], flags: LinkFlags, anchor?: Anchor, fields = VARIED): LinkSpec[] {
  let links = bases;
  for (const { name, takes } of fields) {
    const values = flags[name];
    if (!values) continue;
    checkCount(links.length * values.length);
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
  if (flags.channelInterleaver || flags.vary) return [{}];
  throw new InputError(
    "There is nothing to compare. Give --preset paper, an experiment file, --code SPEC or --interleaver SPEC.",
  );
}

const completed = (link: LinkSpec, isOpen: boolean): LinkSpec => ({
  ...withDefaults(link),
  ...(isOpen && { interleaver: link.interleaver }),
});

/** Overriding what told an experiment's links apart can leave the same link several times. */
function withoutRepeats(links: LinkSpec[], isOpen: boolean): LinkSpec[] {
  const keys = links
    .map((link) => completed(link, isOpen))
    .map((link) =>
      // What is neutral in a serial join need not be the default of another.
      JSON.stringify([
        link.channel,
        ...LINK_FIELDS.map(({ name, neutral }) => link[name] ?? (isSerial(link) && neutral)),
      ]),
    );
  return links.filter((_, i) => keys.indexOf(keys[i]) === i);
}

/** Each link on each channel. A label that would then be shared names the channel too. */
function onChannels(links: LinkSpec[], channels: string[], anchor?: Anchor): LinkSpec[] {
  if (channels.length === 0) return links;
  checkCount(links.length * channels.length);
  return links.flatMap((link) =>
    channels.map((channel) => ({
      ...link,
      channel: anchor ? anchor(channel) : channel,
      label: channels.length > 1 ? link.label && `${link.label}, ${channel}` : link.label,
    })),
  );
}

/** What an experiment varies, as the flags change it. */
function varyFor(flags: LinkFlags, listed: Vary = {}, anchor?: Anchor): Vary {
  const given = Object.entries(varyOf(flags.vary ?? [])).map(([path, values]) => {
    if (Reflect.get(flags, path)) throw new InputError(`Give --${path} or --vary ${path}, not both.`);
    if (!anchor || !path.endsWith(".file")) return [path, values];
    return [path, values.replace(/[^,]+/g, (file) => String(parseSpec(anchor(`any:file=${file}`)).given.file))];
  });
  return Object.fromEntries([...Object.entries(listed).filter(([path]) => !Reflect.get(flags, path)), ...given]);
}

/** Labels name the links before they are varied, or else every curve. */
function labelled(links: LinkSpec[], labels: string[], vary: (links: LinkSpec[]) => LinkSpec[]): LinkSpec[] {
  const named = (all: LinkSpec[]): LinkSpec[] => all.map((link, i) => ({ ...link, label: labels[i] ?? link.label }));
  if (labels.length <= links.length) return vary(named(links));
  const curves = vary(links);
  if (labels.length === curves.length) return named(curves);
  const varied =
    curves.length > links.length ? `, varied into ${curves.length} curves. Label each link or each curve` : "";
  throw new InputError(
    `There are ${labels.length} labels for ${links.length} link${links.length > 1 ? "s" : ""}${varied}.`,
  );
}

/**
 * The links of a run: those `listed` by an experiment, if any, as the flags change and vary them. With `isOpen`, an
 * interleaver that is not named stays so. `anchor` makes the paths in a flag's spec independent of the folder of its link.
 * `experiment` has the experiment's own channel, and what it varies.
 */
export function linksOf(
  listed: readonly LinkSpec[] | undefined,
  flags: LinkFlags,
  anchor?: (spec: string) => Spec,
  isOpen: boolean = false,
  experiment: Pick<Experiment, "channel" | "vary"> = {},
): LinkSpec[] {
  const [{ esn0, ebn0, p, label: labels = [] }, channels] = [flags, [...new Set([flags.channel || []].flat())]];
  const chosen = combinations(chooseLinks(listed, flags, anchor), flags, anchor, SHARED);
  const all = onChannels(chosen, channels, anchor).map(({ varied: earlier, ...link }): LinkSpec => {
    const varied = earlier?.filter((path) => !Reflect.get(flags, fieldOf(path)));
    return { ...link, ...(hasSweep(flags) && { esn0, ebn0, p }), ...(varied?.length && { varied }) };
  });
  const isChanged = channels.length > 1 || [...VARIED, ...SHARED].some(({ name }) => flags[name]);
  const vary = varyFor(flags, experiment.vary, anchor);
  return labelled(listed && isChanged ? withoutRepeats(all, isOpen) : all, labels, (links) =>
    variedLinks(links, vary, experiment.channel),
  ).map((link) => completed(link, isOpen));
}
