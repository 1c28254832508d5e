import { InputError } from "@polarweave/core";
import { z } from "zod";
import { bitsOf, fieldSchema, leastBitsFor, MAX_FIELD_BITS } from "./field.js";

const MAX_LENGTH = 2 ** MAX_FIELD_BITS - 1;
const MAX_PARITY = 1024;

/** How to build a Reed-Solomon code. Give `n` and `k`, or a `standard`. */
export interface ReedSolomonOptions {
  /** Symbols in a word. Below 2^m - 1 the code is shortened. */
  n?: number;
  /** Symbols in a message. */
  k?: number;
  /** Bits in a symbol, up to 16. The default is the least that holds `n`. */
  m?: number;
  /** The field's primitive polynomial, with its leading term. */
  poly?: number | string;
  /** The generator's roots are x^(step (root + i)). The default is 0. */
  root?: number;
  /** The default is 1. */
  step?: number;
  /** Adds the word's value at the root before the first, as one more symbol on top of `n`. The default is false. */
  extended?: boolean;
  /** Sets all the rest. With a smaller `n` or `k` it is shortened. `"ccsds"` with a `k` of 239 is its other code. */
  standard?: "ccsds" | "dvb" | "kp4" | "kr4";
  /** How CCSDS writes its symbols. The default is `"dual"` for that standard, and there is no other choice elsewhere. */
  basis?: "conventional" | "dual";
}

const symbols = (what: string): z.ZodOptional<z.ZodInt> =>
  z
    .int()
    .min(1)
    .max(MAX_LENGTH, `past the limit of ${MAX_LENGTH}. Sizes are in symbols, not bits`)
    .optional()
    .describe(`symbols in a ${what}`);

export const rsSchema = z.object({
  n: symbols("word"),
  k: symbols("message"),
  ...fieldSchema.shape,
  root: z.int().min(0).max(MAX_LENGTH).default(0).describe("the generator's first root"),
  step: z.int().min(1).max(MAX_LENGTH).default(1).describe("the step from one root to the next"),
  extended: z.boolean().default(false).describe("one more parity symbol, on top of n"),
  standard: z
    .enum(["ccsds", "dvb", "kp4", "kr4"])
    .optional()
    .describe("sets all of these; a smaller n or k shortens it"),
  basis: z.enum(["conventional", "dual"]).optional().describe("how symbols are written; by default dual for ccsds"),
});

export type RsSettings = z.output<typeof rsSchema>;

export interface RsShape {
  n: number;
  k: number;
  m: number;
  poly?: number | string;
  root: number;
  step: number;
  extended: boolean;
  isDual: boolean;
}

/** CCSDS 131.0-B; ETSI EN 300 421; IEEE 802.3, clause 91. */
const STANDARDS = {
  ccsds: { n: 255, k: 223, m: 8, poly: "0x187", step: 11 },
  dvb: { n: 204, k: 188, m: 8, poly: "0x11d", step: 1 },
  kp4: { n: 544, k: 514, m: 10, poly: "0x409", step: 1 },
  kr4: { n: 528, k: 514, m: 10, poly: "0x409", step: 1 },
};

/** The standard's other code, which corrects 8 symbols and not 16. */
const WEAKER_CCSDS = { n: 255, k: 239 };

/** The parity symbols that a standard adds to a message of `k`, where `n` does not say. */
function parityFor(name: keyof typeof STANDARDS, k: number): number {
  const { m, ...standard } = STANDARDS[name];
  const [parity, weaker] = [standard, WEAKER_CCSDS].map((sizes) => sizes.n - sizes.k);
  if (name === "ccsds" && k === WEAKER_CCSDS.k) return weaker;
  if (k + parity < 2 ** m) return parity;
  let advice = name === "ccsds" ? `Its other code has k=${WEAKER_CCSDS.k}.` : "Lower k.";
  if (name === "ccsds" && k < WEAKER_CCSDS.k) advice += ` Give n=${k + weaker} too, to shorten that one.`;
  if (k >= 2 ** m) advice = `Sizes are in symbols, not bits${k % m === 0 ? `: did you mean k=${k / m}?` : "."}`;
  throw new InputError(
    `k = ${k} is more than the ${2 ** m - 1 - parity} symbols that fit beside the ${parity} parity symbols of standard=${name}. ${advice}`,
  );
}

function ofStandard(name: keyof typeof STANDARDS, settings: RsSettings): RsShape {
  const standard = STANDARDS[name];
  const { k: message = standard.k, extended, basis } = settings;
  const { n = message + parityFor(name, message), k = n - standard.n + standard.k } = settings;
  // The roots of CCSDS lie evenly about 127.5, for either of its two strengths.
  const root = name === "ccsds" ? 128 - Math.floor((n - k) / 2) : 0;
  const fixed = { m: standard.m, poly: Number(standard.poly), root, step: standard.step };
  const given = {
    m: settings.m,
    poly: Number(settings.poly) || undefined,
    root: settings.root || undefined,
    step: settings.step > 1 ? settings.step : undefined,
  };
  const clash = (["m", "poly", "root", "step"] as const).find((key) => (given[key] ?? fixed[key]) !== fixed[key]);
  if (clash) throw new InputError(`standard=${name} sets ${clash} itself. Leave one of the two out.`);
  return { ...standard, n, k, root, extended, isDual: name === "ccsds" && basis !== "conventional" };
}

/** The sizes in symbols, if these are the sizes in bits of a code with symbols of m bits. */
function inSymbols(n: number, k: number, m: number): string | undefined {
  return n % m === 0 && k % m === 0 && n / m < 2 ** m ? `n=${n / m},k=${k / m}` : undefined;
}

function checkSizes({ n, k, m }: RsShape): void {
  if (n >= 2 ** m) {
    const meant = inSymbols(n, k, m);
    throw new InputError(
      `n = ${n} is more than the ${2 ** m - 1} symbols that m = ${m} allows. ` +
        (meant
          ? `Sizes are in symbols, not bits: did you mean ${meant}?`
          : n === 2 ** m
            ? `Give n=${n - 1},extended=true.`
            : "Sizes are in symbols, not bits."),
    );
  }
  if (k < 1 || k >= n) throw new InputError(`k = ${k} must be from 1 to n - 1, which is ${n - 1}.`);
  if (n - k > MAX_PARITY)
    throw new InputError(`${n - k} parity symbols is past the limit of ${MAX_PARITY}. Sizes are in symbols, not bits.`);
}

export function shapeOf(settings: RsSettings): RsShape {
  const { n, k, poly, root, step, extended, standard, basis } = settings;
  if (basis === "dual" && standard !== "ccsds") throw new InputError("basis=dual belongs to standard=ccsds.");
  let shape = standard && ofStandard(standard, settings);
  if (!shape) {
    if (n === undefined || k === undefined) throw new InputError("give n and k, in symbols, or a standard.");
    shape = { n, k, m: bitsOf(n, settings), poly, root, step, extended, isDual: false };
  }
  checkSizes(shape);
  return shape;
}

/** A notice if the sizes are valid, but look like those in bits of a well-known shape of code. */
export function doubtAbout({ n, k, m, poly, standard }: RsSettings): string | undefined {
  if (n === undefined || k === undefined || (m ?? poly ?? standard) !== undefined) return undefined;
  const likely = [8, 10, 12].find((bits) => inSymbols(n, k, bits) && leastBitsFor(n / bits) === bits);
  if (!likely) return undefined;
  return `n and k count symbols, not bits, so this code has ${n} symbols of ${leastBitsFor(n)} bits. Did you mean ${inSymbols(n, k, likely)}? If not, give m.`;
}
