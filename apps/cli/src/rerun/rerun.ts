// Runs a results file again: each run that it records, in their order.
import { existsSync } from "node:fs";
import { InputError } from "@polarweave/core";
import type { Experiment } from "@polarweave/report";
import { toCompareOptions, toFrontierOptions } from "@polarweave/report/lite";
import {
  type CompareOptions,
  compare,
  frontier,
  mergeResults,
  type Results,
  RunError,
  type Shard,
} from "@polarweave/sim";
import { hasSweep } from "@polarweave/sim/fields";
import type { ExperimentFlags } from "../experiment.js";
import { say } from "../output/terminal.js";
import { describeAgreement } from "./agreement.js";
import { prepare, type RecordedRun, recordsIn } from "./recorded.js";

type Flags = ExperimentFlags & { shard?: Shard };

export interface Rerun {
  /** The latest run's settings, with the links of all the runs. */
  experiment: Experiment;
  /** Stands in for the library's function, and takes from the options only how and where to work. */
  compare(options: CompareOptions): Promise<Results>;
}

/** A shard can neither search, nor predict, nor stop at a number of errors. So a flag that asks for one makes a plain run. */
function shardsOf({ record }: RecordedRun, flags: Flags): (Shard | undefined)[] {
  const isPlain = flags.minErrors ?? flags.precision ?? flags.predict ?? flags.method;
  return flags.shard || isPlain || !record.shards ? [flags.shard] : record.shards;
}

async function repeat(run: RecordedRun, options: CompareOptions, shard?: Shard, from?: Results): Promise<Results> {
  const { record, experiment } = run;
  const { plugins, threads, backend, out, signal, onProgress, onNotice } = options;
  const made = { ...options.made, title: experiment.title };
  const work = { plugins, threads, backend, out, signal, onProgress, onNotice, made, from };
  if (record.command === "frontier") return (await frontier({ ...toFrontierOptions(experiment), ...work })).results;
  return compare({ ...toCompareOptions(experiment), ...work, shard, floors: options.floors || record.floors });
}

/** The curves in the order of the file, without those of its runs that it never held. */
function pooled(parts: Results[], stored: Results, runs: RecordedRun[]): Results {
  const whole = parts.length === 1 ? parts[0] : mergeResults(parts.toReversed());
  const [held, known] = [stored.curves.map(({ id }) => id), new Set(runs.flatMap(({ record }) => record.ids))];
  if (parts.length === 1 || runs.some(({ isChanged }) => isChanged)) return whole;
  const rank = (id: string): number => (held.includes(id) ? held.indexOf(id) : held.length);
  const curves = whole.curves.filter(({ id }) => held.includes(id) || !known.has(id));
  // The gains in the verdicts are over the first curve, so they are worked out again.
  return mergeResults([{ ...whole, curves: curves.toSorted((a, b) => rank(a.id) - rank(b.id)) }]);
}

async function repeatAll(
  runs: RecordedRun[],
  stored: Results,
  options: CompareOptions,
  flags: Flags,
): Promise<Results> {
  const parts: Results[] = [];
  for (const run of runs) {
    const from = run.record.continues && parts.length > 0 ? mergeResults(parts.toReversed()) : undefined;
    for (const shard of shardsOf(run, flags)) {
      if (options.signal?.aborted && parts.length > 0) break;
      const results = await repeat(run, options, shard, from).catch((error) => {
        if (!(error instanceof RunError)) throw error;
        throw new RunError(error.message, pooled([...parts, error.results], stored, runs), { cause: error.cause });
      });
      parts.push(results);
    }
  }
  return pooled(parts, stored, runs);
}

function checkFlags(file: string, runs: RecordedRun[], flags: Flags): void {
  if (flags.shard && runs.some(({ record }) => record.command === "frontier"))
    throw new InputError(`${file} holds a frontier, which cannot be run in shards.`);
  const links = new Set(
    runs.map(({ experiment }) => JSON.stringify(experiment.links.map((link) => ({ ...link, esn0: 0, ebn0: 0, p: 0 })))),
  );
  if (flags.label && links.size > 1)
    throw new InputError(`${file} holds runs of different links, so --label cannot tell which curve it names.`);
}

/** Nothing if the file is not one of results. */
export async function rerunOf(file: string | undefined, flags: Flags): Promise<Rerun | undefined> {
  const found = file !== undefined && recordsIn(file, flags);
  if (!found) return undefined;
  const { stored, records } = found;
  const runs: RecordedRun[] = [];
  for (const record of records.toReversed())
    runs.push(await prepare(file, record, flags, record.command === "frontier"));
  checkFlags(file, runs, flags);
  if (stored.made?.partial)
    say(`${file} also holds work from an earlier release, which lacks "made". That is not run again.`);

  const isRepetition =
    !flags.shard && !runs.some(({ isChanged }) => isChanged) && !(flags.out && existsSync(flags.out));
  const links = runs.flatMap(({ experiment: { links, esn0, ebn0, p } }) =>
    links.map((link) => (hasSweep(link) ? link : { ...link, esn0, ebn0, p })),
  );
  return {
    experiment: { ...runs[runs.length - 1].experiment, esn0: undefined, ebn0: undefined, p: undefined, links },
    async compare(options) {
      const results = await repeatAll(runs, stored, options, flags);
      if (isRepetition && !options.signal?.aborted)
        options.onNotice?.(describeAgreement(file, stored, records, results));
      return results;
    },
  };
}

/** The latest frontier in a results file, or else its latest comparison, whose links are then searched. */
export async function frontierIn(file: string | undefined, flags: Flags): Promise<Experiment | undefined> {
  const found = file !== undefined && recordsIn(file, flags);
  if (!found) return undefined;
  const record = found.records.find(({ command }) => command === "frontier") ?? found.records[0];
  if (found.records.length > 1) say(`${file} holds several runs, and only its latest ${record.command} is taken.`);
  return (await prepare(file, record, flags, true)).experiment;
}
