// Decoding some frames of a batch again. They are packed side by side, so that no lane is spent on the others.

import {
  bitsAt,
  type DecoderOutput,
  type KnownBits,
  LANES,
  loadTileKernel,
  type Pointer,
  readFlag,
  type TileKernel,
  tilesFor,
  WORD_BYTES,
} from "@polarweave/core/internal";
import type { Kernel } from "../../generated/kernel.js";
import type { BoundLink, Concatenation } from "../bound-link.js";
import { allocateOutput } from "../codec.js";
import { loadKernel } from "../kernel.js";
import { Selection } from "../selection.js";
import type { OnePass } from "./one-pass.js";

const EVERY_LANE = -1;

/** Decodes again the blocks that carry part of an open word. The results replace those of the first pass. */
export class BlockRetry {
  readonly #wordMask: Pointer;
  readonly #known: KnownBits;
  readonly #selection: Selection;
  readonly #packed: { llrs: Pointer; known: KnownBits; out: DecoderOutput };

  constructor(
    private readonly link: BoundLink,
    private readonly concatenation: Concatenation,
    private readonly pass: OnePass,
  ) {
    const [{ arena, outer, words }, { n, k }, { blocks }] = [
      link,
      concatenation.inner.codec,
      concatenation.interleaver.routing,
    ];
    const allocateKnown = (): KnownBits => ({
      mask: arena.allocateBits(k, blocks),
      bits: arena.allocateBits(k, blocks),
    });
    this.#wordMask = arena.allocateBits(outer.n, words);
    this.#known = allocateKnown();
    this.#selection = new Selection(arena, blocks);
    const out = allocateOutput(arena, k, blocks, concatenation.settings.handover === "soft");
    this.#packed = { llrs: arena.allocateLlrs(n, blocks), known: allocateKnown(), out };
    // Routing never writes to padding, so it stays known, and zero.
    arena.wordsAt(this.#known.mask, tilesFor(blocks) * k).fill(EVERY_LANE);
  }

  /** `codewords` holds the receiver's own view of the words that are not open. */
  decode(open: readonly number[], codewords: Pointer): void {
    const [
      {
        inner: { codec: inner },
        interleaver: { routing },
      },
      { llrs, decoded },
    ] = [this.concatenation, this.pass.blocks];
    const [selection, packed] = [this.#selection, this.#packed];
    this.#markKnown(open);
    routing.toBlocks(codewords, this.#known.bits);
    selection.set(this.#blocksWithUnknownBits());
    selection.packLlrs(llrs, packed.llrs, inner.n);
    selection.packBits(this.#known.mask, packed.known.mask, inner.k);
    selection.packBits(this.#known.bits, packed.known.bits, inner.k);
    inner.decode(packed.llrs, packed.out, selection.count, packed.known);
    if (decoded.llrs && packed.out.llrs) selection.unpackLlrs(packed.out.llrs, decoded.llrs, inner.k);
    else selection.unpackBits(packed.out.bits, decoded.bits, inner.k);
  }

  #markKnown(open: readonly number[]): void {
    const { arena, outer, words } = this.link;
    const lanes = new Int32Array(tilesFor(words)).fill(EVERY_LANE);
    for (const word of open) lanes[Math.floor(word / LANES)] &= ~(1 << (word % LANES));
    const mask = arena.wordsAt(this.#wordMask, lanes.length * outer.n);
    for (const [tile, known] of lanes.entries()) mask.fill(known, tile * outer.n, (tile + 1) * outer.n);
    this.concatenation.interleaver.routing.toBlocks(this.#wordMask, this.#known.mask);
  }

  #blocksWithUnknownBits(): number[] {
    const {
      inner: { codec: inner },
      interleaver: { routing },
    } = this.concatenation;
    const blocks: number[] = [];
    for (let first = 0; first < routing.blocks; first += LANES) {
      const mask = this.link.arena.wordsAt(bitsAt(this.#known.mask, inner.k, first), inner.k);
      let known = EVERY_LANE;
      for (let i = 0; i < inner.k; i++) known &= mask[i];
      for (let lane = 0; lane < LANES && known !== EVERY_LANE; lane++)
        if (!((known >>> lane) & 1)) blocks.push(first + lane);
    }
    return blocks;
  }
}

/** What the outer decoder made of a word. */
export interface Attempt {
  word: number;
  isVerified: boolean;
  /** The bits in which its codeword differs from what was handed over. */
  corrections: number;
  /** Whether it differs from the message that the receiver has. */
  hasChanged: boolean;
}

/** Decodes words again, and keeps the attempts apart until they are adopted. */
export class WordRetry {
  /** The adopted words of the whole batch, encoded again. */
  readonly codewords: Pointer;
  readonly #kernel: Kernel;
  readonly #tiles: TileKernel;
  readonly #selection: Selection;
  readonly #attempts: DecoderOutput;
  readonly #packed: Record<"before" | "received" | "codewords" | "corrections" | "changes", Pointer>;
  #words: readonly number[] = [];

  constructor(
    private readonly link: BoundLink,
    private readonly pass: OnePass,
  ) {
    const { arena, outer, words } = link;
    const bits = (length: number): Pointer => arena.allocateBits(length, words);
    this.#kernel = loadKernel(arena);
    this.#tiles = loadTileKernel(arena);
    this.#selection = new Selection(arena, words);
    this.codewords = bits(outer.n);
    this.#attempts = allocateOutput(arena, outer.k, words);
    this.#packed = {
      before: bits(outer.k),
      received: bits(outer.n),
      codewords: bits(outer.n),
      corrections: bits(LANES),
      changes: bits(LANES),
    };
  }

  /** Makes the first pass's results the attempts at these words. */
  recall(words: readonly number[]): void {
    this.#handOver(words);
    this.#selection.packBits(this.pass.decoded.bits, this.#attempts.bits, this.link.outer.k);
    this.#selection.packBits(this.pass.decoded.ok, this.#attempts.ok, 1);
  }

  decode(words: readonly number[]): void {
    this.#handOver(words);
    this.link.outer.decode(this.pass.handover.llrs, this.#attempts, words.length);
  }

  /** The attempts that `isWanted` picks become the receiver's messages. */
  adopt(isWanted: (attempt: Attempt) => boolean): void {
    const [{ arena, outer }, { decoded }] = [this.link, this.pass];
    const [words, attempts, { codewords, corrections, changes }] = [this.#words, this.#attempts, this.#packed];
    this.#measure();
    const countAt = (counts: Pointer, place: number): number => arena.words[counts / WORD_BYTES + place];
    const places = [...words.keys()].filter((place) =>
      isWanted({
        word: words[place],
        isVerified: readFlag(arena, attempts.ok, place),
        corrections: countAt(corrections, place),
        hasChanged: countAt(changes, place) > 0,
      }),
    );
    this.#selection.set(
      places.map((place) => words[place]),
      places,
    );
    this.#selection.unpackBits(attempts.bits, decoded.bits, outer.k);
    this.#selection.unpackBits(attempts.ok, decoded.ok, 1);
    this.#selection.unpackBits(codewords, this.codewords, outer.n);
  }

  #handOver(words: readonly number[]): void {
    this.#words = words;
    this.#selection.set(words);
    this.pass.handover.run(this.#selection);
  }

  #measure(): void {
    const [{ outer }, { handover, decoded }, count] = [this.link, this.pass, this.#words.length];
    const { before, received, codewords, corrections, changes } = this.#packed;
    outer.encode(this.#attempts.bits, codewords, count);
    this.#tiles.decide(handover.llrs, received, tilesFor(count) * outer.n);
    this.#kernel.countDifferences(received, codewords, outer.n, count, corrections);
    this.#selection.packBits(decoded.bits, before, outer.k);
    this.#kernel.countDifferences(before, this.#attempts.bits, outer.k, count, changes);
  }
}
