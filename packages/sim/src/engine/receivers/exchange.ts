import {
  type BatchSoftDecoder,
  CERTAIN,
  LANES,
  llrsAt,
  PADDING,
  type Pointer,
  ROW_BYTES,
  readFlag,
  type SoftFrames,
  type SoftUse,
  tilesFor,
  WORD_BYTES,
  writeBits,
} from "@polarweave/core/internal";
import type { Kernel } from "../../generated/kernel.js";
import type { BoundLink, Concatenation } from "../bound-link.js";
import type { Codec } from "../codec.js";
import { loadKernel } from "../kernel.js";
import { Selection } from "../selection.js";
import { OwnPeriods } from "./own-periods.js";

/** One of the two decoders, with the frames that it works on. */
interface Side {
  decoder: BatchSoftDecoder;
  frames: Required<Pick<SoftFrames, "codeword" | "messageOut">> & SoftFrames;
}

/** Pairs of byte offsets, from one buffer of LLRs to another. */
interface Wires {
  from: Pointer;
  to: Pointer;
  count: number;
}

const QUAD = 4;

/** As few periods side by side as fill the groups of four lanes well. */
export function laneSlotsFor(frames: readonly number[], periods: number): number {
  const isFull = (laneSlots: number): boolean =>
    frames.every((count) => laneSlots * count >= 0.8 * QUAD * Math.ceil((laneSlots * count) / QUAD));
  return Math.min(periods, [1, 2].find(isFull) ?? QUAD);
}

/**
 * Two soft decoders and the LLRs between them. The lanes hold the blocks, or the words, of one period, or of a few
 * that have too few to fill them. The lanes of one period are a lane slot, which can take another period at any time.
 */
export class Exchange {
  readonly periods: OwnPeriods;
  readonly laneSlots: number;
  readonly inner: Side;
  readonly outer: Side;
  /** The blocks and the words of one period. */
  readonly blocks: number;
  readonly words: number;
  /** For each lane slot and each slot that is not padding, in order: from its place in the blocks to that in the words. */
  readonly wires: Wires;
  /** For each wire, the share of the channel's own LLR that damping would take from it. */
  readonly #undamped: Pointer;
  /** From the channel's LLRs of the message bits that are sent as they are, to `#undamped`. */
  readonly #plainWires: Wires;
  readonly #kernel: Kernel;
  readonly #selection: Selection;
  readonly #damping: number;
  readonly #rule: SoftUse["rule"];

