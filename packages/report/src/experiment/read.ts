import { InputError } from "@polarweave/core";
import { decodeText, errorAt, messageOf, suggest } from "@polarweave/core/internal";
import { type Document, isNode, LineCounter, parseDocument } from "yaml";
import type { z } from "zod";
import { MAX_EXPERIMENT_BYTES } from "./options.js";
import { type Experiment, experimentSchema, linkSchema } from "./schema.js";

const nameOf = (path: readonly PropertyKey[]): string =>
  path.map((key, i) => (typeof key === "number" ? `[${key}]` : `${i > 0 ? "." : ""}${String(key)}`)).join("");

function explain(issue: z.core.$ZodIssue, document: Document, lines: LineCounter): InputError {
  const isUnknownKey = issue.code === "unrecognized_keys";
  const path = isUnknownKey ? [...issue.path, issue.keys[0]] : issue.path;
  const known = Object.keys((issue.path.length === 0 ? experimentSchema : linkSchema).shape).filter(
    (key) => key !== "$schema",
  );
  const advice = (key: string): string =>
    key.includes("=") ? "Within { }, put a spec in quotes." : suggest(key, known);
  const cause = isUnknownKey
    ? `there is no such key. ${advice(issue.keys[0])}`
    : `${issue.message.replace(/^Invalid \w+: /, "")}.`;
  const node = document.getIn(path, true);
  const message = `${nameOf(path)}: ${cause}`;
  return isNode(node) && node.range ? errorAt(lines.linePos(node.range[0]).line, message) : new InputError(message);
}

function valuesOf(document: Document): unknown {
  try {
    // A key with no value counts as left out, unless it is the rest of a spec that a comma has cut off.
    return JSON.parse(
      JSON.stringify(document.toJS() ?? null),
      (key, value) => value ?? (key.includes("=") ? null : undefined),
    );
  } catch (error) {
    throw new InputError(`${messageOf(error)}.`);
  }
}

/** Reads the content of an experiment file, in YAML or JSON. `onNotice` hears if its code page had to be guessed. */
export function parseExperiment(content: string | Uint8Array, onNotice?: (message: string) => void): Experiment {
  // Editors allow whole-line // comments in JSON, and text pasted from a page may be indented with no-break spaces.
  const text = decodeText(content, MAX_EXPERIMENT_BYTES, onNotice)
    .replace(/^[ \t]*\/\//gm, "#")
    .replaceAll("\u00a0", " ");
  const lines = new LineCounter();
  // Always YAML 1.2: version 1.1 would read the range 1:1:3 in base 60, and the key n as false.
  const document = parseDocument(text.replace(/^%YAML .*/m, ""), {
    lineCounter: lines,
    prettyErrors: false,
    merge: true,
    logLevel: "error",
  });
  const [mistake] = document.errors;
  const cause =
    mistake?.code === "RESOURCE_EXHAUSTION" ? "its lists or mappings are nested too deeply" : mistake?.message;
  if (mistake) throw errorAt(lines.linePos(mistake.pos[0]).line, `${cause}.`);
  const values = valuesOf(document);
  if (typeof values !== "object" || values === null || Array.isArray(values)) {
    throw new InputError('an experiment is a mapping with a list under "links".');
  }
  if ("curves" in values)
    throw new InputError('this is a results file. Continue it with --out, or draw it with "polarweave plot".');
  const result = experimentSchema.safeParse(values);
  if (result.success) return result.data;
  const { issues } = result.error;
  const weight = (issue: z.core.$ZodIssue): number =>
    issue.path[0] === "format" ? 2 : Number(issue.code === "unrecognized_keys");
  throw explain(issues.toSorted((a, b) => weight(b) - weight(a))[0], document, lines);
}
