// What the cluster package uses, and tests and benchmarks. None of it is covered by the promise that programs keep
// working, so the cluster package depends on an exact version of this one.
export { builderFor } from "../../api/session.js";
export { bindLink } from "../../engine/bound-link.js";
export type { Step } from "../../engine/monitor.js";
export { valueAt } from "../../estimate/place.js";
export { STREAM_VERSION } from "../../link/batching.js";
export type { Blueprint } from "../../link/blueprint.js";
export { errorCounts } from "../../measure/errors.js";
export { checkThreads } from "../../options/limits.js";
export { planCurves } from "../../plan/plan.js";
export { PluginSet, type PluginStamp } from "../../plugins/plugin-set.js";
export { resultsSchema } from "../../results/schema.js";
export { type BackendHost, createBackend, type Executor, openBackend } from "../../schedule/executor.js";
export type { Batches, Task, TaskResult } from "../../schedule/task.js";
export { threadExecutor } from "../../schedule/threads.js";
export { nodeHost } from "./host.js";
