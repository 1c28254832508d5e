import type { Plugin } from "@polarweave/core";
import { builtIns } from "@polarweave/core/internal";
import { awgn } from "./awgn.js";
import { bec, bsc } from "./discrete.js";

export { createAwgn } from "./awgn.js";
export { createBec, createBsc } from "./discrete.js";

/** The plugins `awgn`, `bec` and `bsc`. */
const plugins: readonly Plugin[] = builtIns(awgn, bec, bsc);
export default plugins;
