import { type CompareOptions, compareOn } from "../compare.js";
import { type ExitChart, type ExitChartOptions, exitChartOn } from "../exit-chart.js";
import type { Frontier } from "../frontier/types.js";
import { type FrontierOptions, frontierOn } from "../frontier.js";
import type { Results } from "../results/types.js";
import { nodeHost } from "./host.js";
import { readStored } from "./results-file.js";

export * from "../exports.js";

/**
 * Simulates each link at each point, or searches it for the target. Bad input throws an InputError before any work
 * starts, and a failure after that throws a RunError.
 *
 * @example
 * const { curves } = await compare({
 *   plugins: ["@polarweave/polar", "@polarweave/channels"].map((name) => import.meta.resolve(name)),
 *   links: [{ code: "polar:n=256,k=64" }],
 *   channel: "awgn",
 *   ebn0: "1:0.5:3",
 * });
 */
export function compare(options: CompareOptions): Promise<Results> {
  return compareOn(nodeHost, options);
}

/**
 * Searches interleavers and their sizes for the one that reaches the target on the worst channel, within a budget. It
 * fails as `compare` does.
 *
 * @example
 * const { best } = await frontier({
 *   plugins,
 *   links: [{ outer: "tanner", inner: "polar:n=256,k=64" }],
 *   channel: "awgn",
 *   maxLatency: 101,
 * });
 */
export function frontier(options: FrontierOptions): Promise<Frontier> {
  return frontierOn(nodeHost, options);
}

/** Measures the EXIT chart of a concatenation at one point, in the calling thread. */
export function exitChart(options: ExitChartOptions): Promise<ExitChart> {
  return exitChartOn(nodeHost, options);
}

/** Reads and checks a results file. Throws an InputError if it is not ours, is damaged or has a newer format. */
export function readResults(path: string): Results {
  return readStored(path);
}
