import type { Plugin } from "@polarweave/core";
import { builtIns } from "@polarweave/core/internal";
import { conv } from "./conv.js";

export { createConvolutional } from "./conv.js";
export type { ConvolutionalOptions } from "./options.js";

/** The plugin `conv`. */
const plugins: readonly Plugin[] = builtIns(conv);
export default plugins;
