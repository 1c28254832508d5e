import { dirname } from "node:path";
import { InputError } from "@polarweave/core";
import { compare, type LinkSpec, RunError, type Shard, type Sweep } from "@polarweave/sim";
import { loadCluster, redisAddress } from "../cluster.js";
import { filesOf, hasSweep, type LinkFlags, linksOf } from "../experiment/links.js";
import { presetNamed } from "../experiment/presets.js";
import type { Experiment } from "../experiment/schema.js";
import { interruption } from "../interrupt.js";
import { attemptAll, checkOutputs } from "../output/files.js";
import { progressDisplay } from "../output/progress.js";
import { type ReportFlags, report } from "../output/report.js";
import { say } from "../output/terminal.js";
import { chooseAxis } from "../plots/series.js";
import { locatePlugin, pluginModules } from "../plugin-modules.js";

interface CompareFlags extends LinkFlags, ReportFlags {
  preset?: string;
  plugin?: string[];
  minErrors?: number;
  maxFrames?: number;
  maxTime?: number;
  targetBer?: number;
  seed?: number;
  threads?: number;
  shard?: Shard;
  redis?: string | true;
  out?: string;
}

async function chooseExperiment(file: string | undefined, preset: string | undefined): Promise<Partial<Experiment>> {
  if (file === undefined) return preset === undefined ? {} : presetNamed(preset);
  if (preset !== undefined) throw new InputError("Give an experiment file or --preset, not both.");
  if (/^rediss?:/.test(file)) throw new InputError("A Redis URL goes after --redis.");
  return (await import("../experiment/read.js")).readExperiment(file);
}

/** The axes that a link's points will have, with the swept one first. */
function axesOf(link: LinkSpec, shared: Sweep): ("esn0" | "ebn0" | "p")[] {
  const { ebn0, p } = hasSweep(link) ? link : shared;
  if (p !== undefined) return ["p"];
  return ebn0 === undefined ? ["esn0", "ebn0"] : ["ebn0", "esn0"];
}

export async function runCompare(file: string | undefined, flags: CompareFlags): Promise<void> {
  const { signal, arm } = interruption();
  const experiment = await chooseExperiment(file, flags.preset);
  const directory = file === undefined ? undefined : dirname(file);
  const links = linksOf(
    experiment.links?.map((link) => ({ ...link, directory })),
    flags,
  );
  checkOutputs({ out: flags.out, csv: flags.csv, plot: flags.plot }, [
    file,
    ...(flags.plugin ?? []),
    ...links.flatMap(filesOf),
  ]);
  const x = flags.plot
    ? chooseAxis(
        links.map((link) => axesOf(link, experiment)),
        flags.x,
      )
    : undefined;
  const ownPlugins = await Promise.all((experiment.plugins ?? []).map((name) => locatePlugin(name, directory)));
  const maxSeconds = flags.maxTime ?? experiment.maxTime;
  const display = await progressDisplay(maxSeconds);

  const outcome = await compare({
    plugins: [...(await pluginModules(flags.plugin)), ...ownPlugins],
    links,
    channel: experiment.channel ?? "awgn",
    esn0: experiment.esn0,
    ebn0: experiment.ebn0,
    p: experiment.p,
    minErrors: flags.minErrors ?? experiment.minErrors,
    maxFrames: flags.maxFrames ?? experiment.maxFrames,
    maxSeconds,
    targetBer: flags.targetBer ?? experiment.targetBer,
    seed: flags.seed ?? experiment.seed,
    shard: flags.shard,
    threads: flags.threads,
    backend: flags.redis === undefined ? undefined : (await loadCluster()).redisBackend(redisAddress(flags.redis)),
    out: flags.out,
    signal,
    onProgress(progress) {
      arm();
      display.update(progress);
    },
    onNotice: display.notice,
  }).catch((error) => {
    if (error instanceof RunError) return error;
    throw error;
  });
  display.clear();

  const results = outcome instanceof RunError ? outcome.results : outcome;
  const hasCounts = results.curves.some(({ points }) => points.length > 0);
  const shown = { ...flags, x, title: flags.title ?? experiment.title, plot: hasCounts ? flags.plot : undefined };
  await attemptAll(
    () => outcome instanceof RunError && Promise.reject(outcome),
    () => (hasCounts || !(outcome instanceof RunError)) && report(results, shown),
  );
  if (!hasCounts && flags.plot) say(`${flags.plot} was not written, since nothing has been counted.`);
  if (signal.aborted)
    say(
      `Interrupted. ${flags.out ? "Run the same command again to continue." : "With --out FILE, a run can be continued."}`,
    );
  else if (!hasCounts && flags.shard && maxSeconds === undefined)
    say("This shard has no batches: there are more shards than --max-frames fills.");
}
