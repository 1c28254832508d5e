// What a code can tell of its structure, so that its light codewords can be found exactly. It is plain data.
import { offerOf } from "./batch/offer.js";

/** A linear trellis, without any constant that is added to its output. Branch `2 * state + bit` takes that message bit. */
export interface TrellisStructure {
  readonly kind: "trellis";
  readonly k: number;
  /** The state that each branch leads to. */
  readonly next: Int32Array;
  /** Bit j is output j of a branch. There are at most 8. */
  readonly labels: Uint8Array;
  readonly outputs: number;
  /** For each output of each step, its position in the codeword, or -1. Steps past the k-th lead to state 0. */
  readonly positions: Int32Array;
  /** It starts in the state that it ends in, and not in state 0. */
  readonly bitesTail: boolean;
}

/** Every codeword is a sum of some rows of F^(kron m), and is sent whole and in order. Not every such sum need be one. */
export interface KroneckerStructure {
  readonly kind: "kronecker";
  /** Ascending. The message lies at the first k of them: in the codeword if `systematic`, and else in u. */
  readonly rows: readonly number[];
  readonly systematic: boolean;
}

export type CodeStructure = TrellisStructure | KroneckerStructure;

/** The key under which a Code has a function that gives its structure. */
export const STRUCTURE: unique symbol = Symbol.for("polarweave.structure");

/** A copy of a code with another encoder has none. */
export const structureOf = (code: object): CodeStructure | undefined =>
  offerOf(code) && (code as { [STRUCTURE]?: () => CodeStructure | undefined })[STRUCTURE]?.();
