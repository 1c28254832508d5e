// The experiment that a command runs: a file or a preset, if any, as the flags change it.
import { dirname } from "node:path";
import { InputError } from "@polarweave/core";
import { within } from "@polarweave/core/internal";
import { readInput } from "@polarweave/core/internal/node";
import type { Experiment } from "@polarweave/report";
import { type LinkFlags, linksOf, MAX_EXPERIMENT_BYTES, presetNamed } from "@polarweave/report/lite";
import type { RunSettings } from "@polarweave/sim";
import { hasSweep, RUN_OPTIONS } from "@polarweave/sim/fields";
import type { RunFlags } from "./launch.js";
import { anchored, filesOf } from "./link-files.js";
import { checkOutputs } from "./output/files.js";
import type { ReportFlags } from "./output/report.js";
import { say } from "./output/terminal.js";
import { locatePlugin } from "./plugin-modules.js";

export interface ExperimentFlags extends LinkFlags, ReportFlags, RunFlags, RunSettings {
  preset?: string;
}

async function load(file: string | undefined, preset: string | undefined): Promise<Partial<Experiment>> {
  if (file === undefined) return preset === undefined ? {} : presetNamed(preset);
  if (preset !== undefined) throw new InputError("Give an experiment file or --preset, not both.");
  if (/^rediss?:/.test(file)) throw new InputError("A Redis URL goes after --redis.");
  const [content, { parseExperiment }] = [readInput(file, MAX_EXPERIMENT_BYTES), await import("@polarweave/report")];
  return within(file, () => parseExperiment(content, (message) => say(`${file}: ${message}`)));
}

/** Also checks the outputs, and turns the experiment's plugins into URLs. `isOpen` is for a search of interleavers. */
export async function experimentOf(
  file: string | undefined,
  flags: ExperimentFlags,
  isOpen = false,
  recorded?: Experiment,
): Promise<Experiment> {
  const loaded = recorded ?? (await load(file, flags.preset));
  const directory = file === undefined ? undefined : dirname(file);
  const listed = loaded.links?.map((link) => ({ ...link, directory })) ?? (isOpen ? [{}] : undefined);
  const links = linksOf(listed, flags, directory === undefined ? undefined : anchored, isOpen, loaded);
  checkOutputs(
    { out: flags.out, csv: flags.csv, plot: flags.plot },
    [file, ...(flags.plugin ?? []), ...links.flatMap((link) => filesOf({ channel: loaded.channel, ...link }))],
    !isOpen,
  );
  const names = [...RUN_OPTIONS.map(({ name }) => name), "title" as const];
  const overrides = names.flatMap((name) => (flags[name] === undefined ? [] : [[name, flags[name]]]));
  return {
    ...loaded,
    ...((flags.targetBer ?? flags.targetFer) !== undefined && { targetBer: undefined, targetFer: undefined }),
    // A preset adds points to its own sweeps, and not to the user's.
    ...(flags.preset !== undefined && hasSweep(flags) && { precision: undefined }),
    ...Object.fromEntries(overrides),
    // The links have been varied already.
    vary: undefined,
    links,
    plugins: await Promise.all((loaded.plugins ?? []).map((name) => locatePlugin(name, directory))),
  };
}