  constructor(
    private readonly link: BoundLink,
    concatenation: Concatenation,
  ) {
    this.periods = new OwnPeriods(link, concatenation);
    const [{ arena, outer }, { layout }, inner] = [link, this.periods, concatenation.inner.codec];
    [this.words, this.blocks] = [layout.outerWords, layout.slots.length / inner.k];
    this.laneSlots = laneSlotsFor([this.words, this.blocks], this.periods.count);
    this.#damping = concatenation.settings.damping ?? 1;
    this.#rule = concatenation.settings.steps;
    this.#kernel = loadKernel(arena);
    this.#selection = new Selection(arena, this.blocks);
    this.inner = this.#sideOf(inner, this.laneSlots * this.blocks, "message");
    this.outer = this.#sideOf(outer, this.laneSlots * this.words, "codewordOut");

    const offset = (frame: number, length: number, position: number): number =>
      llrsAt(0, length, frame) + position * ROW_BYTES + (frame % LANES) * WORD_BYTES;
    const sentAtOf = (slot: number): number => {
      const position = this.inner.decoder.messagePositions?.[slot % inner.k] ?? -1;
      return position < inner.n ? position : -1;
    };
    // A long period has tens of millions of wires, too many for the heap, so they are counted and then written in place.
    const [all, plain] = [(): boolean => true, (slot: number): boolean => sentAtOf(slot) >= 0].map((isWired): Wires => {
      const count =
        this.laneSlots * layout.slots.reduce((sum, bit, slot) => sum + Number(bit !== PADDING && isWired(slot)), 0);
      return { from: arena.allocate(count * WORD_BYTES), to: arena.allocate(count * WORD_BYTES), count };
    });
    const connect = ({ from, to }: Wires, wire: number, source: number, target: number): void => {
      arena.words[from / WORD_BYTES + wire] = source;
      arena.words[to / WORD_BYTES + wire] = target;
    };
    const { message = 0 } = this.inner.frames;
    for (let laneSlot = 0, wire = 0, plainWire = 0; laneSlot < this.laneSlots; laneSlot++) {
      for (const [slot, bit] of layout.slots.entries()) {
        const block = laneSlot * this.blocks + Math.floor(slot / inner.k);
        const inBlock = offset(block, inner.k, slot % inner.k);
        if (bit === PADDING) {
          arena.floats[(message + inBlock) / WORD_BYTES] = CERTAIN;
          continue;
        }
        const sentAt = sentAtOf(slot);
        if (sentAt >= 0) connect(plain, plainWire++, offset(block, inner.n, sentAt), wire * WORD_BYTES);
        connect(
          all,
          wire++,
          inBlock,
          offset(laneSlot * this.words + Math.floor(bit / outer.n), outer.n, bit % outer.n),
        );
      }
    }
    [this.wires, this.#plainWires] = [all, plain];
    this.#undamped = arena.allocate(all.count * WORD_BYTES);
  }

  /** Gives a lane slot the blocks of one period of a batch of LLRs, and makes it forget all else. */
  load(laneSlot: number, llrs: Pointer, period: number): void {
    const { arena, sent } = this.link;
    const blocks = this.periods.framesOf(period, this.blocks);
    this.#selection.set(
      blocks,
      blocks.map((_, block) => laneSlot * this.blocks + block),
    );
    this.#selection.packLlrs(llrs, this.inner.frames.codeword, sent.codec.n);
    for (const [{ frames }, count] of [
      [this.inner, this.blocks],
      [this.outer, this.words],
    ] as const) {
      for (let frame = laneSlot * count; frame < (laneSlot + 1) * count; frame++)
        writeBits(arena, frames.fresh, frame, [1]);
    }
    const { codeword, message = 0 } = this.inner.frames;
    const [all, plain] = [this.wires, this.#plainWires].map(({ from, to, count }): Wires => {
      const first = ((laneSlot * count) / this.laneSlots) * WORD_BYTES;
      return { from: from + first, to: to + first, count: count / this.laneSlots };
    });
    this.#kernel.passOn(message, message, all.from, all.from, all.count, 0);
    this.#kernel.passOn(codeword, this.#undamped, plain.from, plain.to, plain.count, 1 - this.#damping);
  }

  step({ decoder, frames }: Side): void {
    decoder.step(frames);
    this.link.arena.wordsAt(frames.fresh, tilesFor(frames.count)).fill(0);
  }

  /** Damps what the inner decoder has learnt, but not the channel's own LLR of a bit. */
  toOuter(): void {
    const [{ messageOut }, { codeword }, { from, to, count }] = [this.inner.frames, this.outer.frames, this.wires];
    this.#kernel.passOnPlus(messageOut, codeword, from, to, count, this.#damping, this.#undamped);
  }

  toInner(): void {
    const [{ codewordOut = 0 }, { message = 0 }, { from, to, count }] = [
      this.outer.frames,
      this.inner.frames,
      this.wires,
    ];
    this.#kernel.passOn(codewordOut, message, to, from, count, this.#damping);
  }

  isVerified(laneSlot: number, word: number): boolean {
    return (
      this.link.outer.verifies === true && readFlag(this.link.arena, this.outer.frames.ok, laneSlot * this.words + word)
    );
  }

  /** `extra` is the buffer that only this side needs. */
  #sideOf({ n, k, bindSoft }: Codec, count: number, extra: "message" | "codewordOut"): Side {
    const { arena } = this.link;
    if (!bindSoft) throw new Error("A code has softDecoder, but its batch path has none.");
    const decoder = bindSoft({ rule: this.#rule });
    const [codeword, messageOut, other] = [n, k, extra === "message" ? k : n].map((length) =>
      arena.allocateLlrs(length, count),
    );
    const [ok, fresh] = [0, 1].map(() => arena.allocateBits(1, count));
    const state = arena.allocate(tilesFor(count) * decoder.stateBytes);
    arena.wordsAt(fresh, tilesFor(count)).fill(-1);
    return {
      decoder,
      frames: { count, codeword, messageOut, ok, fresh, isSteady: extra === "message", state, [extra]: other },
    };
  }
}
