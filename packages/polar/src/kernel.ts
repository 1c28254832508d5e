import { kernelLoader, type Pointer } from "@polarweave/core/internal";
import { wasm } from "./generated/kernel.js";

/** The exports of assembly/index.ts, which documents them. */
export interface Kernel {
  classify(kinds: Pointer, n: number, positions: Pointer, count: number): void;
  transform(bits: Pointer, n: number): void;
  encodeSystematic(kinds: Pointer, node: number, size: number, bits: Pointer): void;
  crcRemainder(
    message: Pointer,
    k: number,
    out: Pointer,
    width: number,
    taps: Pointer,
    tapCount: number,
    quotient: Pointer,
  ): void;
  setLimit(largest: number): void;
  decodeSc(
    kinds: Pointer,
    n: number,
    exact: boolean,
    rows: Pointer,
    llrs: Pointer,
    codewords: Pointer,
    mask: Pointer,
    values: Pointer,
  ): void;
  suitsShorts(llrs: Pointer, rows: number, frames: number): boolean;
  decodeShortSc(kinds: Pointer, n: number, rows: Pointer, llrs: Pointer, codewords: Pointer): void;
  configureBp(kinds: Pointer, n: number, exact: boolean, iterations: number, memory: Pointer): Pointer;
  decodeBp(
    llrs: Pointer,
    frames: number,
    positions: Pointer,
    k: number,
    systematic: boolean,
    bits: Pointer,
    soft: Pointer,
    mask: Pointer,
    values: Pointer,
  ): void;
  configureScan(kinds: Pointer, n: number, exact: boolean, systematic: boolean, set: Pointer, memory: Pointer): void;
  scanStateRows(node: number, size: number): number;
  loadScanCodeword(lanes: number, codeword: Pointer, root: Pointer, isNew: boolean): void;
  loadScanMessage(codeword: Pointer, message: Pointer, count: number): void;
  sweepScan(state: Pointer, rows: number, fresh: number): void;
  emitScanMessage(codeword: Pointer, out: Pointer, count: number): void;
  emitScanCodeword(message: Pointer, count: number, out: Pointer): void;
  addRows(to: Pointer, from: Pointer, rows: number): void;
  configureList(kinds: Pointer, n: number, exact: boolean, size: number, memory: Pointer): Pointer;
  decodeList(tile: Pointer, lane: number, mask: Pointer, values: Pointer): void;
  configureShortList(kinds: Pointer, n: number, memory: Pointer): void;
  decodeShortLists(tile: Pointer, lanes: number): void;
  emitCandidate(lane: number, rank: number, codewords: Pointer): void;
}

export const loadKernel = kernelLoader<Kernel>(wasm);
