// The exports of node/index.ts, which documents them, on the browser's host.
import { InputError } from "@polarweave/core";
import { type CompareOptions, compareOn } from "../compare.js";
import { type ExitChart, type ExitChartOptions, exitChartOn } from "../exit-chart.js";
import type { Frontier } from "../frontier/types.js";
import { type FrontierOptions, frontierOn } from "../frontier.js";
import type { Results } from "../results/types.js";
import { browserHost } from "./host.js";
import { readStorage } from "./storage.js";

export * from "../exports.js";

export function compare(options: CompareOptions): Promise<Results> {
  return compareOn(browserHost, options);
}

export function frontier(options: FrontierOptions): Promise<Frontier> {
  return frontierOn(browserHost, options);
}

export function exitChart(options: ExitChartOptions): Promise<ExitChart> {
  return exitChartOn(browserHost, options);
}

export function readResults(name: string): Results {
  const results = readStorage(name);
  if (!results) throw new InputError(`Cannot read ${name}: no results are stored under that name.`);
  return results;
}
