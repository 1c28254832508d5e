import type { Plugin } from "@polarweave/core";
import { builtIns } from "@polarweave/core/internal";
import { bi } from "./bi.js";
import { block } from "./block.js";
import { cbi } from "./cbi.js";
import { none } from "./none.js";
import { random } from "./random.js";

export type { LayoutMetrics } from "../../core/src/layout-metrics.js";
export { deinterleave, interleave } from "./apply.js";
export { layoutMetrics } from "./metrics.js";
export { bi, block, cbi, none, random };

/** The plugins `none`, `bi`, `cbi`, `block` and `random`. */
const plugins: readonly Plugin[] = builtIns(none, bi, cbi, block, random);
export default plugins;
