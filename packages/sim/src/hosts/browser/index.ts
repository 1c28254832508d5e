// The exports of node/index.ts, which documents them, on the browser's host.

import { InputError } from "@polarweave/core";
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
import { browserHost } from "./host.js";
import { readStorage } from "./storage.js";

export * from "../../api/exports.js";

export function compare(options: CompareOptions): Promise<Results> {
  return compareOn(browserHost, options);
}

export function frontier(options: FrontierOptions): Promise<Frontier> {
  return frontierOn(browserHost, options);
}

export function distance(options: DistanceOptions): Promise<Distance> {
  return distanceOn(browserHost, options);
}

export async function design(options: DesignOptions): Promise<Design> {
  return (await import("../../api/design.js")).designOn(browserHost, options);
}

export function exitChart(options: ExitChartOptions): Promise<ExitChart> {
  return exitChartOn(browserHost, options);
}

export function fitHistogram(options: HistogramFitOptions): Promise<HistogramFit> {
  return fitHistogramOn(browserHost, options);
}

export function readResults(name: string): Results {
  const results = readStorage(name);
  if (!results) throw new InputError(`Cannot read ${name}: no results are stored under that name.`);
  return results;
}

export function saveResults(path: string, results: Results, onNotice?: (message: string) => void): Promise<Results> {
  return saveResultsOn(browserHost, path, results, onNotice);
}

export function coupling(options: CouplingOptions): Promise<Coupling> {
  return couplingOn(browserHost, options);
}

export function createLinkBuilder(options: PluginOptions): Promise<LinkBuilder> {
  return linkBuilderOn(browserHost, options);
}
