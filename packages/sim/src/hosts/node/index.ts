import { type CompareOptions, compareOn } from "../../api/compare.js";
import { type Coupling, type CouplingOptions, couplingOn } from "../../api/coupling.js";
import type { Design, DesignOptions } from "../../api/design.js";
import { type Distance, type DistanceOptions, distanceOn } from "../../api/distance.js";
import { type ExitChart, type ExitChartOptions, exitChartOn } from "../../api/exit-chart.js";
import { fitHistogramOn, type HistogramFitOptions } from "../../api/fit.js";
import { type FrontierOptions, frontierOn } from "../../api/frontier.js";
import { type LinkBuilder, linkBuilderOn } from "../../api/link-builder.js";
import { saveResultsOn } from "../../api/save-results.js";
import type { PluginOptions } from "../../api/session.js";
import type { HistogramFit } from "../../fit/histogram/fit-histogram.js";
import type { Frontier } from "../../frontier/types.js";
import type { Results } from "../../generated/result-types.js";
import { nodeHost } from "./host.js";
import { readStored } from "./results-file.js";

export * from "../../api/exports.js";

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

/**
 * Finds the light codewords of a linear code or link, exactly where its structure allows. A link that is not linear, or
 * is too large, throws an InputError.
 *
 * @example
 * const { spectrum, exact } = await distance({ plugins, link: { code: "tanner" }, maxWeight: 20 });
 */
export function distance(options: DistanceOptions): Promise<Distance> {
  return distanceOn(nodeHost, options);
}

/**
 * Makes a better interleaver or information set for a link, and measures what that gains. It fails as `compare` does.
 *
 * @example
 * const code = "conv:k=64,feedback=13,poly=15";
 * const link = { join: "parallel", outer: code, inner: code, interleaver: "qpp:f1=7,f2=16" };
 * const { link: better, after } = await design({ plugins, link, channel: "awgn", find: "interleaver", tries: 1000 });
 */
export async function design(options: DesignOptions): Promise<Design> {
  return (await import("../../api/design.js")).designOn(nodeHost, options);
}

/** Measures the EXIT chart of a concatenation at one point. */
export function exitChart(options: ExitChartOptions): Promise<ExitChart> {
  return exitChartOn(nodeHost, options);
}

/**
 * Fits a model for the `markov` channel to a switch's counts of words with 0, 1, 2 ... wrong symbols, and gives the
 * uncorrectable rate with its range over the models that fit. Bad input throws an InputError.
 *
 * @example
 * const { uncorrectable, interval } = await fitHistogram({ plugins, link: { code: "rs:standard=kp4" }, counts });
 */
export function fitHistogram(options: HistogramFitOptions): Promise<HistogramFit> {
  return fitHistogramOn(nodeHost, options);
}

/**
 * Reads and checks a results file. Throws an InputError if it is not ours, is damaged or has a newer format. The paths
 * in `made` then start from the working directory, as in all results that are not in a file.
 */
export function readResults(path: string, onNotice?: (message: string) => void): Results {
  return readStored(path, onNotice);
}

/** Adds results to those that a file holds, under its lock, and returns the whole. In a browser it is a name in local storage. */
export function saveResults(path: string, results: Results, onNotice?: (message: string) => void): Promise<Results> {
  return saveResultsOn(nodeHost, path, results, onNotice);
}

/** Measures how the bit errors of a polar code are coupled, at one point. */
export function coupling(options: CouplingOptions): Promise<Coupling> {
  return couplingOn(nodeHost, options);
}

/**
 * Loads plugins, to build links with: to inspect them, or to encode and decode.
 *
 * @example
 * const link = (await createLinkBuilder({ plugins })).link({ code: "rs:standard=ccsds" });
 * const [codeword] = link.encode([message]);
 */
export function createLinkBuilder(options: PluginOptions): Promise<LinkBuilder> {
  return linkBuilderOn(nodeHost, options);
}
