import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { setImmediate } from "node:timers/promises";
import { fileURLToPath, pathToFileURL } from "node:url";
import { pathFrom, readInput } from "@polarweave/core/internal/node";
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

function pathTo(file: string | URL, directory = "."): string {
  if (file instanceof URL && file.protocol !== "file:") return "module";
  return pathFrom(process.cwd(), file instanceof URL ? fileURLToPath(file) : resolve(directory, file));
}

/** A package's entry lies in its `dist`. */
function packageOf(url: string): [string, string][] {
  try {
    const { name, version } = JSON.parse(readFileSync(new URL("../package.json", url), "utf8"));
    return typeof name === "string" && typeof version === "string" ? [[name, version]] : [];
  } catch {
    return [];
  }
}

export const nodeHost: Host = {
  cores: availableParallelism(),
  modules,
  readFile: (path, directory, maxBytes) =>
    readInput(directory === undefined ? path : resolve(directory, path), maxBytes),
  pathTo,
  versionsOf: (urls) => ({ ...Object.fromEntries(urls.flatMap(packageOf)), node: process.versions.node }),
  startWorker,
  openResults: ResultsFile.open,
  pause: () => setImmediate(),
};
