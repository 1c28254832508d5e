// The fields of a link as flags and experiment files have them, where a concatenation may leave its parts out.
import { LINK_FIELDS, type LinkField } from "@polarweave/sim/fields";

export const PAPER_OUTER = "tanner";
/** The paper gives no design point. At this one the code has its 36 correlated positions. */
export const PAPER_INNER = "polar:n=256,k=64,construction=tal-vardy,design=-3";

export const DEFAULT_PARTS = { outer: PAPER_OUTER, inner: PAPER_INNER, interleaver: "none" };

const IN_WORDS: Partial<Record<LinkField["name"], string>> = {
  outer: "the paper's Tanner code",
  inner: "the paper's polar code",
  interleaver: "none",
};

/** The fields of a link, with the defaults that flags and experiment files have. */
export const LINK_FLAGS: readonly LinkField[] = LINK_FIELDS.map((field) => ({
  usually: IN_WORDS[field.name],
  ...field,
}));
