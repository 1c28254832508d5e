import { mergeResults, nameOfPlace, type Results, readResults, saveResults } from "@polarweave/sim";
import { checkFigure } from "../output/figure.js";
import { attemptAll, checkOutputs } from "../output/files.js";
import { type ReportFlags, report } from "../output/report.js";
import { say } from "../output/terminal.js";

function reportMissingShards({ curves }: Results): void {
  for (const { label, points } of curves) {
    const places = new Map<string, string[]>();
    for (const point of points) {
      const shards = point.missingShards
        ?.map(({ index, count, seed }) => `${index}/${count} (seed ${seed})`)
        .join(", ");
      if (shards) places.set(shards, [...(places.get(shards) ?? []), nameOfPlace(point)]);
    }
    for (const [shards, where] of places) {
      say(
        `${label}: shards missing or unfinished at ${where.length === points.length ? "every point" : where.join(", ")}: ${shards}`,
      );
    }
  }
}

export async function runMerge(paths: string[], flags: ReportFlags & { out: string }): Promise<void> {
  checkOutputs({ csv: flags.csv, plot: flags.plot }, paths, true);
  checkOutputs({ out: flags.out, csv: flags.csv, plot: flags.plot }, [], true);
  checkFigure(flags);
  let merged = mergeResults(paths.map((path) => readResults(path, say)));
  const save = async (): Promise<void> => {
    merged = await saveResults(flags.out, merged, say);
    say(`Wrote ${flags.out}`);
  };
  await attemptAll(
    save,
    () => report(merged, flags),
    () => reportMissingShards(merged),
  );
}
