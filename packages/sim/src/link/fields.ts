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

/** The two codes of a concatenation, each with its spec as text and the options that the spec gives. */
export type Codes = Record<"outer" | "inner", { code: Code; text: string; given: Record<string, unknown> }>;

/** A choice about the receiver of a concatenation. */
export interface Setting<Value> extends Field {
  fallback: Value | ((codes: Codes) => Value);
  /** Its default under the turbo receiver, if that differs. A setting with only this one belongs to that receiver. */
  turbo?: Value;
  /** Why these codes cannot work with a value. */
  objection?(value: Value, codes: Codes, isTurbo: boolean): string | undefined;
  /** What a curve's label says of it. `varies` tells whether the links of the run differ in it. */
  label(value: Value, varies: boolean, isTurbo: boolean): string | undefined;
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

const TURBO_ROUNDS = 40;

export const SETTINGS = {
  receiver: setting<"feedback" | "turbo">({
    takes: ["feedback", "turbo"],
    placeholder: "KIND",
    help: "feedback passes verified words back, and turbo passes LLRs both ways",
    usually: "feedback",
    doc: 'What passes between the decoders from round to round: verified words, the default, or with `"turbo"` LLRs both ways.',
    fallback: "feedback",
    objection(receiver, { outer, inner }) {
      const lacking = receiver === "turbo" && [outer, inner].find(({ code }) => typeof code.softDecoder !== "function");
      if (!lacking) return undefined;
      return `The turbo receiver needs a soft-in, soft-out decoder in both codes, and ${lacking.text} has no softDecoder.`;
    },
    label: (_, __, isTurbo) => (isTurbo ? "turbo" : undefined),
  }),
  handover: setting<"hard" | "soft">({
    takes: ["hard", "soft"],
    placeholder: "KIND",
    help: "hard or soft",
    usually: "soft if the inner decoder has soft output",
    doc: 'What the inner decoder gives the outer one. The default is `"soft"` where it has soft output.',
    fallback: ({ inner }) => (inner.code.softOutput ? "soft" : "hard"),
    turbo: "soft",
    objection(handover, { inner }, isTurbo) {
      if (isTurbo)
        return handover === "hard" ? "The turbo receiver passes LLRs, so it has no hard hand-over." : undefined;
      if (handover === "hard" || inner.code.softOutput) return undefined;
      return `Soft hand-over needs an inner decoder with soft output, such as belief propagation, and ${inner.text} has none.`;
    },
    label: (handover, varies, isTurbo) => (varies && !isTurbo ? `${handover} hand-over` : undefined),
    isInEveryId: true,
  }),
  rounds: setting<number>({
    takes: { least: 1, most: 1000, isWhole: true },
    placeholder: "N",
    help: "the most passes of the receiver",
    usually: `1, or ${TURBO_ROUNDS} for turbo`,
    doc: `The most passes of the receiver, the first included. The default is 1, or ${TURBO_ROUNDS} for the turbo receiver.`,
    fallback: 1,
    turbo: TURBO_ROUNDS,
    objection(rounds, { outer, inner }, isTurbo) {
      const needs = "More than one round needs";
      if (rounds === 1 || isTurbo) return undefined;
      if (!outer.code.verifies)
        return `${needs} an outer code that verifies its words, by checks or a CRC, and ${outer.text} does not.`;
      return inner.code.acceptsKnown
        ? undefined
        : `${needs} an inner decoder that accepts known bits, and ${inner.text} does not.`;
    },
    label: (rounds, _, isTurbo) =>
      rounds === (isTurbo ? TURBO_ROUNDS : 1) ? undefined : `${rounds} round${rounds > 1 ? "s" : ""}`,
    isInEveryId: true,
  }),
  damping: setting<number | undefined>({
    takes: { least: 0, most: 1, isWhole: false },
    placeholder: "X",
    help: "turbo: scales what each decoder has learnt",
    usually: "0.85",
    doc: "The turbo receiver scales what each decoder has learnt by this. The default is 0.85.",
    fallback: undefined,
    turbo: 0.85,
    label: (damping, varies) => (varies ? `damping ${damping}` : undefined),
  }),
};

export type SettingName = keyof typeof SETTINGS;
export type FieldName = keyof typeof PARTS | SettingName;

/** A value for every setting. */
export type Settings = { [Name in SettingName]: (typeof SETTINGS)[Name] extends Setting<infer Value> ? Value : never };

export const LINK_FIELDS = Object.entries({ ...PARTS, ...SETTINGS }) as [FieldName, Field][];
export const LINK_SETTINGS = Object.entries(SETTINGS) as [SettingName, Setting<unknown>][];
