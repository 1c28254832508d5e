import { InputError } from "@polarweave/core";
import { fitWordCounts, type HistogramFit, type WordCounts } from "../fit/histogram/fit-histogram.js";
import { wordPatternsOf } from "../fit/histogram/word-pattern.js";
import type { LinkSpec } from "../generated/option-types.js";
import { channelInterleaverOf, concatenationOf, outerOf } from "../link/stages.js";
import { buildLink } from "../plan/build.js";
import type { Host } from "./host.js";
import { builderFor, type PluginOptions } from "./session.js";

/** A histogram, and the link on which it was counted. */
export interface HistogramFitOptions extends PluginOptions, WordCounts {
  /** The link whose words were counted: a bounded-distance code, alone or outside `uncoded`. */
  link: LinkSpec;
}

export async function fitHistogramOn(host: Host, options: HistogramFitOptions): Promise<HistogramFit> {
  const link = buildLink(options.link, await builderFor(host, options));
  const [{ code, text }, concatenation] = [outerOf(link), concatenationOf(link)];
  if (code.corrects === undefined)
    throw new InputError(
      `A histogram needs a code that corrects a set number of symbols, such as rs or bch, not ${text}.`,
    );
  if (concatenation && !/^uncoded(:|$)/.test(concatenation.inner.text)) {
    throw new InputError(
      `A histogram can be fitted only where the inner code is uncoded, not ${concatenation.inner.text}. ` +
        "With uncoded in its place, the model is of the errors that the inner decoder leaves.",
    );
  }
  if (channelInterleaverOf(link))
    throw new InputError(
      "A histogram cannot be fitted through a channel interleaver. Give its layout as the interleaver.",
    );
  const layout = concatenation?.interleaver.layout;
  return fitWordCounts(options, wordPatternsOf(code.n, code.symbolBits ?? 1, code.corrects, layout));
}
