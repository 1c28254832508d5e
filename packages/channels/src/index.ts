import type { Plugin } from "@polarweave/core";
import { builtIns } from "@polarweave/core/internal";
import { awgn } from "./awgn.js";
import { burst } from "./burst.js";
import { dfe } from "./dfe.js";
import { bec, bsc } from "./discrete.js";
import { fading } from "./fading.js";

export { createAwgn } from "./awgn.js";
export { type BurstOptions, createBurst } from "./burst.js";
export { createDfe, type DfeOptions } from "./dfe.js";
export { createBec, createBsc } from "./discrete.js";
export { createFading, type FadingOptions } from "./fading.js";
export type { ModulationOptions } from "./modulations.js";

/** The plugins `awgn`, `fading`, `bec`, `bsc`, `burst` and `dfe`. */
const plugins: readonly Plugin[] = builtIns(awgn, fading, bec, bsc, burst, dfe);
export default plugins;
