// The runs that a results file records, as experiments that flags change.
import { statSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { InputError } from "@polarweave/core";
import { decodeText, within } from "@polarweave/core/internal";
import { readInput } from "@polarweave/core/internal/node";
import type { Experiment } from "@polarweave/report";
import { MAX_RESULTS_BYTES, type Results, type RunRecord, readResults, runsOf } from "@polarweave/sim";
import { type ExperimentFlags, experimentOf } from "../experiment.js";
import { checkOutputs } from "../output/files.js";
import { say } from "../output/terminal.js";
import { checkFile, checkPlugin } from "./inputs.js";

/** A recorded run, and its experiment with the flags applied. */
export interface RecordedRun {
  record: RunRecord;
  experiment: Experiment;
  isChanged: boolean;
}

/** Whatever its encoding and the order of its fields. A pipe can be read only once, and is left to be an experiment. */
function isResults(path: string): boolean {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return false;
  const text = within(path, () => decodeText(readInput(path, MAX_RESULTS_BYTES), MAX_RESULTS_BYTES));
  return /^\s*\{/.test(text) && /"curves"\s*:\s*\[/.test(text);
}

/** A file that was edited between two runs cannot be as both had it, so the later run has its way. */
function withoutSuperseded(file: string, records: RunRecord[]): RunRecord[] {
  const hashes = new Map<string, string>();
  return records.filter(({ files, plugins }) => {
    const inputs = [...files, ...plugins.flatMap((plugin) => plugin.files)];
    const edited = inputs.find(({ path, sha256 }) => (hashes.get(path) ?? sha256) !== sha256);
    if (edited) say(`${file} also holds a run with an earlier content of ${edited.path}. That is not run again.`);
    else for (const { path, sha256 } of inputs) hashes.set(path, sha256);
    return !edited;
  });
}

/** The results in a command's file, with the runs that can be repeated, the latest first. Nothing for any other file. */
export function recordsIn(file: string, flags: ExperimentFlags): { stored: Results; records: RunRecord[] } | undefined {
  if (!isResults(file)) return undefined;
  if (flags.preset !== undefined) throw new InputError("Give a results file or --preset, not both.");
  checkOutputs({ csv: flags.csv, plot: flags.plot }, [file]);
  const stored = readResults(file, say);
  const otherwise = `It still plots and merges, and the command that made it continues it with --out ${file}.`;
  if (!stored.made) {
    throw new InputError(
      `${file} is from an earlier release, and lacks the field "made" with its experiment and versions, so it cannot be run again. ${otherwise}`,
    );
  }
  const records = runsOf(stored).filter(({ command }) => command === "compare" || command === "frontier");
  if (records.length === 0)
    throw new InputError(`${file} was made by "${stored.made.command}", which cannot be run from it. ${otherwise}`);
  if (records.length < runsOf(stored).length) say(`${file} also holds a design. That is not run again.`);
  return { stored, records: withoutSuperseded(file, records) };
}

/** It is checked as an experiment file is, but any plugins that it lists are left out. */
async function parsed(file: string, { experiment }: RunRecord): Promise<Experiment> {
  const { parseExperiment } = await import("@polarweave/report");
  return within(`${file}: its experiment`, () =>
    parseExperiment(JSON.stringify({ ...experiment, plugins: undefined })),
  );
}

/** Refuses a run whose files or plugins are not as they were, unless the flags have replaced the parts that named them. */
export async function prepare(
  file: string,
  record: RunRecord,
  flags: ExperimentFlags,
  isOpen: boolean,
): Promise<RecordedRun> {
  const recorded = await parsed(file, record);
  const [original, experiment] = await Promise.all(
    [{}, flags].map((given) => experimentOf(undefined, given, isOpen, recorded)),
  );
  const names = ({ links }: Experiment, text: string): boolean =>
    JSON.stringify(links).includes(JSON.stringify(text).slice(1, -1));
  const isNeeded = (text: string): boolean => names(experiment, text) || !names(original, text);
  try {
    for (const input of record.files) if (isNeeded(input.path)) checkFile(input);
    for (const plugin of record.plugins) if (plugin.names.some(isNeeded)) await checkPlugin(plugin, flags.plugin);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`) : error;
  }
  return {
    record,
    experiment,
    isChanged: !isDeepStrictEqual({ ...original, title: "" }, { ...experiment, title: "" }),
  };
}
