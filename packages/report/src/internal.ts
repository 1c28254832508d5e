// What Polarweave's own apps use, without the libraries for YAML and CSV, which take time to load. None of it is
// covered by the promise that programs keep working.
export { catalogueOf, type OptionInfo, type PluginEntry } from "./catalogue.js";
export { PAPER_INNER } from "./experiment/link-fields.js";
export { type LinkFlags, linksOf, withDefaults } from "./experiment/links.js";
export { MAX_EXPERIMENT_BYTES, toCompareOptions, toFrontierOptions } from "./experiment/options.js";
export { PRESET_NAMES, presetNamed } from "./experiment/presets.js";
export * from "./numbers.js";
export { correlationsPlot } from "./plots/correlations.js";
export { styleOf } from "./plots/curve-data.js";
export { bareCurvesPlot, curvesPlot, seriesPlot } from "./plots/curves.js";
export { exitChartPlot } from "./plots/exit-chart.js";
export { frontierPlot } from "./plots/frontier.js";
export { layoutPlot } from "./plots/layout.js";
export { chooseAxis, type PlotChoice, type Series, seriesIn } from "./plots/series.js";
export { progressLine } from "./progress.js";
export { couplingLines } from "./tables/coupling.js";
export { exitChartLines } from "./tables/exit-chart.js";
export { factLines } from "./tables/facts.js";
export { conclusionOf, frontierLines } from "./tables/frontier.js";
export { resultLines } from "./tables/results.js";
export { gain, range, remarksOn } from "./tables/verdict.js";
export { columns, plain } from "./text.js";
export { parseTrace, type TracePoint } from "./trace.js";
