import { InputError } from "@polarweave/core";
import { CodeBuilder, PluginSet } from "@polarweave/sim/internal";
import { type Host, importDefault, readerOf, startWorkerAt } from "@polarweave/sim/internal/browser";
import type { Setup } from "../model/setup.js";
import { launcherOf } from "./launcher.js";
import { BUILT_INS, sourceAt } from "./own-module.js";
import { tell } from "./protocol.js";

const ENGINE = launcherOf(new URL("engine.js", import.meta.url));

/** It fetches nothing, and keeps no results: the page does that. */
export const host: Host = {
  cores: navigator.hardwareConcurrency,
  startWorker: (listener) => startWorkerAt(ENGINE, listener),
  openResults: () => Promise.reject(new Error("A run brings its own store.")),
  pause: () => new Promise((resolve) => setTimeout(resolve)),
  modules: {
    importDefault,
    locate: (url) => ({ url: String(url), origin: url === BUILT_INS ? "of the page" : "in the editor" }),
    readSource: async (url) => sourceAt(url),
  },
  readFile(path) {
    throw new InputError(`There is no file "${path}". Drop one of that name on the page.`);
  },
};

export const notify = (notice: string): void => tell({ notice });

export async function codeBuilder(files: Setup["files"], own: string[] = []): Promise<CodeBuilder> {
  return new CodeBuilder(
    await PluginSet.load([BUILT_INS, ...own], host.modules, notify),
    readerOf(host, files),
    notify,
  );
}
