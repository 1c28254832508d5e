export { resultsCsv } from "./csv.js";
export { toCompareOptions } from "./experiment/options.js";
export { presetNamed } from "./experiment/presets.js";
export { parseExperiment } from "./experiment/read.js";
export type { Experiment } from "./experiment/schema.js";
export { curvesPlot } from "./plots/curves.js";
export type { PlotChoice } from "./plots/series.js";
export { resultsTable } from "./tables/results.js";
