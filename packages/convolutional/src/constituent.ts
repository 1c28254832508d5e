// The fast soft step of a turbo code's constituent. assembly/constituent.ts says which codes have one.
import { type Arena, type SoftFrames, WORD_BYTES } from "@polarweave/core/internal";
import type { Kernel } from "./generated/kernel.js";
import type { Settings } from "./options.js";
import { labelOf, type Trellis } from "./trellis.js";

const VECTOR_BYTES = 16;
const LTE = [0o13, 0o15];
/** It keeps the weights of every step. Past this the general step, which keeps few, takes over. */
const MOST_BYTES = 2 ** 25;
/** The largest LLRs of a message bit and of a parity bit, as the kernel's 16-bit integers. */
const [LARGEST_MESSAGE, LARGEST_PARITY] = [1024, 512];

/** Takes the step on some frames from `lane` on, and returns how many. It may be none. */
export type FastStep = (tile: Required<SoftFrames>, lane: number) => number;

/** The metrics of two states differ by at most `delays` steps' worth, and a sum has those of the past and of the future. */
const fitsInt16 = ({ delays, polynomials }: Trellis): boolean =>
  2 * (delays + 1) * (LARGEST_MESSAGE + LARGEST_PARITY * (polynomials.length - 1)) < 2 ** 15;

function butterfliesOf(trellis: Trellis): number[] {
  const outputs = trellis.polynomials.length;
  return Array.from({ length: 2 ** (trellis.delays - 1) }, (_, j) => {
    const from = 2 * j + (labelOf(trellis, 2 * j) >> outputs);
    return [from * VECTOR_BYTES, ((labelOf(trellis, from) ^ trellis.inverted) >> 1) * VECTOR_BYTES];
  }).flat();
}

/** For a kernel that has been given the trellis. Returns nothing if the code has no such step. */
export function bindConstituent(
  arena: Arena,
  kernel: Kernel,
  trellis: Trellis,
  { k, ending, rule, arithmetic }: Settings,
): FastStep | undefined {
  const { delays, polynomials, feedback, inverted } = trellis;
  const isSystematic = polynomials.length > 1 && polynomials[0] === feedback && (inverted & 1) === 0;
  const hasButterflies = polynomials.every((polynomial) => polynomial & 1 && polynomial >> delays);
  const isSmall = k * (2 ** delays + 2 ** polynomials.length) * VECTOR_BYTES <= MOST_BYTES;
  if (!isSystematic || !hasButterflies || !isSmall || ending === "tail-biting") return undefined;
  if (rule === "minsum" && (arithmetic === "float" || !fitsInt16(trellis))) return undefined;
  const table = arena.store(butterfliesOf(trellis));
  kernel.layOutConstituent(table, arena.allocate(kernel.layOutConstituent(table, 0)));
  const isLte = polynomials.join() === LTE.join() && inverted === 0;
  const [step, lanes] =
    rule === "exact" ? [kernel.exactConstituentStep, 4] : [isLte ? kernel.lteStep : kernel.int16ConstituentStep, 8];
  let last = 0;
  return ({ count, codeword, message, messageOut, fresh, isSteady }, lane) => {
    const offset = lane * WORD_BYTES;
    const isKept = isSteady && last === codeword + offset && arena.words[fresh / WORD_BYTES] === 0;
    const fits = isKept || rule === "exact" || (count - lane >= lanes && kernel.paritySuitsInt16(codeword + offset));
    last = fits ? codeword + offset : 0;
    if (fits) step(codeword + offset, message + offset, messageOut + offset, isKept);
    return fits ? lanes : 0;
  };
}
