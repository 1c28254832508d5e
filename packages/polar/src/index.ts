import type { Plugin } from "@polarweave/core";
import { builtIns } from "@polarweave/core/internal";
import { polar } from "./polar.js";

export { type InformationSetOptions, parseInformationSet } from "./files/information-set.js";
export type { Conventions } from "./files/meanings.js";
export type { PolarOptions } from "./options.js";
export { createPolar, type PolarCode } from "./polar.js";

/** The plugin `polar`. */
const plugins: readonly Plugin[] = builtIns(polar);
export default plugins;
