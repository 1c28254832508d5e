import { InputError } from "@polarweave/core";
import type { Host } from "../../api/host.js";
import type { ModuleLoader } from "../../plugins/modules.js";
import { withoutAbsolutePath } from "../../results/made-paths.js";
import { importDefault } from "./import-module.js";
import { startWorkerAt } from "./start-worker.js";
import { openStorage } from "./storage.js";

const modules: ModuleLoader = {
  locate(source) {
    const url = new URL(source, location.href).href;
    return { url, origin: url.startsWith("data:") ? "given as text" : url };
  },
  importDefault,
  async readSource(url) {
    const response = await fetch(url).catch(() => undefined);
    // Many servers answer a path that they lack with their front page.
    return response?.ok && !response.headers.get("content-type")?.includes("html") ? response.text() : undefined;
  },
};

let workerUrl: Promise<string> | undefined;

/** The script is large, so a page fetches it only for its first run. */
async function loadWorkerUrl(): Promise<string> {
  const { script } = await import("../../generated/worker-script.js");
  return URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
}

export const browserHost: Host = {
  cores: globalThis.navigator?.hardwareConcurrency ?? 1,
  modules,
  readFile(path) {
    throw new InputError(`Cannot read ${path}: a browser has no disk. Give its content under that name in "files".`);
  },
  pathTo: (file) => (file instanceof URL ? "module" : withoutAbsolutePath(file)),
  versionsOf: () => ({}),
  startWorker(listener) {
    workerUrl ??= loadWorkerUrl();
    const started = workerUrl
      .then((url) => startWorkerAt(url, listener))
      .catch((error: Error) => {
        workerUrl = undefined;
        listener.onCrash(error);
      });
    return {
      post: (request) => void started.then((port) => port?.post(request)),
      terminate: () => void started.then((port) => port?.terminate()),
    };
  },
  openResults: openStorage,
  pause: () => new Promise((resolve) => setTimeout(resolve)),
};
