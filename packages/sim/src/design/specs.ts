// How what a design finds is written as a link. A user must be able to run it, so this file alone in sim names plugins.
import { InputError, type Layout } from "@polarweave/core";
import { formatIndices, formatSpec, parseSpec } from "@polarweave/core/internal";
import type { LinkSpec } from "../generated/option-types.js";
import { concatenationOf, outerOf } from "../link/stages.js";
import type { PlannedCurve } from "../plan/plan.js";
import { planCurve } from "../plan/plan.js";
import type { Formula } from "./by-distance/formulas.js";
import type { Designed, DesignTask } from "./designer.js";

/** A link that can be run. */
export type Written = Pick<Designed, "link" | "files" | "informationSet">;

/** A layout as JSON values. */
export interface PlainLayout extends Omit<Layout, "slots"> {
  slots: number[];
}

export type CodeRole = "code" | "outer" | "inner";

/** The options of a polar code that choose its information set. */
const CONSTRUCTING = ["construction", "design", "file", "order", "base", "set", "variable"];

/** The bits of a word and of a block, as the interleaver of a link sees them. */
export function sizesOf({ example: { link } }: PlannedCurve): { word: number; block: number } {
  const [{ n, k }, serial] = [outerOf(link).code, concatenationOf(link)];
  return serial ? { word: n, block: serial.inner.code.k } : { word: k, block: k };
}

/** The layout that was given, of a serial or a parallel join. */
export function layoutOf({ example: { link } }: PlannedCurve): Layout {
  return (concatenationOf(link)?.interleaver.own ?? outerOf(link).join?.interleaver?.layout) as Layout;
}

export function checkTable({ builder, file }: DesignTask): void {
  if (!builder.plugins.find("interleaver", "table")?.builtIn)
    throw new InputError("A design needs the built-in interleaver table, to write what it finds.");
  if (/,.*=|^\s|\s$|,\s*(,|$)/.test(file))
    throw new InputError(`The name "${file}" cannot stand in a spec. Choose one without a comma.`);
}

export function withTable({ spec, curve, file }: DesignTask, { slots, cyclic }: PlainLayout): Written {
  const { word, block } = sizesOf(curve);
  const rows = slots.map((bit, slot) =>
    [Math.floor(slot / block), slot % block, Math.floor(bit / word), bit % word, ...(cyclic ? [1] : [])].join(),
  );
  const text = `block,position,word,bit${cyclic ? ",cyclic" : ""}\n${rows.join("\n")}\n`;
  return { link: { ...spec, interleaver: `table:file=${file}` }, files: { [file]: text } };
}

/** Nothing if the built-in plugin of the formula is not at hand. */
export function withFormula({ spec, builder }: DesignTask, formula: Formula): Written | undefined {
  if (!builder.plugins.find("interleaver", formula.name)?.builtIn) return undefined;
  const { name, ...given } = formula;
  const options = "shifts" in given ? { ...given, shifts: given.shifts.join("/") } : given;
  return { link: { ...spec, interleaver: formatSpec({ name, given: options }) } };
}

/** `length` has the options that keep the mother code of one that is rate-matched. */
export function withInformationSet(
  { spec }: DesignTask,
  role: CodeRole,
  informationSet: number[],
  length: object,
): Written {
  const { name, given } = parseSpec(spec[role] ?? "");
  const kept = Object.fromEntries(Object.entries(given).filter(([option]) => !CONSTRUCTING.includes(option)));
  const code = formatSpec({ name, given: { ...kept, ...length, informationSet: formatIndices(informationSet) } });
  return { link: { ...spec, [role]: code }, informationSet };
}

/** Only the latest table can be read, so a curve must be done with before the next is planned, unless `sweep` gives its points. */
export function planOf(
  { builder, curve }: DesignTask,
  { link, files = {} }: Written,
  sweep: LinkSpec = {},
): PlannedCurve {
  for (const [name, text] of Object.entries(files)) builder.held.set(name, text);
  return planCurve({ ...link, ...sweep }, { maySearch: true, method: curve.method }, builder);
}
