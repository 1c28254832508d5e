// The fields of a link as flags and experiment files have them, where a concatenation may leave its parts out.
import { type FieldName, LINK_FIELDS } from "@polarweave/sim/internal/fields";

export const PAPER_OUTER = "tanner";
/** The paper gives no design point. At this one the code has its 36 correlated positions. */
export const PAPER_INNER = "polar:n=256,k=64,construction=tal-vardy,design=-3";

export const DEFAULT_PARTS = { outer: PAPER_OUTER, inner: PAPER_INNER, interleaver: "none" };

const IN_WORDS: Partial<Record<FieldName, string>> = {
  outer: "the paper's Tanner code",
  inner: "the paper's polar code",
  interleaver: "none",
};

export const LINK_FLAGS = LINK_FIELDS.map(([name, { takes, placeholder, help, usually = IN_WORDS[name] }]) => ({
  name,
  takes,
  placeholder,
  help: usually ? `${help} (default: ${usually})` : help,
  isNumber: typeof takes === "object" && "least" in takes,
}));
