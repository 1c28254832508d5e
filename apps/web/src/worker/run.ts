import { progressLine, toCompareOptions, toFrontierOptions } from "@polarweave/report/lite";
import { compare, frontier, mergeResults, type Results, type RunOptions } from "@polarweave/sim";
import { compile } from "./own-module.js";
import { pluginOptions } from "./plugins.js";
import { type Tasks, tell } from "./protocol.js";

/** Results that cannot be pooled with newer ones are left out. */
function pooled(earlier: Results[]): Results | undefined {
  return earlier.reduce<Results | undefined>((newer, older) => {
    try {
      return newer ? mergeResults([newer, older]) : older;
    } catch {
      return newer;
    }
  }, undefined);
}

export async function run(
  { question, experiment, source, files, earlier }: Parameters<Tasks["run"]>[0],
  signal: AbortSignal,
): ReturnType<Tasks["run"]> {
  const deadline = performance.now() + 1000 * (experiment.maxTime ?? Infinity);
  let isCutShort = true;
  const options: RunOptions = {
    ...pluginOptions(files, source === undefined ? undefined : await compile(source)),
    from: pooled(earlier),
    signal,
    onProgress(progress) {
      isCutShort = !progress.isFinished;
      tell({ progress: progressLine(progress, deadline) });
    },
  };
  if (question === "compare") {
    const results = await compare({
      ...toCompareOptions(experiment),
      ...options,
      onResults: (results) => tell({ interim: { results } }),
    });
    return { results, isCutShort };
  }
  const found = await frontier({
    ...toFrontierOptions(experiment),
    ...options,
    onFrontier: (soFar) => tell({ interim: { results: soFar.results, frontier: soFar } }),
  });
  return { results: found.results, frontier: found, isCutShort };
}
