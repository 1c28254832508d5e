import { messageOf } from "@polarweave/core/internal";
import { catalogueOf } from "@polarweave/report/lite";
import builtIns from "./built-ins.js";
import { lineOf } from "./own-module.js";
import type { Reply, Request, Tasks } from "./protocol.js";

const stopping = new AbortController();

// The simulator is much of the page's size, so it loads when it is first needed.
const tasks: Tasks = {
  catalogue: async () => catalogueOf(builtIns),
  inspect: async (request) => (await import("./inspect.js")).inspect(request),
  read: async (request) => (await import("./read.js")).read(request),
  run: async (request) => (await import("./run.js")).run(request, stopping.signal),
};

addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  if ("stop" in data) return stopping.abort();
  const reply: Reply = await tasks[data.task](data.input as never).then(
    (output) => ({ output }),
    (error) => ({ failure: { message: messageOf(error), line: lineOf(error) } }),
  );
  postMessage(reply);
});
