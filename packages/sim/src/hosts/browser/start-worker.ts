import type { WorkerListener, WorkerPort } from "../../schedule/threads.js";

/** `url` is a module that runs worker.ts. */
export function startWorkerAt(url: string, { onReply, onCrash }: WorkerListener): WorkerPort {
  const worker = new Worker(url, { type: "module" });
  worker.addEventListener("message", ({ data }) => onReply(data));
  worker.addEventListener("error", ({ message }) => onCrash(new Error(message ?? "it could not start")));
  return { post: (request) => worker.postMessage(request), terminate: () => worker.terminate() };
}
