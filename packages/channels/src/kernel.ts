import type { Channel } from "@polarweave/core";
import {
  type Arena,
  BATCH,
  BATCH_VERSION,
  type BatchChannel,
  type BatchOffer,
  kernelLoader,
  type Pointer,
} from "@polarweave/core/internal";
import { wasm } from "./generated/kernel.js";

/** The exports of assembly/index.ts, which documents them. */
export interface Kernel {
  transmitAwgn(state: Pointer, bits: Pointer, llrs: Pointer, rows: number, mean: number): void;
  transmitDiscrete(
    state: Pointer,
    bits: Pointer,
    llrs: Pointer,
    rows: number,
    p: number,
    magnitude: number,
    erases: boolean,
  ): void;
  layOutModem(
    parts: number,
    width: number,
    dimensions: number,
    points: Pointer,
    exact: boolean,
    memory: Pointer,
  ): Pointer;
  configureSignal(amplitude: number, coherence: number, rice: number): void;
  drawFades(state: Pointer, fades: Pointer, rows: number): void;
  transmitSymbols(
    state: Pointer,
    bits: Pointer,
    llrs: Pointer,
    order: Pointer,
    symbols: number,
    fades: Pointer,
    ages: Pointer,
  ): void;
}

export const loadKernel: (arena: Arena) => Kernel = kernelLoader(wasm);

export function withBatchPath(methods: Channel, bind: (arena: Arena) => BatchChannel): Channel {
  const offer: BatchOffer<BatchChannel> = { version: BATCH_VERSION, methods: { ...methods }, bind };
  return Object.assign(methods, { [BATCH]: offer });
}
