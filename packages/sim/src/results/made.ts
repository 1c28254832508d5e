// How the records of what made results add up, as the results do.

import { groupBy } from "../estimate/group-by.js";
import type { Made, Results, RunRecord, Shard } from "../generated/result-types.js";
import { WHOLE } from "../options/limits.js";
import { sortKeys } from "../plugins/digest.js";

/** The runs that made some results, the latest first. There are none if the results lack `made`. */
export function runsOf({ made }: Pick<Results, "made">): RunRecord[] {
  if (!made) return [];
  const { earlier = [], partial: _, ...latest } = made;
  return [latest, ...earlier];
}

export function madeOf([latest, ...earlier]: readonly RunRecord[], isPartial?: boolean): Made {
  return { ...latest, ...(earlier.length > 0 && { earlier }), ...(isPartial && { partial: true }) };
}

function joinShards(shards: readonly Shard[]): Shard[] {
  const sets = groupBy(shards, ({ count }) => count).map((set) =>
    groupBy(set, ({ index }) => index).map(([shard]) => shard),
  );
  if (sets.some((set) => set.length === set[0].count)) return [WHOLE];
  return sets.flat().sort((a, b) => a.count - b.count || a.index - b.index);
}

/** Runs are one if they differ only in their shards, or in where their plugins lay. */
const keyOf = ({ versions, command, experiment, shards, floors, files, plugins }: RunRecord): string =>
  JSON.stringify(
    [
      ...[versions, command, experiment, shards !== undefined, floors, files],
      plugins.map((plugin) => plugin.files.map(({ sha256 }) => sha256)),
    ],
    sortKeys,
  );

function joinRuns(same: RunRecord[]): RunRecord {
  const { continues: _, ...run } = same[0];
  return {
    ...run,
    ...(run.shards && { shards: joinShards(same.flatMap(({ shards = [] }) => shards)) }),
    ids: [...new Set(same.flatMap(({ ids }) => ids))],
    ...(same.every(({ continues }) => continues) && { continues: true }),
  };
}

/** The first results count as the latest. */
export function mergeMade(all: readonly Pick<Results, "made" | "curves">[]): Made | undefined {
  const runs = groupBy(all.flatMap(runsOf), keyOf).map(joinRuns);
  const isPartial = all.some(({ made, curves }) => (made ? made.partial : curves.length > 0));
  return runs.length > 0 ? madeOf(runs, isPartial) : undefined;
}
