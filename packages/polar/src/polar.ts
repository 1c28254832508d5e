import { type Code, defineCode, InputError, type PrepareContext } from "@polarweave/core";
import {
  type Arena,
  type BatchCodec,
  type BatchSoftDecoder,
  CORRECTIONS,
  changedOptions,
  checkOptions,
  codeFromBatch,
  FORMED_LLRS,
  fixedPointOf,
  IGNORED_BY_SOFT_STEP,
  ignoredOptions,
  matchCodec,
  matchSoftDecoder,
  parseIndices,
  readOwnFile,
  type SoftUse,
  STRUCTURE,
} from "@polarweave/core/internal";
import { bindPolar } from "./codec.js";
import { construct, type Design } from "./construction/index.js";
import { correlatedSet } from "./correlated.js";
import { parseCrc } from "./crc.js";
import { scanSoftDecoder } from "./decoders/scan.js";
import { type Lengths, readInformationSet } from "./files/information-set.js";
import { Framing } from "./framing.js";
import {
  differsFromNatural,
  type Length,
  lengthForOrder,
  lengthOf,
  matchingOf,
  shortenedOf,
  usableOf,
} from "./length.js";
import { LONGEST_MOTHER, motherLengthOf } from "./nr.js";
import { fileSchema, optionsSchema, type PolarOptions, type Settings } from "./options.js";

/** A polar code: x = u F^(kron m), with no bit reversal and frozen bits 0. `n` counts the bits that are sent. */
export interface PolarCode extends Code {
  /** The indices of u that are not frozen, ascending. The payload takes the first k, and a CRC the rest. */
  readonly informationSet: readonly number[];
  /** The indices of the information set whose errors are coupled to those of an earlier one, ascending. */
  readonly correlatedSet: readonly number[];
  /** The same bits as positions in the message. */
  readonly correlated: readonly number[];
}

/** The correction for codes that an order gives, where `sent` once meant x in its natural order. */
const NR_RATE_MATCHING = "5G rate matching";

/** `size` is that of the information set. The length of a code from a file is settled when the file is read. */
function checkSizes(settings: Settings, hasSet: boolean): { size: number; length: Length } {
  const { k, crc, adaptive, decoder, construction, file } = settings;
  const width = crc === undefined ? 0 : parseCrc(crc).width;
  const mayBeOrder = !hasSet && (file !== undefined || construction === "pw");
  const length = (mayBeOrder ? lengthForOrder : lengthOf)(settings, k + width);
  const name = length.sent < length.n || settings.n === undefined ? "sent" : "n";
  if (k + width > Math.min(length.n, length.sent)) {
    throw new InputError(
      `k = ${k}${width > 0 ? ` plus ${width} CRC bits` : ""} is more than ${name} = ${Math.min(length.n, length.sent)}. Lower k or raise ${name}.`,
    );
  }
  if (adaptive && (decoder !== "scl" || width === 0))
    throw new InputError("adaptive=true needs decoder=scl and a crc.");
  if (fixedPointOf(settings) && (isSoft(settings) || settings.rule === "exact"))
    throw new InputError("bits needs decoder=sc or scl, with rule=minsum.");
  return { size: k + width, length };
}

/** A set that the user gave, in one way or another. */
function given(indices: readonly number[], size: number, length: Length): Design {
  const isIndex = (index: number): boolean => Number.isInteger(index) && index >= 0 && index < length.n;
  if (indices.length !== size || new Set(indices).size !== size || !indices.every(isIndex))
    throw new InputError(`informationSet must hold ${size} different indices from 0 to ${length.n - 1}.`);
  const usable = usableOf(length);
  const isUsable = new Set(usable);
  const stray = indices.find((index) => !isUsable.has(index));
  if (stray !== undefined)
    throw new InputError(
      `the information set has ${stray}, but with match=${length.match} only ${usable[0]} to ${usable.at(-1)} can carry a bit.`,
    );
  return { construction: "given", length, informationSet: indices.toSorted((a, b) => a - b) };
}

const isSoft = ({ decoder }: Settings): boolean => decoder === "bp" || decoder === "scan";

function warnOfIdleOptions(settings: Settings, length: Length, context: PrepareContext): void {
  const { decoder, file, construction, informationSet } = settings;
  const own = file === undefined ? informationSet !== undefined && "with informationSet" : "with a file";
  const idle = {
    list: decoder !== "scl" && "without decoder=scl",
    iterations: !isSoft(settings) && "without decoder=bp or scan",
    match: length.match === undefined && "unless sent differs from n",
    construction: own,
    design: own || (construction === "pw" && "with construction=pw"),
    ...Object.fromEntries(
      Object.keys(fileSchema.shape).map((option) => [option, file === undefined && "without a file"]),
    ),
  };
  const changed = changedOptions({ options: optionsSchema }, settings);
  for (const [option, reason] of Object.entries(idle)) {
    if (reason && option in changed) context.warn(`${option} has no effect ${reason}.`);
  }
  if (settings.n !== undefined && length.sent <= length.n / 2)
    context.warn(`sent=${length.sent} leaves half of n=${length.n} out, so a smaller n does as well.`);
}

