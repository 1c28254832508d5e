// One link for each value of each varied path.
import { InputError, type Spec } from "@polarweave/core";
import { quote, splitChain, suggest, within } from "@polarweave/core/internal";
import { type LinkSpec, labelOfPath, parseRange, valueAtPath, withValueAtPath } from "@polarweave/sim";
import { LINK_FIELDS } from "@polarweave/sim/fields";
import { MAX_LINKS, withDefaults } from "./defaults.js";
import { readerFor } from "./values.js";

/** The values of each path, as a comma list of numbers, words and start:step:stop. */
export type Vary = Record<string, string>;

const PARTS = [...LINK_FIELDS.filter(({ takes }) => takes === "spec").map(({ name }) => name), "channel"];
const SETTINGS = LINK_FIELDS.filter(({ takes }) => takes !== "spec");

/** The part or the setting that a path starts with. */
export const fieldOf = (path: string): keyof LinkSpec => path.split(".")[0] as keyof LinkSpec;

/** Checks a path, and spells it as results do. `others` are further names to suggest. */
export function pathOf(text: string, others: readonly string[] = []): string {
  const path = text.trim().replace(/^channel-interleaver/, "channelInterleaver");
  const [field, names] = [fieldOf(path), SETTINGS.map(({ name }) => name as string)];
  if (names.includes(path) || (PARTS.includes(field) && /^\w+\.[^\s=,:]+$/.test(path))) return path;
  if (PARTS.includes(field)) throw new InputError(`name one of its options, as in ${field}.OPTION.`);
  if (names.includes(field)) throw new InputError(`${field} has no options.`);
  const advice = suggest(field, [...others, ...PARTS, ...names]);
  throw new InputError(`a path is a setting, as rounds, or a part's option, as outer.iterations. ${advice}`);
}

/** Reads texts of the form PATH=VALUES. The values of a path that is given twice add up. */
export function varyOf(texts: readonly string[]): Vary {
  const vary: Vary = {};
  for (const text of texts) {
    const equals = text.indexOf("=");
    if (equals <= 0) throw new InputError(`vary: ${quote(text)} is not PATH=VALUES, as in outer.iterations=5,10,20.`);
    const path = within(`vary ${text.slice(0, equals)}`, () => pathOf(text.slice(0, equals)));
    vary[path] = [...(path in vary ? [vary[path]] : []), text.slice(equals + 1)].join(",");
  }
  return vary;
}

/** A single value stays as it was written, since its plugin may read 015 as octal. */
function valuesOf(path: string, text: string): (number | string)[] {
  const items = text.split(",").map((item) => item.trim());
  if (items.includes("")) throw new InputError("a value is missing. Give a comma list, or start:step:stop.");
  const isFile = path.endsWith(".file");
  const stray = items.find((item) => !isFile && item.includes("="));
  if (stray) throw new InputError(`${quote(stray)} is not a value. Give each path a vary of its own.`);
  const values = items.flatMap((item): (number | string)[] =>
    item.includes(":") && !isFile ? parseRange(item) : [item],
  );
  const takes = SETTINGS.find(({ name }) => name === path)?.takes;
  const reader = takes && readerFor(takes);
  if (!reader) return values;
  const word = values.find((value) => Number.isNaN(reader.read(String(value))));
  if (word !== undefined) throw new InputError(`${quote(String(word))} is not a number.`);
  return values.map((value) => reader.read(String(value)));
}

/** The link with the part that the path is in, or nothing if it has no such part. */
function readied(link: LinkSpec, path: string, channel: Spec): LinkSpec | undefined {
  const field = fieldOf(path);
  if (field === path) return link.code === undefined ? link : undefined;
  const spec = (field === "channel" ? (link.channel ?? channel) : withDefaults(link)[field]) as Spec | undefined;
  if (spec === undefined || spec === "none") return undefined;
  const ready = { ...link, [field]: spec };
  if (/interleaver/i.test(field) && splitChain(spec).length > 1 && valueAtPath(ready, path) === undefined)
    throw new InputError(`${quote(String(spec))} is a chain. Give the option to the interleaver that is meant.`);
  return ready;
}

function varyOne(links: readonly LinkSpec[], path: string, text: string, channel: Spec): LinkSpec[] {
  const [values, field] = [valuesOf(path, text), fieldOf(path)];
  const ready = links.map((link) => readied(link, path, channel));
  if (!ready.some(Boolean)) {
    const flag = `--${field.replace("I", "-i")}`;
    throw new InputError(
      field === path
        ? "it belongs to a concatenation, not to a single code."
        : `no link has that part. Give ${flag} SPEC.`,
    );
  }
  if (ready.reduce((sum, link) => sum + (link ? values.length : 1), 0) > MAX_LINKS)
    throw new InputError(`it makes more links than the limit of ${MAX_LINKS}.`);
  const made = ready.flatMap((link, i) => {
    if (!link) return links[i];
    const stem = link.label?.replace(labelOfPath(link, path), "");
    return values.map((value): LinkSpec => {
      const varied = { ...withValueAtPath(link, path, value), varied: [...new Set([...(link.varied ?? []), path])] };
      return { ...varied, label: stem && stem + labelOfPath(varied, path) };
    });
  });
  // A value may be given twice, and links may have differed only in what is now varied.
  const keys = made.map((link) => JSON.stringify([withValueAtPath(link, path), valueAtPath(link, path)]));
  return made.filter((_, i) => keys.indexOf(keys[i]) === i);
}

/**
 * One link for each combination of the values, with the first path changing most slowly. A link that lacks a path's part
 * stays as it is. `channel` is that of the links that name none.
 */
export function variedLinks(links: readonly LinkSpec[], vary: Vary = {}, channel: Spec = "awgn"): LinkSpec[] {
  return Object.entries(vary).reduce(
    (made, [path, text]) => within(`vary ${path}`, () => varyOne(made, pathOf(path), text, channel)),
    [...links],
  );
}
