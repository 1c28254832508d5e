// The entry @polarweave/report/flags: what a program needs to read its flags. It loads no library, so that help is instant.
export { LINK_FLAGS } from "./experiment/link-fields.js";
export { LATENCY_READER, readerFor, type ValueReader } from "./experiment/values.js";
export { plain, plainJson } from "./text.js";

/** The lines that a plot can draw beside each curve. */
export const BOUND_NAMES = ["uncoded", "capacity", "normal", "floor"] as const;
/** One of those. */
export type BoundName = (typeof BOUND_NAMES)[number];
