export { type CompareOptions, compare } from "./compare.js";
export type { LinkSpec, Range, Sweep } from "./link/spec.js";
export type { PluginSource } from "./plugins/plugin-set.js";
export { mergeResults } from "./results/merge.js";
export { readResults } from "./results/read.js";
export type {
  Curve,
  LinkDescription,
  Place,
  Point,
  Results,
  Segment,
  Shard,
  Totals,
  Verdict,
} from "./results/types.js";
export type { Progress } from "./run/campaign.js";
export type { Backend } from "./run/executor.js";
export type { RunLimits } from "./run/limits.js";
export { RunError } from "./run/supervise.js";
