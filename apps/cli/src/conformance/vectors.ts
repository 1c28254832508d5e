// Published words of algebraic and convolutional codes. Each kind of file shows by a field that only it has.
import { createBch, createReedSolomon } from "@polarweave/algebraic";
import { createConvolutional } from "@polarweave/convolutional";
import type { Code } from "@polarweave/core";
import { type Check, demand, filesIn, readText } from "./check.js";
import { checkPolarVectors } from "./polar.js";
import { checkLiftedVectors } from "./tables.js";

interface Algebraic {
  name: string;
  n: number;
  k: number;
  m: number;
  fieldPolynomial: string;
}

interface ReedSolomon extends Algebraic {
  firstRoot: number;
  rootStep: number;
  basis: "conventional" | "dual";
  message: number[];
  parity: number[];
  correctableErrors?: number[];
}

interface Bch extends Algebraic {
  generator: string;
  messageHex: string;
  parityBits: string;
}

interface Convolutional {
  name?: string;
  generatorsOctal: string[];
  keep?: string;
  input: string;
  output: string;
  /** Positive means 1. */
  received?: number[];
  decoded?: string;
}

const bitsOf = (text: string): number[] => [...text].map(Number);
const written = (symbols: number[], width: number): string =>
  symbols.map((symbol) => symbol.toString(2).padStart(width, "0")).join("");
const decoded = (code: Code, llrs: number[]): string => code.decode(llrs).bits.join("");
const asLlrs = (bits: string): number[] => bitsOf(bits).map((bit) => 1 - 2 * bit);

function checkWord(name: string, code: Code, message: string, word: string): void {
  demand(code.encode(bitsOf(message)).join("") === word, `${name}: the codeword differs`);
  demand(decoded(code, asLlrs(word)) === message, `${name}: the codeword does not decode to its message`);
}

function checkReedSolomon({
  name,
  n,
  k,
  m,
  basis,
  message,
  parity,
  correctableErrors: errors,
  ...field
}: ReedSolomon): void {
  const standard = basis === "dual" ? "ccsds" : undefined;
  const code = createReedSolomon({
    n,
    k,
    m,
    poly: field.fieldPolynomial,
    root: field.firstRoot,
    step: field.rootStep,
    standard,
  });
  const word = [...message, ...parity];
  checkWord(name, code, written(message, m), written(word, m));
  const damaged = word.map((symbol, i) => symbol ^ (errors?.[i] ?? 0));
  demand(decoded(code, asLlrs(written(damaged, m))) === written(message, m), `${name}: its errors are not corrected`);
}

function checkBch({ name, n, k, m, fieldPolynomial, generator, messageHex, parityBits }: Bch): void {
  const code = createBch({ n, k, m, poly: fieldPolynomial });
  const message = written(
    [...messageHex].map((digit) => Number.parseInt(digit, 16)),
    4,
  ).slice(0, k);
  demand(code.describe?.().generator === generator, `${name}: the generator differs`);
  checkWord(name, code, message, message + parityBits);
}

function checkConvolutional({ name = "a frame", generatorsOctal, keep, input, output, ...soft }: Convolutional): void {
  const code = createConvolutional({ k: input.length, poly: generatorsOctal.join("/"), keep, ending: "none" });
  checkWord(name, code, input, output);
  if (soft.received)
    demand(
      decoded(
        code,
        soft.received.map((value) => -value),
      ) === soft.decoded,
      `${name}: the decisions differ`,
    );
}

function checkEach<Vector>(vectors: Vector[], check: (vector: Vector) => void): string {
  for (const vector of vectors) check(vector);
  return `${vectors.length} of ${vectors.length} words, bit for bit`;
}

const KINDS: Record<string, (text: string, folder: string) => string> = {
  baseGraph: (text, folder) => checkLiftedVectors(JSON.parse(text), folder),
  infoPositions: (text) => checkPolarVectors(JSON.parse(text)),
  rootStep: (text) => checkEach(JSON.parse(text), checkReedSolomon),
  parityBits: (text) => checkEach(JSON.parse(text), checkBch),
  generatorsOctal(text) {
    const content: Convolutional[] | { frames: Convolutional[] } = JSON.parse(text);
    return checkEach(
      Array.isArray(content) ? content : content.frames.map((frame) => ({ ...content, ...frame })),
      checkConvolutional,
    );
  },
};

export function vectorChecks(folder: string): Check[] {
  return filesIn(folder, "vectors").map((name) => {
    const text = readText(folder, "vectors", name);
    const [, check] = Object.entries(KINDS).find(([field]) => text.includes(`"${field}"`)) ?? [];
    return { name, run: check && (() => check(text, folder)) };
  });
}
