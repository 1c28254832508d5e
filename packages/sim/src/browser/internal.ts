// What the page needs to run on a host of its own. None of it is covered by the promise that programs keep working.
export { compareOn } from "../compare.js";
export { readerOf } from "../conduct.js";
export { frontierOn } from "../frontier.js";
export type { Host } from "../host.js";
export { answerRequests } from "./answer-requests.js";
export { importDefault } from "./import-module.js";
export { startWorkerAt } from "./start-worker.js";
