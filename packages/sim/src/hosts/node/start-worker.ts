import { fork } from "node:child_process";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { Arena } from "@polarweave/core/internal";
import type { Reply } from "../../schedule/task.js";
import type { WorkerListener, WorkerPort } from "../../schedule/threads.js";
import { WORKER_ARGUMENTS } from "./program.js";

/** The build puts worker.ts beside this file. */
const ENTRY = new URL("./worker.js", import.meta.url);

let canReserve: boolean | undefined;

/** Under `ulimit -v` WebAssembly has no memory, unless Node was started with a flag that a thread cannot be given. */
function hasRoomForWebAssembly(): boolean {
  try {
    canReserve ??= Boolean(new Arena());
  } catch {
    canReserve = false;
  }
  return canReserve;
}

const createThread = (): Worker =>
  new Worker(ENTRY, {
    // Flags of the calling process, such as --input-type, can keep a thread from starting.
    execArgv: [],
    argv: WORKER_ARGUMENTS,
    // By default each thread reserves half a gigabyte of addresses for compiled code.
    resourceLimits: { codeRangeSizeMb: 32 },
  });

const waiting = new Set<Worker>();

/** Starts threads for a run that is about to be made, so that they load while the caller does. They keep the process alive until a run has used them. */
export function startThreads(threads: number = availableParallelism() - 1): void {
  for (let i = 0; i < Math.min(threads, availableParallelism()) && hasRoomForWebAssembly(); i++) {
    const thread = createThread();
    waiting.add(thread.on("error", () => waiting.delete(thread)));
  }
}

function startThread({ onReply, onCrash }: WorkerListener): WorkerPort {
  const [thread = createThread()] = waiting;
  waiting.delete(thread);
  thread
    .on("message", onReply)
    .on("error", onCrash)
    .on("exit", (code) => onCrash(new Error(`it exited with code: ${code}`)));
  return { post: (request) => thread.postMessage(request), terminate: () => thread.terminate() };
}

function startProcess({ onReply, onCrash }: WorkerListener): WorkerPort {
  const child = fork(ENTRY, WORKER_ARGUMENTS, { execArgv: ["--disable-wasm-trap-handler"], serialization: "advanced" });
  child.on("message", (reply) => onReply(reply as Reply));
  child.on("error", onCrash).on("exit", (code, signal) => onCrash(new Error(`it exited with code: ${code ?? signal}`)));
  return { post: (request) => child.send(request), terminate: () => child.kill("SIGKILL") };
}

export function startWorker(listener: WorkerListener): WorkerPort {
  return hasRoomForWebAssembly() ? startThread(listener) : startProcess(listener);
}
