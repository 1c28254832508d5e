// The interface through which codes and channels work on many frames at once.
//
// Frames travel in tiles of 32, each frame in its own lane, and frame f is lane f % 32 of tile floor(f / 32).
//   Bits:  one 32-bit word for each position, whose bit l belongs to lane l. One XOR serves 32 frames.
//   LLRs:  one row of 32 floats for each position. No kernel needs a shuffle.
//   Flags: one word for each tile, which is bits with a length of 1.
// Tiles follow one another. Lanes past the last frame hold anything, and may be overwritten.
import type { Random } from "../contracts.js";

/** A byte offset in an arena. */
export type Pointer = number;

/** Raise it with any change but an optional member to this interface, to the layout or to Arena. */
export const BATCH_VERSION = 1;

export const LANES = 32;
export const WORD_BYTES = 4;
export const ROW_BYTES = 128;

/** The LLR of a bit that is known. It outweighs any noise, yet sums of it keep three decimals in a float. */
export const CERTAIN = 1e4;

export const tilesFor = (frames: number): number => Math.ceil(frames / LANES);

/** The tile that starts at `frame`, in bits of `length` positions. */
export const bitsAt = (bits: Pointer, length: number, frame: number): Pointer =>
  bits + Math.floor(frame / LANES) * length * WORD_BYTES;

/** The tile that starts at `frame`, in LLRs of `length` positions. */
export const llrsAt = (llrs: Pointer, length: number, frame: number): Pointer =>
  llrs + Math.floor(frame / LANES) * length * ROW_BYTES;

/** Where a decoder writes. */
export interface DecoderOutput {
  /** k bits a frame. */
  bits: Pointer;
  /** Flags, written by a code that `verifies`. */
  ok: Pointer;
  /** k LLRs a frame, asked only of a code with `softOutput`. */
  llrs?: Pointer;
}

/** Message bits that are known: both are k bits a frame, and `bits` counts where `mask` is 1. */
export interface KnownBits {
  mask: Pointer;
  bits: Pointer;
}

/** What one step of a soft decoder reads and writes. It may work on whole groups of four lanes. */
export interface SoftFrames {
  count: number;
  /** LLRs of the code bits, and of the message bits unless nothing is known of those. Both are left as they were. */
  codeword: Pointer;
  message?: Pointer;
  /** Where the extrinsic LLRs go that are wanted. */
  codewordOut?: Pointer;
  messageOut: Pointer;
  /** Flags, written by a code that `verifies`. */
  ok: Pointer;
  /** Flags of the frames that are new, whose part of `state` means nothing. */
  fresh: Pointer;
  /** Promises that `codeword` changes only in fresh frames. */
  isSteady: boolean;
  /** What the decoder keeps from step to step. */
  state: Pointer;
}

/** What a receiver will ask of a soft decoder. */
export interface SoftUse {
  rule?: "exact" | "maxlog";
  /**
   * The one output that will be read. `"message"` also promises that the channel's LLRs of the systematic bits come as
   * part of `message`, and are 0 in `codeword`.
   */
  only?: "message" | "codeword";
}

/** The batch path of `Code.softDecoder`. */
export interface BatchSoftDecoder {
  /** The state of one tile. */
  readonly stateBytes: number;
  /** A second step from the same LLRs gives the same. */
  readonly isStateless?: boolean;
  readonly messagePositions?: ArrayLike<number>;
  /** It is fastest on groups of this many frames, and touches no lane past the last group. Absent, it may touch any. */
  readonly lanes?: number;
  step(frames: SoftFrames): void;
}

/** The same frames, a tile at a time. A pointer that is absent becomes 0. */
export function* tilesOf(
  frames: SoftFrames,
  { n, k }: { n: number; k: number },
  stateBytes: number,
): Generator<Required<SoftFrames>> {
  for (let first = 0; first < frames.count; first += LANES) {
    const at = (llrs: Pointer | undefined, length: number): Pointer => (llrs ? llrsAt(llrs, length, first) : 0);
    yield {
      count: Math.min(LANES, frames.count - first),
      codeword: at(frames.codeword, n),
      message: at(frames.message, k),
      codewordOut: at(frames.codewordOut, n),
      messageOut: at(frames.messageOut, k),
      ok: bitsAt(frames.ok, 1, first),
      fresh: bitsAt(frames.fresh, 1, first),
      isSteady: frames.isSteady,
      state: frames.state + (first / LANES) * stateBytes,
    };
  }
}

export interface BatchCodec {
  /**
   * Whether a lane takes the next frame as soon as its own is done. Such a decoder is best given a whole batch, and
   * any other a few tiles at a time, while they are in the cache.
   */
  readonly refillsLanes: boolean;
  encode(messages: Pointer, codewords: Pointer, frames: number): void;
  /** Leaves `llrs` as they were, unless `known` is given. */
  decode(llrs: Pointer, out: DecoderOutput, frames: number, known?: KnownBits): void;
  /** Allocates what a soft decoder needs besides its state. */
  bindSoft?(use?: SoftUse): BatchSoftDecoder;
  /** For a code that joins two others: the rounds of all the frames that it has decoded. */
  roundsSoFar?(): number;
  /** The iterations that `decode` has run since the last call, summed over frames. Nothing if it does not iterate. */
  takeIterations?(): number | undefined;
}

/** A channel as a function of independent standard normal numbers. Each lane of a tile of those is one period. */
export interface GaussianPath {
  /** The numbers of a period. The first `noiseRows` are its noise, and the others make its fading. */
  readonly rows: number;
  readonly noiseRows: number;
  /** The noise of the symbol that carries a bit of the period. */
  noiseRowsOf(bit: number): number[];
  reseed(random: Random): void;
  /** Draws a tile of numbers. */
  fill(numbers: Pointer): void;
  /** Sends 32 periods at any Es/N0. The tiles of their blocks lie `stride` frames apart, in `bits` and in `llrs`. */
  send(esn0: number, numbers: Pointer, bits: Pointer, llrs: Pointer, stride: number): void;
}

export interface BatchChannel {
  /** For periods of `blocks` frames of `length` bits. */
  bindGaussian?(length: number, blocks: number): GaussianPath;
  /** Starts the noise of a batch, whose frames are then sent in order. Frame f is the next block of period f % periods.
   * `number` is that of the batch within its point. */
  reseed(random: Random, batch: { periods: number; frames: number; number?: number }): void;
  /** Sends frames of `length` bits. The noise must not depend on how the tiles are cut into calls. */
  transmit(bits: Pointer, llrs: Pointer, length: number, frames: number): void;
}
