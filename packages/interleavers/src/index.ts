import type { Plugin } from "@polarweave/core";
import { builtIns } from "@polarweave/core/internal";
import { arp } from "./arp.js";
import { bi } from "./bi.js";
import { block } from "./block.js";
import { cbi } from "./cbi.js";
import { ccsds } from "./ccsds.js";
import { forney } from "./forney.js";
import { matrix } from "./matrix.js";
import { none } from "./none.js";
import { qpp } from "./qpp.js";
import { random } from "./random.js";
import { sRandom } from "./s-random.js";
import { table } from "./table.js";

export type { LayoutMetrics } from "../../core/src/layout-metrics.js";
export { deinterleave, interleave } from "./apply.js";
export { layoutMetrics } from "./metrics.js";
export { permutationMetrics } from "./permutation-metrics.js";
export { arp, bi, block, cbi, ccsds, forney, matrix, none, qpp, random, sRandom, table };

/** The plugins `none`, `bi`, `cbi`, `block`, `random`, `forney`, `matrix`, `table`, `qpp`, `arp`, `s-random` and `ccsds`. */
const plugins: readonly Plugin[] = builtIns(
  none,
  bi,
  cbi,
  block,
  random,
  forney,
  matrix,
  table,
  qpp,
  arp,
  sRandom,
  ccsds,
);
export default plugins;