/** The standard's limit can cost many dB, and only a file that ranks no more than 1024 indices makes it necessary. */
function warnOfLimit({ n, file }: Settings, { length, informationSet }: Design, context: PrepareContext): void {
  const unlimited = motherLengthOf(informationSet.length, length.sent);
  if (n !== undefined || file !== undefined || !length.isInterleaved) return;
  if (length.n !== LONGEST_MOTHER || unlimited <= length.n || length.match !== "repeat") return;
  context.warn(
    `as in 5G, the mother code has at most ${LONGEST_MOTHER} bits, which are repeated to make sent=${length.sent}. n=${unlimited} lifts that limit.`,
  );
}

function readDesign(file: string, settings: Settings, size: number, context: PrepareContext): Design {
  const lengths: Lengths = {
    motherOfSet: lengthOf({ ...settings, match: "auto" }, size).n,
    ofSet: () => lengthOf(settings, size),
    ofOrder: (ranked) => lengthForOrder(settings, size, ranked),
  };
  return readOwnFile(file, context, (content, reading) => {
    const { informationSet, length } = readInformationSet(content, { ...settings, size }, reading, lengths);
    return given(informationSet, size, length);
  });
}

function assemble(
  settings: Settings,
  { informationSet, length, construction, point, corrections, reading }: Design,
): PolarCode {
  const { k, systematic } = settings;
  const { n, sent, match } = length;
  const crc = settings.crc === undefined ? undefined : parseCrc(settings.crc);
  const coupled = correlatedSet(n, informationSet);
  const isCoupled = new Set(coupled);
  const sets = { informationSet, correlatedSet: coupled };
  const ofLength = differsFromNatural(length, settings) ? [NR_RATE_MATCHING] : [];
  const facts = {
    n: sent,
    k,
    ...sets,
    correlated: [...Array(k).keys()].filter((position) => isCoupled.has(informationSet[position])),
    softOutput: isSoft(settings),
    verifies: crc !== undefined,
    acceptsKnown: true,
    [CORRECTIONS]: { always: [...(corrections ?? reading?.corrections ?? []), ...ofLength], soft: [FORMED_LLRS] },
    [IGNORED_BY_SOFT_STEP]: ignoredOptions(settings, ["iterations", "list", "adaptive", "bits", "fraction"], {
      decoder: "scan",
      rule: "exact",
      arithmetic: "float",
    }),
    [STRUCTURE]: () => (matching ? undefined : { kind: "kronecker", rows: informationSet, systematic }),
    describe: () => ({
      ...(match && { motherLength: n, match }),
      construction,
      design: point?.value ?? null,
      designUnit: point?.unit ?? null,
      systematic,
      crcBits: crc?.width ?? 0,
      ...sets,
      ...(reading && { reading: reading.steps }),
    }),
  };
  const code = { n, k, informationSet, systematic, crc, shortened: shortenedOf(length) };
  const matching = matchingOf(length, k);
  const bind = (arena: Arena): BatchCodec => {
    const codec = bindPolar(arena, code, settings);
    return matching ? matchCodec(arena, codec, matching) : codec;
  };
  const bindSoft = (arena: Arena, { rule }: SoftUse): BatchSoftDecoder => {
    const decoder = scanSoftDecoder(new Framing(arena, code), rule !== "maxlog");
    return matching ? matchSoftDecoder(arena, decoder, matching) : decoder;
  };
  return codeFromBatch(facts, bind, bindSoft);
}

export const polar = defineCode({
  name: "polar",
  summary: "A polar code with SC, list, belief-propagation or SCAN decoding",
  revision: 1,
  options: optionsSchema,
  tracksChannel: ({ design, file, informationSet, construction }) =>
    design === "track" && (file ?? informationSet) === undefined && construction !== "pw",
  prepare(settings, context): Design {
    const { file, informationSet } = settings;
    const { size, length } = checkSizes(settings, informationSet !== undefined);
    if (file !== undefined && informationSet !== undefined)
      throw new InputError("Give file or informationSet, not both.");
    let design: Design;
    if (file !== undefined) design = readDesign(file, settings, size, context);
    else if (informationSet === undefined) design = construct(settings, length, size, context.point);
    else design = given(parseIndices("informationSet", informationSet, length.n), size, length);
    warnOfIdleOptions(settings, design.length, context);
    warnOfLimit(settings, design, context);
    return design;
  },
  create: assemble,
});

/**
 * Builds a polar code with its decoder.
 *
 * @example
 * const code = createPolar({ n: 256, k: 64 });
 * const { bits } = code.decode(Float32Array.from(code.encode(message), (bit) => (bit ? -4 : 4)));
 */
export function createPolar({ informationSet, ...options }: PolarOptions): PolarCode {
  const settings = checkOptions(polar, options);
  if (settings.file !== undefined) throw new InputError("Pass a file's content to parseInformationSet() instead.");
  const { size, length } = checkSizes(settings, informationSet !== undefined);
  return assemble(settings, informationSet ? given(informationSet, size, length) : construct(settings, length, size));
}
