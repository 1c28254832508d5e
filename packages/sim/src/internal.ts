// What the cluster package, the report package, the command line and the benchmark use. None of it is covered by the
// promise that programs keep working, so those packages depend on an exact version of this one.
export type { Stage } from "./batch/chain.js";
export { Engine } from "./engine/engine.js";
export { PeriodCodec } from "./engine/period-codec.js";
export type { Batches, Task, TaskResult } from "./engine/task.js";
export { STREAM_VERSION } from "./link/batching.js";
export type { Blueprint } from "./link/blueprint.js";
export { type BuiltConcatenation, type BuiltLink, buildLink } from "./link/build.js";
export { CodeBuilder } from "./link/codes.js";
export { partsOf } from "./link/describe.js";
export { hardLlrFor } from "./link/hard-llr.js";
export { PluginSet, type PluginStamp } from "./plugins/plugin-set.js";
export { Counting } from "./probes/counting.js";
export { Coupling, type CouplingColumn } from "./probes/coupling.js";
export { mergeResults } from "./results/merge.js";
export { byQuality, nameOfPlace, valueAt } from "./results/point.js";
export { MAX_RESULTS_BYTES, parseResults } from "./results/read.js";
export { resultsSchema } from "./results/schema.js";
export { nameOfTarget, targetOf } from "./results/target.js";
export { formatResults } from "./results/write.js";
export { type BackendHost, createBackend, type Executor, openBackend } from "./run/executor.js";
export { checkLimits, checkThreads } from "./run/limits.js";
export { threadExecutor } from "./run/local.js";
export { planCurves } from "./run/plan.js";
export { hasSweep } from "./run/sweep.js";
export { binomialInterval } from "./statistics/intervals.js";
