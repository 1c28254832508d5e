// What the cluster package, the command line and the benchmark use. None of it is covered by the promise that
// programs keep working, so those packages depend on an exact version of this one.
export { STREAM_VERSION } from "./engine/batching.js";
export { Engine } from "./engine/engine.js";
export type { Stage } from "./engine/hop.js";
export type { Task, TaskResult } from "./engine/task.js";
export { causeOf, checkWritable, readInput, replaceFile } from "./files.js";
export { type PackedBlueprint, shareBytes, unpack } from "./link/blueprint.js";
export { type BuiltLink, buildLink } from "./link/build.js";
export { CodeBuilder } from "./link/codes.js";
export { PluginSet, type PluginStamp } from "./plugins/plugin-set.js";
export { nameOfPlace, valueAt } from "./results/point.js";
export { MAX_RESULTS_BYTES, parseResults, readStored } from "./results/read.js";
export { ResultsFile } from "./results/results-file.js";
export { resultsSchema } from "./results/schema.js";
export { type BackendHost, createBackend, type Executor, openBackend } from "./run/executor.js";
export { checkLimits, checkThreads } from "./run/limits.js";
export { threadExecutor } from "./run/local.js";
export { planCurves } from "./run/plan.js";
export { binomialInterval } from "./statistics/intervals.js";
export { byQuality } from "./statistics/verdict.js";
