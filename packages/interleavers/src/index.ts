import type { Plugin } from "@polarweave/core";
import { bi } from "./bi.js";
import { block } from "./block.js";
import { cbi } from "./cbi.js";
import { none } from "./none.js";
import { random } from "./random.js";

export { deinterleave, interleave } from "./apply.js";
export { type LayoutMetrics, layoutMetrics } from "./metrics.js";
export { bi, block, cbi, none, random };

/** The plugins `none`, `bi`, `cbi`, `block` and `random`. */
const plugins: readonly Plugin[] = [none, bi, cbi, block, random];
export default plugins;
