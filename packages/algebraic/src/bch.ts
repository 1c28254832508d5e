import { type Code, type CodeShape, defineCode, InputError } from "@polarweave/core";
import {
  type Arena,
  type BatchCodec,
  type BatchSoftDecoder,
  changedOptions,
  checkOptions,
  codeFromBatch,
  FIRST_REVISION,
  IGNORED_BY_SOFT_STEP,
  ignoredOptions,
  LANES,
  NOTICE_WITHOUT_SOFT_STEP,
  type SoftUse,
  tilesOf,
  WORD_BYTES,
} from "@polarweave/core/internal";
import { z } from "zod";
import { type BchDesign, chooseDesign, generatorOf, MAX_ERRORS } from "./bch-design.js";
import { bitsOf, Field, fieldSchema, hex, MAX_FIELD_BITS } from "./field.js";
import type { Kernel } from "./generated/kernel.js";
import { kernelFor, tileByTile } from "./kernel.js";

const MAX_LENGTH = 2 ** MAX_FIELD_BITS - 1;
const MAX_FLIPS = 16;

/** How to build a binary BCH code. Give `n`, and `k` or `t`. */
export interface BchOptions {
  /** Bits in a word, without the extension. Below 2^m - 1 the code is shortened. */
  n: number;
  /** Bits in a message. */
  k?: number;
  /** The errors that it corrects. */
  t?: number;
  /** The field is GF(2^m), up to 16. The default is the least that holds `n`. */
  m?: number;
  /** The field's primitive polynomial, with its leading term. */
  poly?: number | string;
  /** Adds an overall parity bit, on top of `n`. The default is false. */
  extended?: boolean;
  /** Hard decisions and erasures up to the bound (the default), or Chase's soft decoding. */
  decoder?: "algebraic" | "chase";
  /** Chase tries every pattern on this many of the least reliable bits. The default is 4. */
  flips?: number;
}

const schema = z.object({
  n: z
    .int()
    .min(3)
    .max(MAX_LENGTH, `past the limit of ${MAX_LENGTH}`)
    .describe("bits in a word, without the extension"),
  k: z.int().min(1).optional().describe("bits in a message"),
  t: z
    .int()
    .min(1)
    .max(MAX_ERRORS, `past the limit of ${MAX_ERRORS}`)
    .optional()
    .describe("the errors to correct, in place of k"),
  ...fieldSchema.shape,
  extended: z.boolean().default(false).describe("one more parity bit, on top of n"),
  decoder: z
    .enum(["algebraic", "chase"])
    .default("algebraic")
    .describe("hard decisions and erasures, or soft decisions"),
  flips: z
    .int()
    .min(0)
    .max(MAX_FLIPS, `past the limit of ${MAX_FLIPS}`)
    .default(4)
    .describe("chase and the soft step: the least reliable bits that it tries every way"),
});

type Settings = z.output<typeof schema>;

function configure(arena: Arena, { n, extended, decoder, flips }: Settings, field: Field, design: BchDesign): Kernel {
  const { k, t } = design;
  const kernel = kernelFor(arena, field, n, t);
  // How far each term of the generator lies below its leading one.
  const taps = [...generatorOf(design, field).toString(2)].flatMap((digit, below) =>
    digit === "1" && below > 0 ? below : [],
  );
  kernel.configureBch(n, k, t, extended, arena.store(taps), taps.length, decoder === "chase" ? Math.min(flips, n) : -1);
  kernel.layOutBch(arena.allocate(kernel.layOutBch(0)));
  return kernel;
}

const bind = (arena: Arena, kernel: Kernel, sizes: CodeShape): BatchCodec =>
  tileByTile(arena, sizes, {
    encode: (message, _frames, codeword) => kernel.encodeBch(message, codeword),
    decode: (llrs, frames, message) => kernel.decodeBch(llrs, 2 ** frames - 1, message),
  });

/** A step is Chase-Pyndiah, which is a max-log rule whichever is asked for. */
function bindSoft(arena: Arena, kernel: Kernel, sizes: CodeShape, { only }: SoftUse): BatchSoftDecoder {
  kernel.layOutPyndiah(arena.allocate(kernel.layOutPyndiah(0)));
  // Chase nearly always finds a codeword, which says little unless another decoder is asked to agree with it.
  const isStrict = only === undefined;
  const unwanted = arena.allocateLlrs(sizes.n, LANES);
  return {
    stateBytes: 0,
    isStateless: true,
    messagePositions: [...Array(sizes.k).keys()],
    step(frames) {
      for (const { count, codeword, message, codewordOut, messageOut, ok } of tilesOf(frames, sizes, 0)) {
        const ofMessage = only === "codeword" ? 0 : messageOut;
        arena.words[ok / WORD_BYTES] = kernel.pyndiahStep(
          count,
          codeword,
          message,
          codewordOut || unwanted,
          ofMessage,
          isStrict,
        );
      }
    },
  };
}

function assemble(settings: Settings): Code {
  const { n, poly, extended, decoder } = settings;
  const m = bitsOf(n, settings);
  if (n >= 2 ** m) {
    const way = n === 2 ** m ? `For an extended code, give n=${n - 1},extended=true.` : "Raise m, or leave it out.";
    throw new InputError(`n = ${n} is more than the ${2 ** m - 1} bits that m = ${m} allows. ${way}`);
  }
  const field = new Field(m, poly);
  const design = chooseDesign(n, field, settings);
  const { k, t } = design;
  const describe = (): Record<string, unknown> => ({
    t,
    designedDistance: 2 * t + 1 + Number(extended),
    m,
    fieldPolynomial: hex(field.polynomial),
    generator: hex(generatorOf(design, field)),
  });
  const facts = {
    n: n + Number(extended),
    k,
    ...(decoder === "algebraic" && { corrects: t }),
    verifies: true,
    acceptsKnown: true,
    [IGNORED_BY_SOFT_STEP]: ignoredOptions(settings, [], { decoder: "chase" }),
    ...(decoder !== "chase" &&
      "flips" in changedOptions({ options: schema }, settings) && {
        [NOTICE_WITHOUT_SOFT_STEP]: "flips has no effect without decoder=chase or the turbo receiver.",
      }),
    describe,
  };
  return codeFromBatch(
    facts,
    (arena) => bind(arena, configure(arena, settings, field, design), facts),
    (arena, use) => bindSoft(arena, configure(arena, { ...settings, decoder: "chase" }, field, design), facts, use),
  );
}

export const bch = defineCode({
  name: "bch",
  summary: "A binary BCH code, with algebraic or Chase decoding",
  revision: FIRST_REVISION,
  options: schema,
  prepare(settings, context): undefined {
    const { n, m, extended } = settings;
    if (extended && m === undefined && (n & (n - 1)) === 0) {
      context.warn(`the extension comes on top of n, so this code has ${n + 1} bits. For ${n}, give n=${n - 1}.`);
    }
  },
  create: assemble,
});

/**
 * Builds a binary BCH code. It sends the message and then the parity, highest power first. A bit with an LLR of
 * exactly 0 is an erasure.
 *
 * @example
 * const code = createBch({ n: 127, k: 120, extended: true, decoder: "chase" });
 */
export function createBch(options: BchOptions): Code {
  return assemble(checkOptions(bch, options));
}
