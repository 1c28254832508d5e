import { type Code, defineCode, InputError } from "@polarweave/core";
import {
  checkOptions,
  codeFromBatch,
  FIRST_REVISION,
  IGNORED_BY_SOFT_STEP,
  ignoredOptions,
  STRUCTURE,
} from "@polarweave/core/internal";
import { bindConvolutional, bindSoftConvolutional, type Frame } from "./codec.js";
import { doubtAboutOctal, doubtAboutOrder } from "./conventions.js";
import { freeDistance, isCatastrophic } from "./distance.js";
import { type ConvolutionalOptions, optionsSchema, type Settings } from "./options.js";
import { structureOfFrame } from "./structure.js";
import { circulationOf } from "./tail-biting.js";
import { type Trellis, trellisOf } from "./trellis.js";

function frameOf(trellis: Trellis, { k, ending }: Settings): Frame {
  const { delays, polynomials, keep } = trellis;
  const steps = k + (ending === "zero" ? delays : 0);
  let n = 0;
  const positions = new Int32Array(steps * polynomials.length).map((_, i) => (keep[i % keep.length] ? n++ : -1));
  if (n < k) throw new InputError(`the pattern keeps only ${n} bits to carry a message of ${k}.`);
  return { n, steps, positions, circulation: ending === "tail-biting" ? circulationOf(trellis, k) : [] };
}

function refuseCatastrophe(trellis: Trellis): void {
  if (!isCatastrophic(trellis)) return;
  const cause = isCatastrophic({ ...trellis, keep: [true] })
    ? "Its generators have a common factor, so change one."
    : "The puncturing makes it so: change the pattern, or the order of the generators.";
  throw new InputError(`the code is catastrophic: a few channel errors can cause any number of wrong bits. ${cause}`);
}

function assemble(settings: Settings): Code {
  const trellis = trellisOf(settings);
  const frame = frameOf(trellis, settings);
  refuseCatastrophe(trellis);
  const describe = (): Record<string, unknown> => ({
    constraintLength: trellis.delays + 1,
    states: 2 ** trellis.delays,
    recursive: settings.feedback !== undefined,
    keep: trellis.keep.includes(false) ? trellis.keep.map(Number).join("") : null,
    ending: settings.ending,
    freeDistance: freeDistance(trellis),
  });
  const facts = {
    n: frame.n,
    k: settings.k,
    softOutput: settings.decoder === "bcjr",
    acceptsKnown: true,
    [IGNORED_BY_SOFT_STEP]: ignoredOptions(settings, [], { decoder: "bcjr", rule: "exact", arithmetic: "float" }),
    [STRUCTURE]: () => structureOfFrame(trellis, frame, settings),
    describe,
  };
  return codeFromBatch(
    facts,
    (arena) => bindConvolutional(arena, trellis, frame, settings),
    (arena, use) => bindSoftConvolutional(arena, trellis, frame, settings, use),
  );
}

export const conv = defineCode({
  name: "conv",
  summary: "A convolutional code with Viterbi or BCJR decoding",
  revision: FIRST_REVISION,
  options: optionsSchema,
  prepare(settings, context): undefined {
    if (settings.decoder !== "bcjr" && settings.rule !== "exact")
      context.warn("rule has no effect without decoder=bcjr.");
    const trellis = trellisOf(settings);
    const { polynomials, feedback } = trellis;
    if (settings.feedback !== undefined && polynomials.lastIndexOf(feedback) > 0) {
      context.warn(`feedback already sends the message bit, so ${settings.feedback} in poly sends it a second time.`);
    }
    for (const doubt of [doubtAboutOctal(trellis, settings), doubtAboutOrder(trellis, settings)])
      if (doubt) context.warn(doubt);
  },
  create: assemble,
});

/**
 * Builds a convolutional code with its decoder.
 *
 * @example
 * const code = createConvolutional({ k: 1024, rate: "3/4" });
 */
export function createConvolutional(options: ConvolutionalOptions): Code {
  return assemble(checkOptions(conv, options));
}
