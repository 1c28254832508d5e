// The entry @polarweave/sim/threads, which loads quickly.
export { startThreads } from "./start-worker.js";
