import type { Code } from "./contracts.js";
import { InputError } from "./errors.js";

export const MAX_CODE_LENGTH = 2 ** 20;

/** Checks that what a plugin created has the form of a Code. */
export function checkCodeShape(code: Code): void {
  if (typeof code?.encode !== "function" || typeof code.decode !== "function") {
    throw new InputError("create() must return a code: { n, k, encode, decode }.");
  }
  const { n, k, correlated = [], symbolBits = 1 } = code;
  if (!Number.isInteger(n) || !Number.isInteger(k) || k < 1 || k > n) {
    throw new InputError(`n = ${n} and k = ${k}, but a code needs whole numbers with 1 <= k <= n.`);
  }
  if (n > MAX_CODE_LENGTH) throw new InputError(`n = ${n} is past the limit of ${MAX_CODE_LENGTH}.`);
  if (!(Number.isInteger(symbolBits) && symbolBits >= 1 && n % symbolBits === 0)) {
    throw new InputError(`symbolBits is ${symbolBits}, but must be a whole number that divides n = ${n}.`);
  }
  const isInOrder = (position: number, i: number): boolean =>
    Number.isInteger(position) && position < k && position > (i > 0 ? correlated[i - 1] : -1);
  if (!correlated.every(isInOrder)) throw new InputError("correlated must list message positions in ascending order.");
}
