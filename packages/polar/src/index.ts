import type { Plugin } from "@polarweave/core";
import { polar } from "./polar.js";

export type { PolarOptions } from "./options.js";
export { parseInformationSet } from "./order-file.js";
export { createPolar, type PolarCode } from "./polar.js";

/** The plugin `polar`. */
const plugins: readonly Plugin[] = [polar];
export default plugins;
