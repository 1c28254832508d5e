export type { RedisAddress } from "./connection.js";
export { redisBackend } from "./coordinator.js";
export { runWorker, type WorkerOptions } from "./worker.js";
