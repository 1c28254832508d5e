import type { Plugin } from "@polarweave/core";
import { ldpc } from "./ldpc.js";
import { tanner } from "./tanner.js";

export { formatAlist } from "./formats/alist.js";
export { parseMatrix } from "./formats/detect.js";
export { createLdpc, type LdpcCode } from "./ldpc.js";
export type { ParityCheckMatrix } from "./matrix.js";
export type { DecoderOptions } from "./options.js";
export { createTanner } from "./tanner.js";

/** The plugins `tanner` and `ldpc`. */
const plugins: readonly Plugin[] = [tanner, ldpc];
export default plugins;
