import { type Arena, type Pointer, WORD_BYTES } from "@polarweave/core/internal";
import type { Kernel } from "../generated/kernel.js";
import { loadKernel } from "./kernel.js";

/** Some frames of a batch. Packing them side by side lets a decoder spend its lanes on them alone. */
export class Selection {
  count = 0;
  readonly #kernel: Kernel;
  readonly #frames: Pointer;
  readonly #places: Pointer;
  readonly #everyPlace: Int32Array;

  constructor(
    private readonly arena: Arena,
    capacity: number,
  ) {
    this.#kernel = loadKernel(arena);
    this.#frames = arena.allocate(capacity * WORD_BYTES);
    this.#places = arena.allocate(capacity * WORD_BYTES);
    this.#everyPlace = Int32Array.from({ length: capacity }, (_, i) => i);
  }

  /** Selects frames. In the packed form they lie at `places`, or one after another. */
  set(frames: readonly number[], places?: readonly number[]): void {
    this.count = frames.length;
    this.arena.wordsAt(this.#frames, this.count).set(frames);
    this.arena.wordsAt(this.#places, this.count).set(places ?? this.#everyPlace.subarray(0, this.count));
  }

  packBits(batch: Pointer, packed: Pointer, length: number): void {
    this.#kernel.copyBitFrames(batch, packed, this.#frames, this.#places, this.count, length);
  }

  packLlrs(batch: Pointer, packed: Pointer, length: number): void {
    this.#kernel.copyLlrFrames(batch, packed, this.#frames, this.#places, this.count, length);
  }

  unpackBits(packed: Pointer, batch: Pointer, length: number): void {
    this.#kernel.copyBitFrames(packed, batch, this.#places, this.#frames, this.count, length);
  }

  unpackLlrs(packed: Pointer, batch: Pointer, length: number): void {
    this.#kernel.copyLlrFrames(packed, batch, this.#places, this.#frames, this.count, length);
  }
}
