import {
  type Arena,
  type DecoderOutput,
  LANES,
  loadTileKernel,
  type Pointer,
  readFlag,
  type TileKernel,
  tilesFor,
  WORD_BYTES,
} from "@polarweave/core/internal";
import type { Codec } from "./adapters.js";
import type { Handover } from "./handover.js";
import { allocateOutput, type Hop } from "./hop.js";
import { InnerRetry } from "./inner-retry.js";
import { type Kernel, loadKernel } from "./kernel.js";
import type { Routing } from "./routing.js";
import { Selection } from "./selection.js";
import { PeriodTrust } from "./trust.js";

/** What the first pass of the receiver leaves behind. The sent messages are no part of it. */
export interface FirstPass {
  hop: Hop;
  routing: Routing;
  handover: Handover;
  outer: Codec;
  decoded: DecoderOutput;
}

/** The later passes of the receiver: words that satisfy the outer code's checks become known bits of the inner code. */
export class Feedback {
  readonly #kernel: Kernel;
  readonly #tiles: TileKernel;
  readonly #inner: InnerRetry;
  readonly #selection: Selection;
  /** The decoded words of the whole batch, encoded again. */
  readonly #codewords: Pointer;
  /** The selected words, packed. */
  readonly #attempt: DecoderOutput;
  readonly #packed: Record<"before" | "received" | "codewords" | "corrections" | "changes", Pointer>;

  constructor(
    private readonly arena: Arena,
    private readonly pass: FirstPass,
    private readonly rounds: number,
  ) {
    const { hop, routing, outer } = pass;
    const bits = (length: number): Pointer => arena.allocateBits(length, routing.words);
    this.#kernel = loadKernel(arena);
    this.#tiles = loadTileKernel(arena);
    this.#inner = new InnerRetry(arena, hop, routing, outer.n);
    this.#selection = new Selection(arena, routing.words);
    this.#codewords = bits(outer.n);
    this.#attempt = allocateOutput(arena, outer.k, routing.words);
    this.#packed = {
      before: bits(outer.k),
      received: bits(outer.n),
      codewords: bits(outer.n),
      corrections: bits(LANES),
      changes: bits(LANES),
    };
  }

  /** Improves `decoded`, in the periods where the first pass left a failure. */
  run(): void {
    const { routing, handover, outer, decoded } = this.pass;
    const periods = this.#periodsWithFailure();
    if (periods.size === 0) return;
    const selection = this.#selection;
    let words = [...periods.keys()].flatMap((period) => this.#wordsOf(period));
    selection.set(words);
    handover.run(selection);
    selection.packBits(decoded.bits, this.#attempt.bits, outer.k);
    selection.packBits(decoded.ok, this.#attempt.ok, 1);

    for (let round = 1; ; round++) {
      this.#adopt(words, (word) => periods.get(word % routing.periods) as PeriodTrust);
      // In frame order, the same word of neighbouring periods shares its cache lines.
      words = [...periods.values()].flatMap((trust) => trust.nextPass()).sort((a, b) => a - b);
      if (round === this.rounds || words.length === 0) return;
      this.#inner.run(words, this.#codewords);
      selection.set(words);
      handover.run(selection);
      outer.decode(handover.llrs, this.#attempt, words.length);
    }
  }

  #wordsOf(period: number): number[] {
    const { words, periods } = this.pass.routing;
    return Array.from({ length: words / periods }, (_, word) => word * periods + period);
  }

  #periodsWithFailure(): Map<number, PeriodTrust> {
    const { routing, decoded } = this.pass;
    const periods = new Map<number, PeriodTrust>();
    for (let word = 0; word < routing.words; word++) {
      const period = word % routing.periods;
      if (readFlag(this.arena, decoded.ok, word) || periods.has(period)) continue;
      periods.set(period, new PeriodTrust(this.#wordsOf(period), routing.hasPadding));
    }
    return periods;
  }

  /** Takes the outer decoder's attempt at the selected words. A failed attempt never replaces a verified word. */
  #adopt(words: readonly number[], trustOf: (word: number) => PeriodTrust): void {
    const { handover, outer, decoded } = this.pass;
    const { before, received, codewords, corrections, changes } = this.#packed;
    const [selection, attempt] = [this.#selection, this.#attempt];
    outer.encode(attempt.bits, codewords, words.length);
    this.#tiles.decide(handover.llrs, received, tilesFor(words.length) * outer.n);
    this.#kernel.countDifferences(received, codewords, outer.n, words.length, corrections);
    selection.packBits(decoded.bits, before, outer.k);
    this.#kernel.countDifferences(before, attempt.bits, outer.k, words.length, changes);

    const countAt = (counts: Pointer, place: number): number => this.arena.words[counts / WORD_BYTES + place];
    const places: number[] = [];
    for (const [place, word] of words.entries()) {
      const verified = readFlag(this.arena, attempt.ok, place);
      if (verified) trustOf(word).accept(word, countAt(corrections, place), countAt(changes, place) > 0);
      if (verified || trustOf(word).hasFailed(word)) places.push(place);
    }
    selection.set(
      places.map((place) => words[place]),
      places,
    );
    selection.unpackBits(attempt.bits, decoded.bits, outer.k);
    selection.unpackBits(codewords, this.#codewords, outer.n);
  }
}
