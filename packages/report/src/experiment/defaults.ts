import type { LinkSpec } from "@polarweave/sim";
import { DEFAULT_PARTS } from "./link-fields.js";

/** The most that flags and varied paths may make. */
export const MAX_LINKS = 1000;

export const isSerial = ({ join = "serial" }: LinkSpec): boolean => join === "serial";

/**
 * Gives a concatenation the paper's codes, and no interleaver, where it names none. A parallel or a product join that names
 * one code has it twice.
 */
export function withDefaults(link: LinkSpec): LinkSpec {
  if (link.code !== undefined) return link;
  const twin = isSerial(link) ? undefined : (link.outer ?? link.inner);
  const {
    outer = twin ?? DEFAULT_PARTS.outer,
    inner = twin ?? DEFAULT_PARTS.inner,
    interleaver = DEFAULT_PARTS.interleaver,
  } = link;
  return { ...link, outer, inner, interleaver };
}
