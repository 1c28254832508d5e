import { InputError } from "@polarweave/core";
import type { PluginModule, PluginOptions } from "@polarweave/sim";
import type { Setup } from "../model/setup.js";
import { BUILT_INS } from "./own-module.js";
import { tell } from "./protocol.js";

export const notify = (notice: string): void => tell({ notice });

/** Each module comes with its text, so that nothing is fetched. The built-ins have revisions, and need none. */
export const pluginOptions = (files: Setup["files"], own?: PluginModule): PluginOptions => ({
  plugins: [{ url: BUILT_INS, source: "", origin: "of the page" }, ...(own ? [own] : [])],
  files,
  readFile(path) {
    throw new InputError(`There is no file "${path}". Drop one of that name on the page.`);
  },
  onNotice: notify,
});
