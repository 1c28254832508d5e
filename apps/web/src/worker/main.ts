import { messageOf } from "@polarweave/core/internal";
import { catalogueOf } from "@polarweave/report";
import builtIns from "./built-ins.js";
import { inspect } from "./inspect.js";
import { lineOf } from "./own-module.js";
import type { Reply, Request, Tasks } from "./protocol.js";
import { read } from "./read.js";
import { run, stop } from "./run.js";

const tasks: Tasks = { catalogue: async () => catalogueOf(builtIns), inspect, read, run };

addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  if ("stop" in data) return stop();
  const reply: Reply = await tasks[data.task](data.input as never).then(
    (output) => ({ output }),
    (error) => ({ failure: { message: messageOf(error), line: lineOf(error) } }),
  );
  postMessage(reply);
});
