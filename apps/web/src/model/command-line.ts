// The same run, for a shell.
import type { Spec } from "@polarweave/core";
import { formatSpec, parseSpec } from "@polarweave/core/internal";
import type { Experiment } from "@polarweave/report/lite";
import {
  LINK_FLAGS,
  linksOf,
  PRESET_NAMES,
  plain,
  plainJson,
  presetNamed,
  withDefaults,
} from "@polarweave/report/lite";
import type { LinkSpec } from "@polarweave/sim";
import { RUN_OPTIONS } from "@polarweave/sim/fields";
import { checkDraft, type Question, type Setup, usesOwnCode } from "./setup.js";

type Flags = Record<string, unknown>;

const flagOf = (name: string): string => `--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;

const lacks = (question: Question, flag: string): boolean =>
  (question === "frontier" && /^--(preset|label|code|e[bs]n0|p)$/.test(flag)) ||
  RUN_OPTIONS.some(({ name, only = question }) => only !== question && flagOf(name) === flag);

export const ownFileOf = ({ own }: Setup): string => `${own.names[0]?.replace(/^\W|[^\w.-]/g, "_") ?? "plugin"}.ts`;

const quoted = (word: string): string => (/^[\w.,:=/+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

const asText = (value: unknown): unknown => (typeof value === "object" ? formatSpec(parseSpec(value as Spec)) : value);

/** The same text for any two links, or settings, that mean the same. */
function canonical(fields: object): string {
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return JSON.stringify(given.map(([key, value]) => [key, asText(value)]).sort());
}

/** With `isOpen`, a link that names no interleaver stands for all. */
function haveSameLinks(a: readonly LinkSpec[], b: readonly LinkSpec[], isOpen = false): boolean {
  const textOf = (link: LinkSpec): string =>
    canonical({ ...withDefaults(link), ...(isOpen && { interleaver: link.interleaver }) });
  return a.map(textOf).join() === b.map(textOf).join();
}

function presetFlags({ links, ...settings }: Experiment): Flags | undefined {
  const preset = PRESET_NAMES.find((name) => {
    const { links: itsLinks, ...itsSettings } = presetNamed(name);
    return haveSameLinks(links, itsLinks) && canonical(settings) === canonical(itsSettings);
  });
  return preset === undefined ? undefined : { preset };
}

/** Flags make every combination of their values, so they serve only for links that are just that. */
function linkFlags({ links, ...settings }: Experiment, isOpen: boolean): Flags | undefined {
  const valuesOf = (name: keyof LinkSpec): unknown[] => links.flatMap((link) => asText(link[name]) ?? []);
  const named = LINK_FLAGS.map(({ name }) => [name, [...new Set(valuesOf(name))]] as const).filter(
    ([, all]) => all.length > 0,
  );
  const flags = { ...Object.fromEntries(named), label: valuesOf("label") as string[] };
  try {
    return haveSameLinks(links, linksOf(isOpen ? [{}] : undefined, flags, undefined, isOpen), isOpen)
      ? { ...flags, ...settings }
      : undefined;
  } catch {
    return undefined;
  }
}

function wordsOf(flags: Flags): string[] {
  return Object.entries(flags).flatMap(([key, values]) => {
    const flag = flagOf(key);
    const given = [values].flat().filter((value) => value !== undefined && value !== false);
    return given.flatMap((value) => (value === true ? [flag] : [flag, String(asText(value))]));
  });
}

/** The set-up as an experiment file. */
export function experimentFileOf(setup: Setup): string {
  const plugins = usesOwnCode(setup) ? [ownFileOf(setup)] : undefined;
  return `${plainJson({ format: 1, plugins, ...checkDraft(setup.drafts[setup.question]) })}\n`;
}

export function commandLineOf(setup: Setup): string {
  const { question } = setup;
  const { $schema: _, format: __, ...experiment }: Experiment & Flags = { ...checkDraft(setup.drafts[question]) };
  const flags = experiment.vary
    ? undefined
    : (presetFlags(experiment) ?? linkFlags(experiment, question === "frontier"));
  const words = flags && wordsOf({ plugin: usesOwnCode(setup) && ownFileOf(setup), ...flags });
  if (words?.every((word) => word === plain(word) && !lacks(question, word)))
    return ["polarweave", question, ...words.map(quoted)].join(" ");
  return `cat > experiment.json <<'END'\n${experimentFileOf(setup)}END\npolarweave ${question} experiment.json`;
}
