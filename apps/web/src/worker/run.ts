import { progressLine, toCompareOptions, toFrontierOptions } from "@polarweave/report/internal";
import type { Frontier, Results, RunOptions } from "@polarweave/sim";
import { mergeResults } from "@polarweave/sim/internal";
import { compareOn, frontierOn, type Host } from "@polarweave/sim/internal/browser";
import { host, notify } from "./host.js";
import { BUILT_INS, compile } from "./own-module.js";
import { type Tasks, tell } from "./protocol.js";

/** Each new picture costs the simulation a little time. */
const SECONDS_BETWEEN_PICTURES = 0.8;

const stopping = new AbortController();

export const stop = (): void => stopping.abort();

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

export const run: Tasks["run"] = async ({ question, experiment, source, files, earlier }) => {
  let standing: ((results: Results) => Frontier) | undefined;
  const save = (results: Results): Results => {
    tell({ interim: { results, frontier: standing?.(results) } });
    return results;
  };
  const store = { stored: pooled(earlier), saveSeconds: SECONDS_BETWEEN_PICTURES, save, close() {} };
  const keeping: Host = { ...host, openResults: async () => store };
  const deadline = performance.now() + 1000 * (experiment.maxTime ?? Infinity);
  let isCutShort = true;
  const options: RunOptions = {
    plugins: [BUILT_INS, ...(source === undefined ? [] : [await compile(source)])],
    files,
    out: "the page",
    signal: stopping.signal,
    onProgress(progress) {
      isCutShort = progress.secondsLeft !== 0;
      tell({ progress: progressLine(progress, deadline) });
    },
    onNotice: notify,
  };
  if (question === "compare")
    return { results: await compareOn(keeping, { ...toCompareOptions(experiment), ...options }), isCutShort };
  const frontier = await frontierOn(keeping, { ...toFrontierOptions(experiment), ...options }, (given) => {
    standing = given;
  });
  return { results: frontier.results, frontier, isCutShort };
};
