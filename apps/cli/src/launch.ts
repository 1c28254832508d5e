// What the commands that simulate share: the plugins, the workers, progress, and Ctrl-C.
import type { Experiment } from "@polarweave/report";
import { type Progress, RunError, type RunOptions } from "@polarweave/sim";
import { version } from "../package.json";
import { loadCluster, redisAddress } from "./cluster.js";
import { interruption } from "./interrupt.js";
import { progressDisplay } from "./output/progress.js";
import { say } from "./output/terminal.js";
import { builtInsFor, pluginModules } from "./plugin-modules.js";

export interface RunFlags {
  plugin?: string[];
  threads?: number;
  redis?: string | true;
  out?: string;
}

/** How a run ended: with its result, or with an error that holds what had been counted. */
export interface Ending<Result> {
  outcome: Result | RunError;
  isInterrupted: boolean;
}

export async function launch<Result>(
  { plugins = [], links, maxTime, title }: Pick<Experiment, "plugins" | "links" | "maxTime" | "title">,
  flags: RunFlags,
  run: (options: RunOptions) => Promise<Result>,
  lineOf?: (progress: Progress) => string,
): Promise<Ending<Result>> {
  const { signal, arm } = interruption();
  const display = await progressDisplay(maxTime, lineOf);
  const outcome = await run({
    plugins:
      flags.plugin || plugins.length > 0 ? [...(await pluginModules(flags.plugin)), ...plugins] : builtInsFor(links),
    threads: flags.threads,
    backend: flags.redis === undefined ? undefined : (await loadCluster()).redisBackend(redisAddress(flags.redis)),
    out: flags.out,
    made: { title, versions: { polarweave: version } },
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
  return { outcome, isInterrupted: signal.aborted };
}

export function sayInterrupted({ out }: RunFlags): void {
  say(`Interrupted. ${out ? "Run the same command again to continue." : "With --out FILE, a run can be continued."}`);
}
