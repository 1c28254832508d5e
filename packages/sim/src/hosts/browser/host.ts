import { InputError } from "@polarweave/core";
import type { Host } from "../../api/host.js";
import { script } from "../../generated/worker-script.js";
import type { ModuleLoader } from "../../plugins/modules.js";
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

let workerUrl: string | undefined;

export const browserHost: Host = {
  cores: globalThis.navigator?.hardwareConcurrency ?? 1,
  modules,
  readFile(path) {
    throw new InputError(`Cannot read ${path}: a browser has no disk. Give its content under that name in "files".`);
  },
  startWorker(listener) {
    workerUrl ??= URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
    return startWorkerAt(workerUrl, listener);
  },
  openResults: openStorage,
  pause: () => new Promise((resolve) => setTimeout(resolve)),
};
