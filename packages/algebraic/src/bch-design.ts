// Which BCH codes a length has, and their generators.
import { InputError } from "@polarweave/core";
import type { Field } from "./field.js";

export const MAX_ERRORS = 512;

/** A narrow-sense BCH code: its generator has the roots x to x^2t, and their conjugates. */
export interface BchDesign {
  k: number;
  t: number;
  /** The exponents of the roots of each of the generator's factors. */
  cosets: number[][];
}

/** Every code of length n, from the highest rate down, each with the most errors that its generator corrects. */
function* designsOf(n: number, order: number): Generator<BchDesign> {
  const isRoot = new Uint8Array(order + 2);
  const cosets: number[][] = [];
  for (let [first, k] = [1, n]; first < order && first < 2 * MAX_ERRORS; ) {
    const coset: number[] = [];
    for (let exponent = first; !isRoot[exponent]; exponent = (2 * exponent) % order) {
      isRoot[exponent] = 1;
      coset.push(exponent);
    }
    cosets.push(coset);
    k -= coset.length;
    while (isRoot[first]) first++;
    if (k < 1) return;
    yield { k, t: (first - 1) / 2, cosets: [...cosets] };
  }
}

/** The code with this k, or the one of the highest rate that corrects t errors. */
export function chooseDesign(n: number, { m, order }: Field, { k, t }: { k?: number; t?: number }): BchDesign {
  if (k === undefined && t === undefined) throw new InputError("give k, or t for the errors to correct.");
  const designs = [...designsOf(n, order)];
  if (designs.length === 0) throw new InputError(`n = ${n} leaves no room for a message beside ${m} parity bits.`);
  const name = (design: BchDesign): string => `k=${design.k} (t=${design.t})`;
  const chosen = designs.find((design) => (k === undefined ? design.t >= Number(t) : design.k === k));
  if (chosen && t !== undefined && chosen !== designs.find((design) => design.t >= t)) {
    throw new InputError(`k=${k} goes with t=${chosen.t}, not t=${t}. Give one of the two.`);
  }
  if (chosen) return chosen;
  if (k === undefined)
    throw new InputError(
      `no BCH code of length ${n} corrects ${t} errors. The strongest has ${name(designs[designs.length - 1])}.`,
    );
  const nearest = [designs.findLast((design) => design.k > k), designs.find((design) => design.k < k)].flatMap(
    (design) => (design ? name(design) : []),
  );
  const hint = (n & (n - 1)) === 0 ? ` For an extended code of ${n} bits, give n=${n - 1},extended=true.` : "";
  throw new InputError(
    `no BCH code of length ${n} over GF(2^${m})${designs.at(-1)?.t === MAX_ERRORS ? `, within the limit of t = ${MAX_ERRORS},` : ""} has k = ${k}. The nearest: ${nearest.join(" and ")}.${hint}`,
  );
}

/** The generator, with bit i for x^i. */
export function generatorOf({ cosets }: BchDesign, field: Field): bigint {
  return cosets.reduce(
    (product, coset) => field.polynomialWithRoots(coset).reduce((sum, term) => (sum << 1n) ^ (term ? product : 0n), 0n),
    1n,
  );
}
