import type { Plugin } from "@polarweave/core";
import { builtIns } from "@polarweave/core/internal";
import { ldpc } from "./ldpc.js";
import { tanner } from "./tanner.js";

export { formatAlist } from "./formats/alist.js";
export type { MatrixFormat } from "./formats/detect.js";
export { type MatrixFileOptions, parseMatrix } from "./formats/read.js";
export { createLdpc, type LdpcCode } from "./ldpc.js";
export type { ParityCheckMatrix } from "./matrix.js";
export type { DecoderOptions, TrimOptions } from "./options.js";
export { createTanner } from "./tanner.js";

/** The plugins `tanner` and `ldpc`. */
const plugins: readonly Plugin[] = builtIns(tanner, ldpc);
export default plugins;
