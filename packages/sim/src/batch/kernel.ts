import { kernelLoader, type Pointer } from "@polarweave/core/internal";
import { wasm } from "../generated/kernel.js";

type Copy = (from: Pointer, to: Pointer, sources: Pointer, targets: Pointer, count: number, size: number) => void;

export interface Kernel {
  /** Copies `count` runs of `size` lanes, a power of two. A run's address counts lanes from the first tile's start. */
  moveBits: Copy;
  moveLlrs: Copy;
  /** Copies `count` whole frames of `size` positions, by frame number. */
  copyBitFrames: Copy;
  copyLlrFrames: Copy;
  /** Copies `count` single LLRs times `size`. Their addresses are in bytes. */
  passOn: Copy;
  /** The same, and adds to each its entry in `extras`. */
  passOnPlus(...copy: [...Parameters<Copy>, extras: Pointer]): void;
  /** For each frame, the positions in which `a` and `b` differ. `counts` has room for whole tiles. */
  countDifferences(a: Pointer, b: Pointer, length: number, frames: number, counts: Pointer): void;
  /** Sums the bit errors of frames by period, into five doubles in the order of ERROR_FIELDS. */
  tally(counts: Pointer, words: number, periods: number, sums: Pointer): void;
}

export const loadKernel = kernelLoader<Kernel>(wasm);
