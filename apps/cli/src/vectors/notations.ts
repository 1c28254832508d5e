// Which notation the flags of `encode` and `decode` give to the messages, and which to the bits on the channel.
import { InputError } from "@polarweave/core";
import type { Notation } from "./frames.js";
import type { RawFormat } from "./raw.js";

export interface NotationFlags {
  hex?: boolean;
  symbols?: boolean;
  raw?: RawFormat[];
  hard?: boolean;
  json?: boolean;
  scale?: number;
}

export type TextOfBits = Exclude<Notation, "llrs">;

export const isRaw = (notation: Notation | RawFormat): notation is RawFormat =>
  ["bytes", "f32", "i8", "u8"].includes(notation);

function partsOf({ hex, symbols, json, raw = [] }: NotationFlags): {
  text: TextOfBits;
  /** A flag that asks for text. */
  asker?: string;
  soft?: RawFormat;
  isPacked: boolean;
} {
  const [soft, rival] = new Set(raw.filter((format) => format !== "bytes"));
  if (rival) throw new InputError(`Give --raw ${soft} or --raw ${rival}, but not both.`);
  const text = hex ? "hex" : symbols ? "symbols" : "bits";
  const asker = text === "bits" ? (json ? "--json" : undefined) : `--${text}`;
  const isPacked = raw.includes("bytes");
  if (soft && isPacked && asker)
    throw new InputError(`With --raw ${soft} and --raw bytes nothing is text. Leave out ${asker} or --raw bytes.`);
  return { text, asker, soft, isPacked };
}

export function encoderNotations(flags: NotationFlags): {
  input: TextOfBits | "bytes";
  output: TextOfBits | RawFormat;
} {
  const { text, asker, soft, isPacked } = partsOf(flags);
  return { input: isPacked ? "bytes" : text, output: soft ?? (isPacked && !asker ? "bytes" : text) };
}

export function decoderNotations(flags: NotationFlags): {
  input: Notation | RawFormat;
  output: TextOfBits | "bytes";
  isSoft: boolean;
} {
  const { text, asker, soft, isPacked } = partsOf(flags);
  const input = soft ?? (isPacked ? "bytes" : flags.hard ? text : "llrs");
  const isSoft = soft !== undefined || input === "llrs";
  if (flags.scale !== undefined && !isSoft) throw new InputError("--scale multiplies soft values, and these are bits.");
  if (flags.scale === 0 || !Number.isFinite(flags.scale ?? 1))
    throw new InputError("--scale must be a finite number other than 0.");
  return { input, output: isPacked && !asker ? "bytes" : text, isSoft };
}
