// What the package exports on every host. Each host's index.ts adds the functions that need it.
export type { Merit } from "../design/designer.js";
export type { Spectrum } from "../distance/spectrum.js";
export { floorAt } from "../estimate/floor.js";
export { binomialInterval } from "../estimate/intervals.js";
export { byQuality, nameOfPlace } from "../estimate/place.js";
export { nameOfTarget, type Target, targetOf } from "../estimate/target.js";
export type { MarkovModel } from "../fit/chain.js";
export type { HistogramFit, WordCounts } from "../fit/histogram/fit-histogram.js";
export { parseHistogram } from "../fit/histogram/read.js";
export type { FitBin } from "../fit/trace/agreement.js";
export { fitTrace, type TraceFit, type TraceFitOptions } from "../fit/trace/fit-trace.js";
export type { ErrorTrace } from "../fit/trace/gaps.js";
export type { Candidate, Entry, Frontier } from "../frontier/types.js";
export type { Budget, LimitOptions, LinkSpec, RunSettings, TargetOptions } from "../generated/option-types.js";
export type {
  Curve,
  FileRecord,
  Floor,
  LinkDescription,
  Made,
  Place,
  Point,
  Prediction,
  Results,
  RunRecord,
  Search,
  Segment,
  Shard,
  SpectrumLine,
  Totals,
  Verdict,
} from "../generated/result-types.js";
export { labelOfPath, valueAtPath, withValueAtPath } from "../link/paths.js";
export type { Range, Sweep } from "../link/sweep.js";
export type { RunLimits } from "../options/limits.js";
export { labelsOf } from "../plan/describe.js";
export { parseRange } from "../plan/range.js";
export type { PluginModule, PluginSource } from "../plugins/plugin-set.js";
export { runsOf } from "../results/made.js";
export { movePaths } from "../results/made-paths.js";
export { mergeResults } from "../results/merge.js";
export { MAX_RESULTS_BYTES, parseResults } from "../results/read.js";
export { formatResults } from "../results/write.js";
export type { Progress } from "../run/run.js";
export { RunError } from "../run/supervise.js";
export type { Backend } from "../schedule/executor.js";
export type { CompareOptions } from "./compare.js";
export type { Coupling, CouplingColumn, CouplingOptions } from "./coupling.js";
export type { Design, DesignOptions } from "./design.js";
export type { Distance, DistanceOptions } from "./distance.js";
export type { ExitChart, ExitChartOptions, ExitPoint } from "./exit-chart.js";
export type { HistogramFitOptions } from "./fit.js";
export type { FrontierOptions } from "./frontier.js";
export type { LinkBuilder, PreparedLink } from "./link-builder.js";
export type { PointOptions } from "./measure-point.js";
export type { RunOptions } from "./run-curves.js";
export type { PluginOptions, WorkOptions } from "./session.js";
