// All that a user chooses. It is plain data, so it can be stored, shared and sent to a worker.
import type { Spec } from "@polarweave/core";
import { formatSpec, parseSpec, splitChain } from "@polarweave/core/internal";
import { checkExperiment, type Experiment } from "@polarweave/report/lite";
import type { LinkSpec } from "@polarweave/sim";

export type Question = "compare" | "frontier";

/** An experiment whose numbers may still be as they were typed. */
export type Draft = { [Key in keyof Experiment]: Experiment[Key] | (Key extends "links" ? never : string) };

/** The plugin module in the editor. */
export interface OwnCode {
  source: string;
  /** Of its plugins, when it last loaded. The interleaver comes first. */
  names: string[];
  /** False for code that came in a link, until the reader allows it. */
  isTrusted: boolean;
}

export interface Setup {
  question: Question;
  drafts: Record<Question, Draft>;
  own: OwnCode;
  files: Record<string, Uint8Array>;
}

const SPEC_FIELDS = ["code", "outer", "interleaver", "inner", "channelInterleaver", "channel"] as const;

/** A dropped file has no folder, so one in a path is passed over. */
const droppedName = (path: string, files: Setup["files"]): string | undefined =>
  [path, path.replace(/^.*[/\\]/, "")].find((guess) => Object.hasOwn(files, guess));

/** The specs of a chain `a+b`. A plus sign in the name of a dropped file joins nothing. */
export function partsOf(spec: Spec, files: Setup["files"] = {}, isName?: (name: string) => boolean): Spec[] {
  const isWhole = (text: string): boolean => {
    try {
      return droppedName(String(parseSpec(text).given.file ?? ""), files) !== undefined;
    } catch {
      return false;
    }
  };
  return splitChain(spec, { isWhole, isName });
}

/** With each interleaver of a chain apart. */
export function specsOf({ links, channel }: Draft, files?: Setup["files"]): Spec[] {
  return [channel, ...links.flatMap((link) => SPEC_FIELDS.map((field) => link[field]))].flatMap((spec) =>
    spec === undefined ? [] : partsOf(spec, files),
  );
}

/** That of the first in a chain. */
export const nameOf = (spec: Spec): string => parseSpec(partsOf(spec)[0]).name;

export const textOf = (spec: Spec): string => (typeof spec === "string" ? spec : formatSpec(parseSpec(spec)));

export const usesOwnCode = ({ question, drafts, own }: Setup): boolean =>
  specsOf(drafts[question]).some((spec) => own.names.includes(nameOf(spec)));

/** By the names that the specs give them. */
export function filesInUse({ question, drafts, files }: Setup): Setup["files"] {
  const paths = specsOf(drafts[question], files).map((spec) => String(parseSpec(spec).given.file ?? ""));
  return Object.fromEntries(
    paths.flatMap((path) => {
      const name = droppedName(path, files);
      return name === undefined ? [] : [[path, files[name]]];
    }),
  );
}

const checksums = new WeakMap<Uint8Array, number>();

/** A text that changes whenever a file does. */
export function fingerprintOf(files: Setup["files"]): string {
  for (const bytes of Object.values(files))
    if (!checksums.has(bytes))
      checksums.set(
        bytes,
        bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 16777619), bytes.length),
      );
  return JSON.stringify(Object.entries(files).map(([name, bytes]) => [name, checksums.get(bytes)]));
}

/** The link whose codes a new one starts from. */
export const firstConcatenation = ({ links }: Draft): LinkSpec => links.find((link) => !link.code) ?? {};

/** Checks values from a form or from a link, as those of an experiment file are checked. */
export function checkDraft(draft: unknown): Experiment {
  const { plugins: _, ...experiment } = checkExperiment(draft);
  specsOf(experiment).forEach(nameOf);
  return experiment;
}
