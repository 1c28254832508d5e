// What a worker does, on any host. It shares no memory with the caller.

import { messageOf, Registry } from "@polarweave/core/internal";
import { importPlugins } from "../plugins/load.js";
import type { Reply, Request } from "../schedule/task.js";
import { TaskRunner } from "./task-runner.js";

/** Returns the handler of a worker's requests. Each must be answered before the next is made. */
export function serve(importDefault: (url: string) => Promise<unknown>): (request: Request) => Promise<Reply> {
  const plugins = new Registry();
  const runner = new TaskRunner<number>(plugins);
  const answer = async (request: Request): Promise<Reply> => {
    if ("urls" in request) {
      for (const url of request.urls)
        for (const plugin of await importPlugins(importDefault(url), url)) plugins.add(plugin, url);
      return { isReady: true };
    }
    const { key, batches, blueprint = runner.recall(key) } = request;
    return blueprint ? { result: await runner.run(key, { ...batches, blueprint }) } : { needsBlueprint: true };
  };
  return (request) => answer(request).catch((error) => ({ failure: messageOf(error), stack: error?.stack }));
}
