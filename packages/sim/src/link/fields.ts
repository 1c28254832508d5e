// The one schema of a link. Its public types, its flags, its fields in experiment and results files, its checks, its
// label and its id all follow from this table, and a receiver finds each setting in its chain under the same name.
// It loads nothing, so that the command line can show its help at once.
import type { Code } from "@polarweave/core";

/** A spec, one of some words, or a number in a range. */
export type Takes = "spec" | readonly string[] | { least: number; most: number; isWhole: boolean };

export interface Field {
  takes: Takes;
  /** What stands for its value in help. */
  placeholder: string;
  help: string;
  /** Its default, in words. */
  usually?: string;
  /** Its comment in `LinkSpec`. */
  doc?: string;
}

/** The two codes of a concatenation, each with its spec as text. */
export type Codes = Record<"outer" | "inner", { code: Code; text: string }>;

/** A choice about the receiver of a concatenation. */
export interface Setting<Value> extends Field {
  fallback: Value | ((codes: Codes) => Value);
  /** Why these codes cannot work with a value. */
  objection?(value: Value, codes: Codes): string | undefined;
  /** What a curve's label says of it. `varies` tells whether the links of the run differ in it. */
  label(value: Value, varies: boolean): string | undefined;
  /** Stored ids hold these settings even at their defaults. Any other joins an id only when it is changed. */
  isInEveryId?: true;
}

const setting = <Value>(definition: Setting<Value>): Setting<Value> => definition;
const part = (help: string): Field => ({ takes: "spec", placeholder: "SPEC", help });

export const PARTS = {
  code: part("a single code"),
  outer: part("the outer code"),
  inner: part("the inner code"),
  interleaver: part("the interleaver"),
};

export const SETTINGS = {
  handover: setting<"hard" | "soft">({
    takes: ["hard", "soft"],
    placeholder: "KIND",
    help: "hard or soft",
    usually: "soft if the inner decoder has soft output",
    doc: 'What the inner decoder gives the outer one. The default is `"soft"` where it has soft output.',
    fallback: ({ inner }) => (inner.code.softOutput ? "soft" : "hard"),
    objection: (handover, { inner }) =>
      handover === "soft" && !inner.code.softOutput
        ? `Soft hand-over needs an inner decoder with soft output, such as belief propagation, and ${inner.text} has none.`
        : undefined,
    label: (handover, varies) => (varies ? `${handover} hand-over` : undefined),
    isInEveryId: true,
  }),
  rounds: setting<number>({
    takes: { least: 1, most: 1000, isWhole: true },
    placeholder: "N",
    help: "passes of the receiver, which feeds verified words back",
    usually: "1",
    doc: "Passes of the receiver in all. From the second, words that passed their checks are known bits. The default is 1.",
    fallback: 1,
    objection(rounds, { outer, inner }) {
      const needs = "More than one round needs";
      if (rounds === 1) return undefined;
      if (!outer.code.verifies)
        return `${needs} an outer code that verifies its words, by checks or a CRC, and ${outer.text} does not.`;
      return inner.code.acceptsKnown
        ? undefined
        : `${needs} an inner decoder that accepts known bits, and ${inner.text} does not.`;
    },
    label: (rounds) => (rounds > 1 ? `${rounds} rounds` : undefined),
    isInEveryId: true,
  }),
};

export type SettingName = keyof typeof SETTINGS;
export type FieldName = keyof typeof PARTS | SettingName;

/** A value for every setting. */
export type Settings = { [Name in SettingName]: (typeof SETTINGS)[Name] extends Setting<infer Value> ? Value : never };

export const LINK_FIELDS = Object.entries({ ...PARTS, ...SETTINGS }) as [FieldName, Field][];
export const LINK_SETTINGS = Object.entries(SETTINGS) as [SettingName, Setting<unknown>][];
