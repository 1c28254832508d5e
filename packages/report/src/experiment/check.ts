import { InputError } from "@polarweave/core";
import { errorAt, messageOf, suggest } from "@polarweave/core/internal";
import type { z } from "zod";
import { type Experiment, experimentSchema, linkSchema } from "./schema.js";

/** Where a value stands in its file. */
type LineOf = (path: readonly PropertyKey[]) => number | undefined;

const nameOf = (path: readonly PropertyKey[]): string =>
  path.map((key, i) => (typeof key === "number" ? `[${key}]` : `${i > 0 ? "." : ""}${String(key)}`)).join("");

function explain(issue: z.core.$ZodIssue, lineOf: LineOf): InputError {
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
  const [message, line] = [`${nameOf(path)}: ${cause}`, lineOf(path)];
  return line === undefined ? new InputError(message) : errorAt(line, message);
}

function valuesOf(given: () => unknown): unknown {
  try {
    // A key with no value counts as left out, unless it is the rest of a spec that a comma has cut off.
    return JSON.parse(JSON.stringify(given() ?? null), (key, value) => value ?? (key.includes("=") ? null : undefined));
  } catch (error) {
    throw new InputError(`${messageOf(error)}.`);
  }
}

export function checkValues(given: () => unknown, lineOf: LineOf): Experiment {
  const values = valuesOf(given);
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
  throw explain(issues.toSorted((a, b) => weight(b) - weight(a))[0], lineOf);
}

/** Checks an object as the content of an experiment file is checked. Numbers may be text. */
export const checkExperiment = (values: unknown): Experiment =>
  checkValues(
    () => values,
    () => undefined,
  );
