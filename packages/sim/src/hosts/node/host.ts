import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { readInput } from "@polarweave/core/internal/node";
import type { Host } from "../../api/host.js";
import type { ModuleLoader } from "../../plugins/modules.js";
import { importDefault, readSource } from "./import-module.js";
import { ResultsFile } from "./results-file.js";
import { startWorker } from "./start-worker.js";

const modules: ModuleLoader = {
  locate(source) {
    const url = /^[a-z]{2,}:/.test(String(source)) ? String(source) : pathToFileURL(String(source)).href;
    return { url, origin: url.startsWith("file:") ? fileURLToPath(url) : url };
  },
  importDefault,
  readSource,
};

export const nodeHost: Host = {
  cores: availableParallelism(),
  modules,
  readFile: (path, directory, maxBytes) =>
    readInput(directory === undefined ? path : resolve(directory, path), maxBytes),
  startWorker,
  openResults: ResultsFile.open,
  pause: () => setImmediate(),
};
