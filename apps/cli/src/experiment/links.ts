// How flags make links, or change those of an experiment.
import { resolve } from "node:path";
import { InputError, type Spec } from "@polarweave/core";
import { parseSpec } from "@polarweave/core/internal";
import type { LinkSpec, Sweep } from "@polarweave/sim";
import { PAPER_INNER, PAPER_OUTER } from "./presets.js";

export interface LinkFlags extends Sweep {
  code?: string[];
  outer?: string[];
  inner?: string[];
  interleaver?: string[];
  handover?: string[];
  rounds?: number[];
  label?: string[];
  channel?: string;
}

const VARIED = ["outer", "inner", "interleaver", "handover", "rounds"] as const;
const MAX_COMBINATIONS = 1000;

/** A concatenation gets the paper's codes, and no interleaver, wherever it names none. */
export function withDefaults(link: LinkSpec): LinkSpec {
  if (link.code !== undefined) return link;
  return {
    ...link,
    outer: link.outer ?? PAPER_OUTER,
    inner: link.inner ?? PAPER_INNER,
    interleaver: link.interleaver ?? "none",
  };
}

/** A path in a flag is relative to the working directory, even in a link whose own paths are not. */
function anchored(spec: string): Spec {
  const { name, given } = parseSpec(spec);
  return typeof given.file === "string" ? { ...given, name, file: resolve(given.file) } : spec;
}

/** The files that a link's codes read. */
export function filesOf({ code, outer, inner, directory = "." }: LinkSpec): string[] {
  const files = [code, outer, inner].map((spec) => spec && parseSpec(spec).given.file);
  return files.flatMap((file) => (typeof file === "string" && file ? resolve(directory, file) : []));
}

/** Every combination of the flags, applied to one concatenation. A link that changes no longer fits its label. */
function combinations(base: LinkSpec, flags: LinkFlags): LinkSpec[] {
  let links = [base];
  for (const key of VARIED) {
    const values: (string | number)[] | undefined = flags[key];
    if (!values) continue;
    if (links.length * values.length > MAX_COMBINATIONS)
      throw new InputError(`The flags make more links than the limit of ${MAX_COMBINATIONS}.`);
    const isCode = base.directory !== undefined && (key === "outer" || key === "inner");
    links = links.flatMap((link) =>
      values.map((value) =>
        value === link[key] ? link : { ...link, label: undefined, [key]: isCode ? anchored(String(value)) : value },
      ),
    );
  }
  return links;
}

function chooseLinks(listed: readonly LinkSpec[] | undefined, flags: LinkFlags): LinkSpec[] {
  const namesParts = Boolean(flags.outer || flags.inner || flags.interleaver);
  const singles = (flags.code ?? []).map((code) => ({ code }));
  const base = flags.code || !listed ? singles : listed;
  if (base.length > 0 && !namesParts && base.every((link) => link.code)) {
    if (!flags.handover && (flags.rounds ?? []).every((rounds) => rounds === 1)) return [...base];
    throw new InputError("--rounds and --handover belong to a concatenation, not to a single code.");
  }
  if (listed && !flags.code) {
    const joined: readonly LinkSpec[] = listed.every((link) => link.code) ? [{}] : listed;
    return joined.flatMap((link) => (link.code ? [link] : combinations(link, flags)));
  }
  if (VARIED.some((key) => flags[key])) return [...singles, ...combinations({}, flags)];
  throw new InputError(
    "There is nothing to compare. Give --preset paper, an experiment file, --code SPEC or --interleaver SPEC.",
  );
}

export const hasSweep = ({ esn0, ebn0, p }: Sweep): boolean => (esn0 ?? ebn0 ?? p) !== undefined;

/** The links of a run: those `listed` by an experiment, if any, as the flags change them. */
export function linksOf(listed: readonly LinkSpec[] | undefined, flags: LinkFlags): LinkSpec[] {
  const { esn0, ebn0, p, channel, label: labels = [] } = flags;
  const overrides = { ...(hasSweep(flags) && { esn0, ebn0, p }), ...(channel && { channel }) };
  const all = chooseLinks(listed, flags).map((link) => withDefaults({ ...link, ...overrides }));
  // Overriding what told an experiment's links apart can leave the same link several times.
  const keys = all.map(({ code, outer, inner, interleaver, handover, rounds = 1, channel }) =>
    JSON.stringify([code, outer, inner, interleaver, handover, rounds, channel]),
  );
  const isOverridden = listed && VARIED.some((key) => flags[key]);
  const links = isOverridden ? all.filter((_, i) => keys.indexOf(keys[i]) === i) : all;
  if (labels.length > links.length)
    throw new InputError(`There are ${labels.length} labels for ${links.length} link${links.length > 1 ? "s" : ""}.`);
  return links.map((link, i) => ({ ...link, label: labels[i] ?? link.label }));
}
