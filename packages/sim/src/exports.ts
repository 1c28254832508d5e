// What the package exports on every host. Each host's index.ts adds the functions that need it.
export type { CompareOptions } from "./compare.js";
export type { RunOptions } from "./conduct.js";
export type { ExitPoint } from "./engine/exit-bench.js";
export type { ExitChart, ExitChartOptions } from "./exit-chart.js";
export type { Budget, Candidate, Entry, Frontier } from "./frontier/types.js";
export type { FrontierOptions } from "./frontier.js";
export type { LinkDescription, LinkSpec } from "./generated/link-types.js";
export type { Range, Sweep } from "./link/sweep.js";
export type { PluginSource } from "./plugins/plugin-set.js";
export { mergeResults } from "./results/merge.js";
export type {
  Curve,
  Place,
  Point,
  Prediction,
  Results,
  Search,
  Segment,
  Shard,
  Totals,
  Verdict,
} from "./results/types.js";
export type { Progress } from "./run/campaign.js";
export type { Backend } from "./run/executor.js";
export type { RunLimits } from "./run/limits.js";
export { RunError } from "./run/supervise.js";
