import { LANES, llrsAt, type Pointer, ROW_BYTES, tilesFor, WORD_BYTES } from "@polarweave/core/internal";
import type { Kernel } from "../../generated/kernel.js";
import type { Constituent } from "../../link/wiring.js";
import type { BoundJoin } from "../codec.js";
import { loadKernel } from "../kernel.js";
import { hardSide, type SideDecoder, softSide } from "./sides.js";

const QUAD = 4;

export interface Side extends SideDecoder, Pick<Constituent, "role" | "words"> {
  /** The byte offset of each shared bit in `told` and `learnt`, for lane 0. */
  offsets: Pointer;
}

/** Takes LLRs from a frame of the batch to a lane of `buffer`, by pairs of byte offsets. */
interface Loading {
  buffer: Pointer;
  from: Pointer;
  to: Pointer;
  count: number;
}

/** The two decoders of a parallel or a product join and the LLRs between them, for a few frames side by side. */
export class JoinedExchange {
  readonly lanes: number;
  /** In the order of decoding. */
  readonly sides: Side[];
  readonly #kernel: Kernel;
  /** The channel's LLRs of the shared bits. Hard decoders pass on their whole belief, so for them it stays 0. */
  readonly #channel: Pointer;
  readonly #decisions: Pointer;
  readonly #message: Pointer;
  readonly #loadings: Loading[];
  /** The first decoder's LLRs of the shared bits that are punctured, which a new frame must not inherit. */
  readonly #punctured: Loading;

  constructor(private readonly join: BoundJoin) {
    const { arena, codecs, wiring, settings } = join;
    const { constituents, sharedAt, shares } = wiring;
    const isSoft = settings.handover === "soft";
    const decoders = constituents.map(({ role }) =>
      isSoft ? codecs[role].bindSoft?.({ rule: settings.steps, only: shares }) : undefined,
    );
    const lanes = Math.max(...decoders.map((decoder) => decoder?.lanes ?? QUAD));
    const offsetsOf = (bits: Int32Array, length: number): Int32Array =>
      bits.map((bit) => {
        const frame = Math.floor(bit / length) * lanes;
        return llrsAt(0, length, frame) + (bit % length) * ROW_BYTES + (frame % LANES) * WORD_BYTES;
      });
    const offsets = constituents.map(({ role, shared }) =>
      offsetsOf(shared, codecs[role][shares === "message" ? "k" : "n"]),
    );
    this.lanes = lanes;
    this.#kernel = loadKernel(arena);
    this.sides = constituents.map(({ role, words }, i) => {
      const [codec, decoder] = [codecs[role], decoders[i]];
      const side = decoder ? softSide(join, codec, decoder, words * lanes) : hardSide(join, codec, words * lanes);
      return { ...side, role, words, offsets: arena.store(offsets[i]) };
    });
    this.#channel = arena.allocate(sharedAt.length * lanes * WORD_BYTES);
    this.#decisions = arena.allocate(sharedAt.length);
    this.#message = arena.store(wiring.message);

    const loading = (buffer: Pointer, places: Int32Array, targets: Int32Array): Loading => {
      const to = targets.filter((_, i) => places[i] >= 0);
      const from = places.filter((place) => place >= 0).map((place) => place * ROW_BYTES);
      return { buffer, from: arena.store(from), to: arena.store(to), count: to.length };
    };
    const [{ told }] = this.sides;
    this.#punctured = loading(
      told,
      sharedAt.map((place) => (place < 0 ? 0 : -1)),
      offsets[0],
    );
    this.#loadings = [
      loading(told, sharedAt, offsets[0]),
      ...(isSoft
        ? [
            loading(
              this.#channel,
              sharedAt,
              sharedAt.map((_, bit) => bit * lanes * WORD_BYTES),
            ),
          ]
        : []),
      ...constituents.flatMap(({ role, own }, i) =>
        own
          ? loading(
              this.sides[i].codeword,
              own,
              offsetsOf(
                own.map((_, bit) => bit),
                codecs[role].n,
              ),
            )
          : [],
      ),
    ];
  }

  /** Gives a lane a frame of a batch of LLRs, and makes it forget all else. */
  load(lane: number, llrs: Pointer, frame: number): void {
    const { arena, wiring } = this.join;
    const source = llrsAt(llrs, wiring.n, frame) + (frame % LANES) * WORD_BYTES;
    this.#copy(this.#punctured, source, lane, 0);
    for (const loading of this.#loadings) this.#copy(loading, source, lane, 1);
    for (const { fresh, words } of this.sides) {
      for (let tile = 0; tile < tilesFor(words * this.lanes); tile++)
        arena.words[fresh / WORD_BYTES + tile] |= this.#flagsOf(lane);
    }
  }

  /** Gives all the lanes the frames from `first` on, which is a multiple of their number. That is far faster. */
  loadAll(llrs: Pointer, first: number): void {
    const { arena, wiring } = this.join;
    const source = llrsAt(llrs, wiring.n, first) + (first % LANES) * WORD_BYTES;
    for (let lane = 0; lane < this.lanes; lane++) this.#copy(this.#punctured, source, lane, 0);
    for (const { buffer, from, to, count } of this.#loadings)
      this.#kernel.copyLanes(source, buffer, from, to, count, this.lanes);
    for (const { fresh, words } of this.sides) arena.wordsAt(fresh, tilesFor(words * this.lanes)).fill(-1);
  }

  /** Tells the other decoder what this one has learnt. Returns the lanes in which its decisions differ from the other's. */
  passFrom(side: Side, undampedLanes = 0): number {
    const next = this.sides[side === this.sides[0] ? 1 : 0];
    return this.#kernel.exchangeBeliefs(
      side.told,
      side.learnt,
      side.offsets,
      next.told,
      next.offsets,
      this.#channel,
      this.#decisions,
      this.join.wiring.sharedAt.length,
      this.lanes,
      this.join.settings.damping ?? 1,
      undampedLanes,
    );
  }

  /** Whether all the words of a lane verified, in each code that can tell. */
  isVerified(lane: number): boolean {
    const { arena, codecs } = this.join;
    return this.sides.every(({ role, ok, words }) => {
      for (let left = words * this.lanes, at = ok / WORD_BYTES; codecs[role].verifies && left > 0; left -= LANES, at++)
        if (~arena.words[at] & this.#flagsOf(lane) & (-1 >>> Math.max(0, LANES - left))) return false;
      return true;
    });
  }

  /** Writes the message of a lane, as the latest decoder has it, to a lane of a tile of bits. */
  decide(lane: number, tile: Pointer, tileLane: number): void {
    this.#kernel.gatherDecisions(this.#decisions, lane, this.#message, this.join.wiring.k, tile, tileLane);
  }

  #copy({ buffer, from, to, count }: Loading, source: Pointer, lane: number, factor: number): void {
    this.#kernel.passOn(source, buffer + lane * WORD_BYTES, from, to, count, factor);
  }

  /** Those of a lane's words in a tile. */
  #flagsOf(lane: number): number {
    return (this.lanes === QUAD ? 0x11111111 : 0x01010101) << lane;
  }
}
