// Writes down what makes a run's results. Only what is named here is kept, so nothing of a cluster's address is.

import type { Spec } from "@polarweave/core";
import { groupBy } from "../estimate/group-by.js";
import type { LinkSpec } from "../generated/option-types.js";
import type { Results, RunRecord, Shard } from "../generated/result-types.js";
import { VERSION } from "../generated/version.js";
import type { Sweep } from "../link/sweep.js";
import { RUN_OPTIONS } from "../options/run-options.js";
import type { PartBuilder } from "../plan/part-builder.js";
import { sha256Of, sortKeys } from "../plugins/digest.js";
import { madeOf, mergeMade, runsOf } from "../results/made.js";
import { mapTexts, moveFilesOf, withoutAbsolutePath } from "../results/made-paths.js";
import type { Host } from "./host.js";

/** The options of a call that its record holds, besides those in the table of run options. */
export interface Recorded extends Sweep {
  command: "compare" | "frontier" | "design";
  links: readonly LinkSpec[];
  channel?: Spec;
  seed?: number;
  shard?: Shard;
  floors?: boolean;
  /** Those that only this command has. */
  settings?: object;
  made?: { title?: string; versions?: Record<string, string> };
}

/** For a plugin's option that names something which the plugin fetches itself, and for labels. */
const withoutSecrets = (text: string): string => withoutAbsolutePath(text).replace(/(?<=:\/\/)[^\s/]*@/g, "");

function experimentOf(host: Host, builder: PartBuilder, options: Recorded): RunRecord["experiment"] {
  const { esn0, ebn0, p, seed = 1 } = options;
  const links = options.links.map(({ directory, channel = options.channel, ...link }) => {
    const read = [...builder.filesRead.values()].filter((file) => file.directory === directory);
    return moveFilesOf({ ...link, channel }, new Map(read.map(({ path }) => [path, host.pathTo(path, directory)])));
  });
  const given = RUN_OPTIONS.map(({ name, libraryName = name }) => [name, Reflect.get(options, libraryName)]);
  const settings = Object.fromEntries(given.filter(([, value]) => value !== Infinity));
  const experiment = { title: options.made?.title, links, esn0, ebn0, p, ...settings, seed, ...options.settings };
  return mapTexts(experiment, withoutSecrets);
}

function pluginsOf(host: Host, { used, plugins }: PartBuilder): RunRecord["plugins"] {
  const own = [...used].filter(({ builtIn }) => !builtIn);
  return groupBy(own, (plugin) => plugins.urlOf(plugin) ?? "").map((module) => ({
    names: module.map(({ name }) => name),
    files: [...plugins.textsOf(module[0])].map(([url, text]) => ({
      path: host.pathTo(new URL(url)),
      sha256: sha256Of(text),
    })),
  }));
}

/** A run that finds all its results stored has made none of them, and leaves its file as it was. */
function addsNothing(results: Results, stored: Results): boolean {
  const periodsOf = ({ curves }: Results): number =>
    curves.flatMap(({ points }) => points).reduce((sum, { periods }) => sum + periods, 0);
  const textOf = ({ seed, targetBer, targetFer, designs, curves }: Results): string =>
    JSON.stringify([seed, targetBer, targetFer, designs, curves], sortKeys);
  return periodsOf(results) === periodsOf(stored) && textOf(results) === textOf(stored);
}

/** Call it once the links are planned. It returns a function that gives results their `made`. */
export function recorder(
  host: Host,
  builder: PartBuilder,
  options: Recorded,
  stored: Results | undefined,
): (results: Results) => Results {
  const { command, shard, floors } = options;
  const builtIns = [...builder.used].flatMap((plugin) => (plugin.builtIn && builder.plugins.urlOf(plugin)) || []);
  const files = [...builder.filesRead.values()].map(({ path, directory, sha256 }) => ({
    path: host.pathTo(path, directory),
    sha256,
  }));
  const run = {
    versions: {
      ...options.made?.versions,
      "@polarweave/sim": VERSION,
      ...host.versionsOf([...new Set(builtIns)].sort()),
    },
    command,
    experiment: experimentOf(host, builder, options),
    ...(shard && { shards: [{ index: shard.index, count: shard.count }] }),
    ...(floors && { floors }),
    files: groupBy(files, ({ path }) => path).map(([file]) => file),
    plugins: pluginsOf(host, builder),
  };
  return (results) => {
    const ids = new Set(results.curves.map(({ id }) => id));
    // Results hold the stored work on their own curves, and no other.
    const curves = stored?.curves.filter(({ id }) => ids.has(id)) ?? [];
    const own = {
      curves: results.curves,
      made: { ...run, ids: [...ids], ...(curves.length > 0 && { continues: true as const }) },
    };
    const earlier = runsOf(stored ?? {}).filter((other) => other.ids.some((id) => ids.has(id)));
    const made = earlier.length > 0 ? madeOf(earlier, stored?.made?.partial) : undefined;
    if (made && stored && addsNothing(results, { ...stored, curves })) return { ...results, made };
    return { ...results, made: mergeMade([own, { curves, made }]) };
  };
}
