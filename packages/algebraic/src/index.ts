import type { Plugin } from "@polarweave/core";
import { builtIns } from "@polarweave/core/internal";
import { bch } from "./bch.js";
import { rs } from "./reed-solomon.js";

export { type BchOptions, createBch } from "./bch.js";
export { createReedSolomon } from "./reed-solomon.js";
export type { ReedSolomonOptions } from "./rs-options.js";

/** The plugins `rs` and `bch`. */
const plugins: readonly Plugin[] = builtIns(rs, bch);
export default plugins;
