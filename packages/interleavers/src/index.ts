import type { Plugin } from "@polarweave/core";
import { builtIns } from "@polarweave/core/internal";
import { bi } from "./bi.js";
import { block } from "./block.js";
import { cbi } from "./cbi.js";
import { forney } from "./forney.js";
import { matrix } from "./matrix.js";
import { none } from "./none.js";
import { random } from "./random.js";
import { table } from "./table.js";

export type { LayoutMetrics } from "../../core/src/layout-metrics.js";
export { deinterleave, interleave } from "./apply.js";
export { layoutMetrics } from "./metrics.js";
export { bi, block, cbi, forney, matrix, none, random, table };

/** The plugins `none`, `bi`, `cbi`, `block`, `random`, `forney`, `matrix` and `table`. */
const plugins: readonly Plugin[] = builtIns(none, bi, cbi, block, random, forney, matrix, table);
export default plugins;
