// A code as a shift register. A state is its last bits, the newest on top. A branch is a state under one more bit, and
// leads to the state that is its top bits. Each output is the parity of the branch's bits that a polynomial picks, and
// so is the message bit: by the feedback polynomial, which in a feed-forward code is the top bit alone.
import { InputError } from "@polarweave/core";
import { quote } from "@polarweave/core/internal";
import type { Settings } from "./options.js";

const MAX_CONSTRAINT_LENGTH = 12;
const MAX_OUTPUTS = 8;
const MAX_PATTERN = 128;

/** ETSI EN 300 421, table 2. */
export const DVB_PATTERNS = {
  "1/2": "11",
  "2/3": "1101",
  "3/4": "110110",
  "5/6": "1101100110",
  "7/8": "11010101100110",
};

export interface Trellis {
  /** The bits of a state: the constraint length less 1. */
  delays: number;
  /** In the order of sending. */
  polynomials: number[];
  feedback: number;
  /** Bit j complements output j. */
  inverted: number;
  /** Whether each output bit in turn is sent. It repeats. */
  keep: boolean[];
}

export function parityOf(bits: number): number {
  let parity = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) parity ^= 1;
  return parity;
}

/** Bit j is output j of a branch, before any complement, and the bit above those is its message bit. */
export function labelOf({ polynomials, feedback }: Trellis, branch: number): number {
  return [...polynomials, feedback].reduce((label, polynomial, j) => label | (parityOf(branch & polynomial) << j), 0);
}

function readOctal(option: string, text: string): number {
  const digits = text.replace(/^0o/i, "");
  const stray = /[^0-7]/.exec(digits)?.[0];
  if (stray || digits === "") {
    throw new InputError(
      `${option}: ${stray ? `${quote(stray)} in ${quote(text)} is not an octal digit` : "a polynomial is missing"}. Write them in octal, as in poly=171/133.`,
    );
  }
  const value = Number.parseInt(digits, 8);
  if (value === 0) throw new InputError(`${option}: a polynomial of 0 taps nothing.`);
  if (value < 2 ** MAX_CONSTRAINT_LENGTH) return value;
  throw new InputError(
    `${option}: ${quote(text)} is past the limit of ${MAX_CONSTRAINT_LENGTH} on the constraint length. Is it binary? Write it in octal.`,
  );
}

function readInverted(text: string | undefined, outputs: number): number {
  if (text === undefined) return 0;
  const areFlags = text.length === outputs && /^[01]+$/.test(text);
  const listed = areFlags
    ? [...text].flatMap((flag, j) => (flag === "1" ? j : []))
    : text.split("/").map((part) => (/^\d$/.test(part) ? Number(part) : outputs));
  if (listed.every((j) => j < outputs)) return listed.reduce((mask, j) => mask | (1 << j), 0);
  const example = "01".padEnd(outputs, "0").slice(0, outputs);
  throw new InputError(
    `invert=${text}: give a flag for each of the ${outputs} outputs, as in invert=${example}, or their numbers from 0.`,
  );
}

function readPattern({ keep, rate }: Settings, outputs: number): boolean[] {
  if (keep !== undefined && rate !== undefined)
    throw new InputError("rate stands for a pattern of its own. Give keep or rate, not both.");
  if (rate !== undefined && outputs !== 2)
    throw new InputError(`rate punctures a code with two outputs, and this one has ${outputs}. Give keep.`);
  const pattern = rate ? DVB_PATTERNS[rate] : (keep ?? "1");
  if (pattern.length > MAX_PATTERN)
    throw new InputError(`keep has ${pattern.length} bits, past the limit of ${MAX_PATTERN}.`);
  if (!/^[01]*1[01]*$/.test(pattern))
    throw new InputError(`keep=${pattern} must be a pattern of 0s and 1s that keeps something, such as 111001.`);
  return [...pattern].map((flag) => flag === "1");
}

export function trellisOf(settings: Settings): Trellis {
  const generators = settings.poly
    .trim()
    .split(/\s*\/\s*|\s+/)
    .map((text) => readOctal("poly", text));
  const recursion = settings.feedback === undefined ? [] : [readOctal("feedback", settings.feedback)];
  const polynomials = [...recursion, ...generators];
  if (polynomials.length > MAX_OUTPUTS)
    throw new InputError(`${polynomials.length} outputs is past the limit of ${MAX_OUTPUTS}.`);
  const delays = 31 - Math.clz32(Math.max(...polynomials));
  if (delays === 0) throw new InputError("the polynomials have one bit each, so the code has no memory.");
  const [feedback = 1 << delays] = recursion;
  if (feedback >> delays === 0) {
    throw new InputError(
      `feedback=${settings.feedback} is shorter than a generator. Its top bit must be on the newest input, as theirs is.`,
    );
  }
  const { length } = polynomials;
  return {
    delays,
    polynomials,
    feedback,
    inverted: readInverted(settings.invert, length),
    keep: readPattern(settings, length),
  };
}
