// The exports of node/index.ts, which documents them, on the browser's host. What simulates loads when it is first called.

import { InputError } from "@polarweave/core";
import type { CompareOptions } from "../../api/compare.js";
import type { Coupling, CouplingOptions } from "../../api/coupling.js";
import type { Design, DesignOptions } from "../../api/design.js";
import type { Distance, DistanceOptions } from "../../api/distance.js";
import type { ExitChart, ExitChartOptions } from "../../api/exit-chart.js";
import { fitHistogramOn, type HistogramFitOptions } from "../../api/fit.js";
import type { FrontierOptions } from "../../api/frontier.js";
import { type LinkBuilder, linkBuilderOn } from "../../api/link-builder.js";
import { saveResultsOn } from "../../api/save-results.js";
import type { PluginOptions } from "../../api/session.js";
import type { HistogramFit } from "../../fit/histogram/fit-histogram.js";
import type { Frontier } from "../../frontier/types.js";
import type { Results } from "../../generated/result-types.js";
import { browserHost } from "./host.js";
import { readStorage } from "./storage.js";

export * from "../../api/exports.js";

export async function compare(options: CompareOptions): Promise<Results> {
  return (await import("../../api/compare.js")).compareOn(browserHost, options);
}

export async function frontier(options: FrontierOptions): Promise<Frontier> {
  return (await import("../../api/frontier.js")).frontierOn(browserHost, options);
}

export async function distance(options: DistanceOptions): Promise<Distance> {
  return (await import("../../api/distance.js")).distanceOn(browserHost, options);
}

export async function design(options: DesignOptions): Promise<Design> {
  return (await import("../../api/design.js")).designOn(browserHost, options);
}

export async function exitChart(options: ExitChartOptions): Promise<ExitChart> {
  return (await import("../../api/exit-chart.js")).exitChartOn(browserHost, options);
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

export async function coupling(options: CouplingOptions): Promise<Coupling> {
  return (await import("../../api/coupling.js")).couplingOn(browserHost, options);
}

export function createLinkBuilder(options: PluginOptions): Promise<LinkBuilder> {
  return linkBuilderOn(browserHost, options);
}
