// The wall-clock time of commands that have next to nothing to do.
import { join } from "node:path";
import { inBench, median, outputOf } from "./measure.js";

const COMMANDS = ["--help", "compare --code polar:n=16,k=8 --ebn0 1", "compare --interleaver cbi --esn0 -5"];
const STARTS = 21;

function secondsOf(checkout: string, command: string): number {
  const start = performance.now();
  outputOf(process.execPath, [join(checkout, "apps/cli/bin/polarweave.js"), ...command.split(" ")]);
  return (performance.now() - start) / 1000;
}

export async function benchStartUp(): Promise<void> {
  const checkouts = [inBench(".."), process.env.POLARWEAVE_BASELINE ?? []].flat();
  for (const command of COMMANDS) {
    const runs = Array.from({ length: STARTS }, () => checkouts.map((checkout) => secondsOf(checkout, command)));
    const [ours, baseline] = checkouts.map((_, i) => median(runs.map((run) => run[i])).toFixed(3));
    console.log(
      `${command}: ${ours} s${baseline ? `, and the baseline ${baseline} s` : ""}, the median of ${STARTS} starts`,
    );
  }
}
