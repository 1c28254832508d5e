import { type Code, defineCode, InputError, type PrepareContext } from "@polarweave/core";
import {
  CORRECTIONS,
  changedOptions,
  checkOptions,
  codeFromBatch,
  FORMED_LLRS,
  readOwnFile,
} from "@polarweave/core/internal";
import { bindPolar } from "./codec.js";
import { construct, type Design } from "./construction/index.js";
import { correlatedSet } from "./correlated.js";
import { parseCrc } from "./crc.js";
import { scanSoftDecoder } from "./decoders/scan.js";
import { readInformationSet } from "./files/information-set.js";
import { Framing } from "./framing.js";
import { fileSchema, optionsSchema, type PolarOptions, type Settings } from "./options.js";

/** A polar code: x = u F^(kron m), with no bit reversal and frozen bits 0. */
export interface PolarCode extends Code {
  /** The indices of u that are not frozen, ascending. The payload takes the first k, and a CRC the rest. */
  readonly informationSet: readonly number[];
  /** The indices of the information set whose errors are coupled to those of an earlier one, ascending. */
  readonly correlatedSet: readonly number[];
  /** The same bits as positions in the message. */
  readonly correlated: readonly number[];
}

/** The size of the information set. */
function checkSizes({ n, k, crc, adaptive, decoder }: Settings): number {
  const width = crc === undefined ? 0 : parseCrc(crc).width;
  if (k + width > n) {
    throw new InputError(
      `k = ${k}${width > 0 ? ` plus ${width} CRC bits` : ""} is more than n = ${n}. Lower k or raise n.`,
    );
  }
  if (adaptive && (decoder !== "scl" || width === 0))
    throw new InputError("adaptive=true needs decoder=scl and a crc.");
  return k + width;
}

const isSoft = ({ decoder }: Settings): boolean => decoder === "bp" || decoder === "scan";

function warnOfIdleOptions(settings: Settings, context: PrepareContext): void {
  const { decoder, file, construction } = settings;
  const idle = {
    list: decoder !== "scl" && "without decoder=scl",
    iterations: !isSoft(settings) && "without decoder=bp or scan",
    construction: file !== undefined && "with a file",
    design: file !== undefined ? "with a file" : construction === "pw" && "with construction=pw",
    ...Object.fromEntries(
      Object.keys(fileSchema.shape).map((option) => [option, file === undefined && "without a file"]),
    ),
  };
  const changed = changedOptions({ options: optionsSchema }, settings);
  for (const [option, reason] of Object.entries(idle)) {
    if (reason && option in changed) context.warn(`${option} has no effect ${reason}.`);
  }
}

function assemble(
  settings: Settings,
  { informationSet, construction, point, corrections, reading }: Design,
): PolarCode {
  const { n, k, systematic } = settings;
  const crc = settings.crc === undefined ? undefined : parseCrc(settings.crc);
  const coupled = correlatedSet(n, informationSet);
  const isCoupled = new Set(coupled);
  const sets = { informationSet, correlatedSet: coupled };
  const facts = {
    n,
    k,
    ...sets,
    correlated: [...Array(k).keys()].filter((position) => isCoupled.has(informationSet[position])),
    softOutput: isSoft(settings),
    verifies: crc !== undefined,
    acceptsKnown: true,
    [CORRECTIONS]: { always: corrections ?? reading?.corrections, soft: [FORMED_LLRS] },
    describe: () => ({
      construction,
      design: point?.value ?? null,
      designUnit: point?.unit ?? null,
      systematic,
      crcBits: crc?.width ?? 0,
      ...sets,
      ...(reading && { reading: reading.steps }),
    }),
  };
  const code = { n, k, informationSet, systematic, crc };
  return codeFromBatch(
    facts,
    (arena) => bindPolar(arena, code, settings),
    (arena) => scanSoftDecoder(new Framing(arena, code)),
  );
}

export const polar = defineCode({
  name: "polar",
  summary: "A polar code with SC, list, belief-propagation or SCAN decoding",
  revision: 1,
  options: optionsSchema,
  tracksChannel: ({ design, file, construction }) => design === "track" && file === undefined && construction !== "pw",
  prepare(settings, context): Design {
    const size = checkSizes(settings);
    warnOfIdleOptions(settings, context);
    const { file } = settings;
    if (file === undefined) return construct(settings, size, context.point);
    return readOwnFile(file, context, (content, reading) => ({
      construction: "given",
      informationSet: readInformationSet(content, { ...settings, size }, reading),
    }));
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
  const size = checkSizes(settings);
  if (!informationSet) return assemble(settings, construct(settings, size));
  const isIndex = (index: number): boolean => Number.isInteger(index) && index >= 0 && index < settings.n;
  if (informationSet.length !== size || new Set(informationSet).size !== size || !informationSet.every(isIndex)) {
    throw new InputError(`informationSet must hold ${size} different indices from 0 to ${settings.n - 1}.`);
  }
  return assemble(settings, { construction: "given", informationSet: [...informationSet].sort((a, b) => a - b) });
}
