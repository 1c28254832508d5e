// All that a user chooses. It is plain data, so it can be stored, shared and sent to a worker.
import { InputError, type Spec } from "@polarweave/core";
import { messageOf, parseSpec } from "@polarweave/core/internal";
import { type Experiment, parseExperiment } from "@polarweave/report";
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

export function specsOf({ links, channel }: Draft): Spec[] {
  return [channel, ...links.flatMap((link) => SPEC_FIELDS.map((field) => link[field]))].filter(
    (spec) => spec !== undefined,
  );
}

export const nameOf = (spec: Spec): string => parseSpec(spec).name;

export const usesOwnCode = ({ question, drafts, own }: Setup): boolean =>
  specsOf(drafts[question]).some((spec) => own.names.includes(nameOf(spec)));

/** By the names that the specs give them. A dropped file has no folder, so one in a name is passed over. */
export function filesInUse({ question, drafts, files }: Setup): Setup["files"] {
  const paths = specsOf(drafts[question]).map((spec) => String(parseSpec(spec).given.file ?? ""));
  return Object.fromEntries(
    paths.flatMap((path) => {
      const name = [path, path.replace(/^.*[/\\]/, "")].find((guess) => Object.hasOwn(files, guess));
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
  try {
    const { plugins: _, ...experiment } = parseExperiment(JSON.stringify(draft ?? null));
    specsOf(experiment).forEach(nameOf);
    return experiment;
  } catch (error) {
    throw new InputError(messageOf(error).replace(/^line 1: /, ""));
  }
}
