// A plugin's revision covers all of its codes. Where a correction touches only some, those name it here, so that their
// links get new ids and the rest keep theirs. A name is part of an id, and never changes.

export interface Corrections {
  /** Those that touch the code wherever it is used. */
  readonly always?: readonly string[];
  /** Those that touch only its soft output. */
  readonly soft?: readonly string[];
}

/** The key under which a Code names its corrections. */
export const CORRECTIONS: unique symbol = Symbol.for("polarweave.corrections");

/** Soft output gets further iterations after the decisions have settled. */
export const FORMED_LLRS = "formed LLRs";

export function correctionsOf(code: object, givesLlrs: boolean): string[] {
  const { always = [], soft = [] } = (code as { [CORRECTIONS]?: Corrections })[CORRECTIONS] ?? {};
  return givesLlrs ? [...always, ...soft] : [...always];
}
