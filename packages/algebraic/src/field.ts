import { InputError } from "@polarweave/core";
import { gcd } from "@polarweave/core/internal";
import { z } from "zod";

export const MAX_FIELD_BITS = 16;

/** A primitive polynomial for each m from 2: those of the usual tables, and MATLAB's defaults. */
const USUAL_POLYNOMIALS = [
  0x7, 0xb, 0x13, 0x25, 0x43, 0x89, 0x11d, 0x211, 0x409, 0x805, 0x1053, 0x201b, 0x4443, 0x8003, 0x1100b,
];

export const fieldSchema = z.object({
  m: z
    .int()
    .min(2)
    .max(MAX_FIELD_BITS, `past the limit of ${MAX_FIELD_BITS}`)
    .optional()
    .describe("the field is GF(2^m); by default the least that holds n"),
  poly: z
    .union(
      [z.int().min(1), z.string().regex(/^0(x[0-9a-f]{1,8}|o[0-7]{1,10}|b[01]{1,31})$/i)],
      "expected a number such as 285 or 0x11d",
    )
    .optional()
    .describe("the field's primitive polynomial, such as 0x11d"),
});

export const hex = (value: number | bigint): string => `0x${value.toString(16)}`;

/** The least m whose field holds words of n symbols. */
export const leastBitsFor = (n: number): number => Math.max(2, 32 - Math.clz32(n));

/** The m that was asked for, or else that of the polynomial, or else the least that holds n. */
export function bitsOf(n: number, { m, poly }: z.output<typeof fieldSchema>): number {
  if (m !== undefined || poly === undefined) return m ?? leastBitsFor(n);
  const degree = Math.floor(Math.log2(Number(poly)));
  if (degree >= 2 && degree <= MAX_FIELD_BITS) return degree;
  throw new InputError(`poly=${poly} has degree ${degree}, and a field needs one from 2 to ${MAX_FIELD_BITS}.`);
}

/** GF(2^m), with logarithms to the base x^step. */
export class Field {
  /** The number of nonzero elements. */
  readonly order: number;
  readonly polynomial: number;
  /** Two rounds of the powers, and then zeros. So the sum of any two logarithms may be looked up as it is. */
  readonly powers: Int32Array;
  /** That of 0 is twice the order, which leads into those zeros. */
  readonly logs: Int32Array;

  constructor(
    readonly m: number,
    polynomial: number | string = USUAL_POLYNOMIALS[m - 2],
    step = 1,
  ) {
    this.order = 2 ** m - 1;
    this.polynomial = Number(polynomial);
    const { order } = this;
    const powersOfX = this.#powersOfX(String(polynomial));
    if (gcd(step, order) !== 1)
      throw new InputError(`step=${step} shares a factor with ${order}, so the roots would repeat.`);
    this.powers = new Int32Array(4 * order + 1);
    this.logs = new Int32Array(order + 1).fill(2 * order);
    for (let exponent = 0; exponent < order; exponent++) {
      const element = powersOfX[(exponent * step) % order];
      this.powers[exponent] = this.powers[exponent + order] = element;
      this.logs[element] = exponent;
    }
  }

  times(a: number, b: number): number {
    return this.powers[this.logs[a] + this.logs[b]];
  }

  /** The polynomial with a root at each of these powers, highest coefficient first. */
  polynomialWithRoots(exponents: readonly number[]): number[] {
    const product = [1];
    for (const exponent of exponents) {
      const root = this.powers[exponent % this.order];
      for (let i = product.push(0) - 1; i > 0; i--) product[i] ^= this.times(product[i - 1], root);
    }
    return product;
  }

  /** For each c, a y with y^2 + y = c, or 0 if there is none or c is 0. */
  quadraticRoots(): Int32Array {
    const roots = new Int32Array(this.order + 1);
    for (let y = 2; y <= this.order; y++) roots[this.times(y, y) ^ y] = y;
    return roots;
  }

  #powersOfX(asGiven: string): number[] {
    const { m, order, polynomial } = this;
    const usual = `${hex(USUAL_POLYNOMIALS[m - 2])} is the usual one.`;
    if (Math.floor(polynomial / 2 ** m) !== 1) {
      throw new InputError(
        `poly=${asGiven} does not have degree ${m}. Write it with its leading term, as a number or in hexadecimal. ${usual}`,
      );
    }
    const powers = [1];
    for (
      let element = 2;
      element !== 1 && powers.length <= order;
      element = (element << 1) ^ (element >> (m - 1) ? polynomial : 0)
    ) {
      powers.push(element);
    }
    if (powers.length === order) return powers;
    throw new InputError(
      `poly=${asGiven} is not primitive: the powers of x do not run through all of GF(2^${m}). ${usual}`,
    );
  }
}
