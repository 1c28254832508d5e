import {
  type Arena,
  bitsAt,
  type KnownBits,
  LANES,
  loadTileKernel,
  type Pointer,
  type TileKernel,
  WORD_BYTES,
} from "@polarweave/core/internal";
import type { Crc } from "./crc.js";
import type { Kernel } from "./generated/kernel.js";
import { loadKernel } from "./kernel.js";

export interface Structure {
  n: number;
  k: number;
  informationSet: readonly number[];
  systematic: boolean;
  crc?: Crc;
  /** The positions of x that are known to be 0, and not sent. */
  shortened: readonly number[];
}

const EVERY_LANE = -1;

/** The way from a tile of messages to a tile of codewords and back, which every decoder shares. */
export class Framing {
  readonly kernel: Kernel;
  /** The table of the code's tree. */
  readonly kinds: Pointer;
  /** The information set: the payload's positions, then the CRC's. */
  readonly positions: Pointer;
  readonly #tiles: TileKernel;
  readonly #crc: { taps: Pointer; quotient: Pointer; computed: Pointer; received: Pointer };
  readonly #known: KnownBits;

  constructor(
    readonly arena: Arena,
    readonly code: Structure,
  ) {
    const { n, k, informationSet, crc } = code;
    const width = crc?.width ?? 0;
    const words = (count: number): Pointer => arena.allocateBits(count, LANES);
    this.kernel = loadKernel(arena);
    this.#tiles = loadTileKernel(arena);
    this.positions = arena.store(informationSet);
    this.kinds = arena.allocate(2 * n);
    this.kernel.classify(this.kinds, n, this.positions, informationSet.length);
    this.#crc = {
      taps: arena.store(crc?.taps ?? []),
      quotient: words(k + 2 * width),
      computed: words(width),
      received: words(width),
    };
    this.#known = { mask: words(n), bits: words(n) };
  }

  encode(message: Pointer, codeword: Pointer): void {
    const { n, k, systematic, crc } = this.code;
    this.arena.words.fill(0, codeword / WORD_BYTES, codeword / WORD_BYTES + n);
    this.#tiles.scatter(message, codeword, this.positions, k);
    if (crc) this.#tiles.scatter(this.#remainder(message, crc), codeword, this.positions + k * WORD_BYTES, crc.width);
    if (systematic) this.kernel.encodeSystematic(this.kinds, 1, n, codeword);
    else this.kernel.transform(codeword, n);
  }

  /** Reads the messages out of codewords, which it overwrites. Returns the lanes that pass the CRC, if there is one. */
  extract(codeword: Pointer, message: Pointer): number {
    const { n, k, systematic, crc } = this.code;
    if (!systematic) this.kernel.transform(codeword, n);
    this.#tiles.gather(codeword, message, this.positions, k);
    if (!crc) return EVERY_LANE;
    this.#tiles.gather(codeword, this.#crc.received, this.positions + k * WORD_BYTES, crc.width);
    return this.passing(message, this.#crc.received);
  }

  /** The lanes in which `received` is the CRC of `message`. */
  passing(message: Pointer, received: Pointer): number {
    const { crc } = this.code;
    if (!crc) return EVERY_LANE;
    const { words } = this.arena;
    const computed = this.#remainder(message, crc);
    let failing = 0;
    for (let i = 0; i < crc.width; i++) failing |= words[computed / WORD_BYTES + i] ^ words[received / WORD_BYTES + i];
    return ~failing;
  }

  /** The known bits of the tile that starts at `frame`, at their positions in u. Without any, both pointers are 0. */
  knownOfTile(known: KnownBits | undefined, frame: number): KnownBits {
    if (!known) return { mask: 0, bits: 0 };
    const { k } = this.code;
    this.#tiles.scatter(bitsAt(known.mask, k, frame), this.#known.mask, this.positions, k);
    this.#tiles.scatter(bitsAt(known.bits, k, frame), this.#known.bits, this.positions, k);
    return this.#known;
  }

  #remainder(message: Pointer, { width, taps }: Crc): Pointer {
    const { computed, quotient } = this.#crc;
    this.kernel.crcRemainder(message, this.code.k, computed, width, this.#crc.taps, taps.length, quotient);
    return computed;
  }
}
