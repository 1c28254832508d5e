import type { Plugin } from "@polarweave/core";
import { builtIns } from "@polarweave/core/internal";
import { awgn } from "./awgn.js";
import { burst } from "./burst.js";
import { dfe } from "./dfe.js";
import { bec, bsc } from "./discrete.js";
import { fading } from "./fading.js";
import { markov } from "./markov/channel.js";
import { trace } from "./trace/channel.js";

export { createAwgn } from "./awgn.js";
export { type BurstOptions, createBurst } from "./burst.js";
export { createDfe, type DfeOptions } from "./dfe.js";
export { createBec, createBsc } from "./discrete.js";
export { createFading, type FadingOptions } from "./fading.js";
export { createMarkov, type MarkovOptions } from "./markov/channel.js";
export type { MarkovModel } from "./markov/model.js";
export type { ModulationOptions } from "./modulations.js";
export { type ErrorTrace, MAX_TRACE_BYTES, readErrorTrace, type TraceFileOptions } from "./trace/read.js";

/** The plugins `awgn`, `fading`, `bec`, `bsc`, `burst`, `dfe`, `markov` and `trace`. */
const plugins: readonly Plugin[] = builtIns(awgn, fading, bec, bsc, burst, dfe, markov, trace);
export default plugins;
