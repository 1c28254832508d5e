// Soft cancellation: as a decoder of its own, and as the soft step of any polar code.
import {
  type BatchCodec,
  type BatchSoftDecoder,
  bitsAt,
  CERTAIN,
  LANES,
  llrsAt,
  loadTileKernel,
  type Pointer,
  ROW_BYTES,
  type TileKernel,
  tilesOf,
  WORD_BYTES,
} from "@polarweave/core/internal";
import type { Framing } from "../framing.js";

const EVERY_LANE = -1;

class Scan {
  readonly stateRows: number;
  readonly tiles: TileKernel;
  /** Of the information set, once `conclude` has run. */
  readonly beliefs: Pointer;
  readonly bits: Pointer;

  constructor(
    private readonly framing: Framing,
    exact: boolean,
  ) {
    const { arena, kernel, kinds, positions, code } = framing;
    kernel.configureScan(kinds, code.n, exact, code.systematic, positions, arena.allocateLlrs(4 * code.n, LANES));
    this.stateRows = kernel.scanStateRows(1, code.n);
    this.tiles = loadTileKernel(arena);
    this.beliefs = arena.allocateLlrs(code.informationSet.length, LANES);
    this.bits = arena.allocateBits(code.informationSet.length, LANES);
  }

  /** Decides the information set after a sweep, and returns the lanes that pass the CRC. `message` may be 0. */
  conclude(codeword: Pointer, message: Pointer): number {
    const { kernel, code } = this.framing;
    kernel.emitScanMessage(codeword, this.beliefs, code.informationSet.length);
    if (message) kernel.addRows(this.beliefs, message, code.k);
    this.tiles.decide(this.beliefs, this.bits, code.informationSet.length);
    return this.framing.passing(this.bits, this.bits + code.k * WORD_BYTES);
  }
}

/** It always runs all its iterations. */
export function scanDecoder(
  framing: Framing,
  exact: boolean,
  iterations: number,
): Pick<BatchCodec, "decode" | "takeIterations"> {
  const { arena, kernel } = framing;
  const { n, k } = framing.code;
  const scan = new Scan(framing, exact);
  const [root, state, priors] = [n, scan.stateRows, k].map((rows) => arena.allocateLlrs(rows, LANES));
  const everyRow = arena.store([...Array(k).keys()]);
  const copy = (to: Pointer, from: Pointer, bytes: number): unknown => arena.bytes.copyWithin(to, from, from + bytes);
  let sweeps = 0;
  const takeIterations = (): number => {
    const taken = sweeps;
    sweeps = 0;
    return taken;
  };
  const decode: BatchCodec["decode"] = (llrs, out, frames, known) => {
    sweeps += frames * iterations;
    for (let frame = 0; frame < frames; frame += LANES) {
      const tile = llrsAt(llrs, n, frame);
      if (known) {
        arena.bytes.fill(0, priors, priors + k * ROW_BYTES);
        scan.tiles.pin(priors, everyRow, k, bitsAt(known.mask, k, frame), bitsAt(known.bits, k, frame), CERTAIN);
      }
      kernel.loadScanCodeword(Math.min(LANES, frames - frame), tile, root, true);
      kernel.loadScanMessage(tile, priors, known ? k : 0);
      for (let i = 0; i < iterations; i++) kernel.sweepScan(state, scan.stateRows, i === 0 ? EVERY_LANE : 0);
      arena.words[bitsAt(out.ok, 1, frame) / WORD_BYTES] = scan.conclude(tile, known ? priors : 0);
      copy(bitsAt(out.bits, k, frame), scan.bits, k * WORD_BYTES);
      if (out.llrs) copy(llrsAt(out.llrs, k, frame), scan.beliefs, k * ROW_BYTES);
    }
  };
  return { decode, takeIterations };
}

/** The lanes in which a belief is 0. A guess of 0 for each bit would pass the CRC. */
function guessingLanes(beliefs: Float32Array): number {
  return beliefs.reduce((lanes, belief, i) => (belief === 0 ? lanes | (1 << (i % LANES)) : lanes), 0);
}

/** A step is one sweep. */
export function scanSoftDecoder(framing: Framing, exact: boolean): BatchSoftDecoder {
  const { arena, kernel, code } = framing;
  const { n, k, crc, systematic, informationSet } = code;
  const scan = new Scan(framing, exact);
  // The state starts with what the root hears, which is costly to work out.
  const stateBytes = (n + scan.stateRows) * ROW_BYTES;
  return {
    stateBytes,
    messagePositions: systematic ? informationSet.slice(0, k) : undefined,
    step(frames) {
      for (const { count, codeword, message, codewordOut, messageOut, ok, fresh, state } of tilesOf(
        frames,
        code,
        stateBytes,
      )) {
        const freshLanes = arena.words[fresh / WORD_BYTES];
        kernel.loadScanCodeword(count, codeword, state, freshLanes !== 0 || !frames.isSteady);
        kernel.loadScanMessage(codeword, message, message ? k : 0);
        kernel.sweepScan(state + n * ROW_BYTES, scan.stateRows, freshLanes);
        kernel.emitScanMessage(codeword, messageOut, k);
        if (codewordOut) kernel.emitScanCodeword(message, message ? k : 0, codewordOut);
        if (!crc) continue;
        const [passing, first] = [scan.conclude(codeword, message), scan.beliefs / WORD_BYTES];
        arena.words[ok / WORD_BYTES] = passing & ~guessingLanes(arena.floats.subarray(first, first + k * LANES));
      }
    },
  };
}
