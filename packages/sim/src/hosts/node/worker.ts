// The entry of a worker thread, or of a process that stands in for one.

import { parentPort } from "node:worker_threads";
import type { Request } from "../../schedule/task.js";
import { serve } from "../../worker/serve.js";
import { importDefault } from "./import-module.js";

// What a plugin logs must not get into the caller's results on stdout.
globalThis.console = new console.Console(process.stderr);

const answer = serve(importDefault);
if (parentPort) parentPort.on("message", async (request: Request) => parentPort?.postMessage(await answer(request)));
else {
  process.on("message", async (request: Request) => process.send?.(await answer(request)));
  // Ctrl-C reaches the whole group of processes, but when to stop is for the caller to say.
  process
    .on("SIGINT", () => {})
    .on("SIGTERM", () => {})
    .on("disconnect", () => process.exit());
}
