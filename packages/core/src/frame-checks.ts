import { InputError } from "./errors.js";

function checkLength(what: string, values: ArrayLike<number>, length: number): void {
  if (values?.length === length) return;
  throw new InputError(`${what} must have ${length} elements, but has ${values?.length ?? "none"}.`);
}

export function checkBits(what: string, bits: ArrayLike<number>, length: number): void {
  checkLength(what, bits, length);
  for (let i = 0; i < length; i++) {
    if (bits[i] !== 0 && bits[i] !== 1) throw new InputError(`${what} holds ${bits[i]} at ${i}, which is not a bit.`);
  }
}

export function checkIterations(iterations: number): void {
  if (!(Number.isFinite(iterations) && iterations >= 0))
    throw new InputError(`The \`iterations\` of decode() must be a number from 0, but is ${iterations}.`);
}

export function checkLlrs(what: string, llrs: ArrayLike<number>, length: number): void {
  checkLength(what, llrs, length);
  for (let i = 0; i < length; i++) {
    if (typeof llrs[i] !== "number" || Number.isNaN(llrs[i])) {
      throw new InputError(`${what} holds ${llrs[i]} at ${i}, which is not an LLR.`);
    }
  }
}
