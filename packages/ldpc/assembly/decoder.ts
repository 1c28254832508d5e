// Iterative decoding with syndrome stopping. Frames whose hard decisions are already a codeword are settled 32 at a
// time. The rest queue for four lanes, and a lane takes the next frame as soon as its own is done.
import { bitsOfFrame, decideRow, item, llrsOfFrame, putBit, ROW_BYTES, setItem } from "../../core/assembly/lanes";
import { all } from "../../core/assembly/math";
import { minSum } from "./min-sum";
import { llrFromWide, wideFromLlr } from "./ratios";
import { beginIteration, beliefs, channel, endIteration, layOutMessages } from "./schedules";
import { SCRATCH_BYTES, sumProduct } from "./sum-product";

// The graph. A column is named by its byte offset in an array of vectors: 16 times its index.
let columns = 0;
let checks = 0;
/** For each check, where its edges end in `edges`, in bytes. No check is empty. */
let checkEnds: usize = 0;
let edges: usize = 0;
let n = 0;
let sentColumns: usize = 0;
let k = 0;
let messageColumns: usize = 0;

let isMinSum = false;
let isLayered = false;
let iterations = 0;
let scale: f32 = 1;
let offset: f32 = 0;

let scratch: usize = 0;
/** The values of the frame that is being loaded. */
let arrivals: usize = 0;
/** A word for each column: the hard decisions of a tile. */
let decisions: usize = 0;
/** For each lane: its frame (-1 when idle) and the iterations that it has had. */
let laneFrames: usize = 0;
let laneAges: usize = 0;

/** Turns a table of column indices into byte offsets, in place. */
function toOffsets(table: usize, count: i32): usize {
  for (let i = 0; i < count; i++) setItem(table, i, item(table, i) << 4);
  return table;
}

export function configureGraph(columnCount: i32, checkCount: i32, ends: usize, edgeColumns: usize): void {
  columns = columnCount;
  checks = checkCount;
  checkEnds = ends;
  edges = toOffsets(edgeColumns, item(ends, checks - 1) >> 2);
}

export function configureFrame(length: i32, sent: usize, payload: i32, carriers: usize): void {
  n = length;
  sentColumns = toOffsets(sent, n);
  k = payload;
  messageColumns = toOffsets(carriers, k);
}

export function configureRule(useMinSum: bool, layered: bool, limit: i32, minSumScale: f32, minSumOffset: f32): void {
  isMinSum = useMinSum;
  isLayered = layered;
  iterations = limit;
  scale = minSumScale;
  offset = minSumOffset;
}

/** Lays out the decoder's memory from `start`, and returns where it ends. */
export function layOutMemory(largestDegree: i32, start: usize): usize {
  laneFrames = start;
  laneAges = laneFrames + 16;
  scratch = laneAges + 16;
  const edgeCount = item(checkEnds, checks - 1) >> 2;
  decisions = layOutMessages(edges, edgeCount, columns, isLayered, scratch + largestDegree * SCRATCH_BYTES);
  arrivals = decisions + (columns << 2);
  return arrivals + (n << 2) + 16;
}

// Each pairing of a rule and a schedule is compiled on its own, with no test in its loops.
// @inline
function sweepChecks(layered: bool): void {
  const kept = i32x4.ne(v128.load(laneAges), i32x4.splat(0));
  const stop = checkEnds + (checks << 2);
  if (isMinSum) minSum(checkEnds, stop, kept, all(scale), all(offset), layered);
  else sumProduct(checkEnds, stop, kept, scratch, layered);
}

function iterate(): void {
  beginIteration(columns);
  if (isLayered) sweepChecks(true);
  else sweepChecks(false);
  endIteration();
}

/** The lanes whose decisions fail a check. Idle lanes count as failing, so that the search can stop early. */
function failingLanes(): i32 {
  const from = beliefs;
  const table = edges;
  let lanes = i32x4.bitmask(v128.load(laneFrames));
  let edge = table;
  for (let at = checkEnds, stop = at + (checks << 2); at < stop && lanes !== 15; at += 4) {
    const end = table + load<u32>(at);
    let parity = all(0);
    do {
      parity = v128.xor(parity, v128.load(from + load<u32>(edge)));
      edge += 4;
    } while (edge < end);
    lanes |= i32x4.bitmask(parity);
  }
  return lanes;
}

/** Writes the hard decisions of a tile as its messages, and returns the lanes in which they are a codeword. */
function settleTile(llrs: usize, bits: usize): u32 {
  const hard = decisions;
  for (let i = 0; i < n; i++, llrs += ROW_BYTES) store<u32>(hard + (item(sentColumns, i) >> 2), decideRow(llrs));
  for (let i = 0; i < k; i++) setItem(bits, i, load<u32>(hard + (item(messageColumns, i) >> 2)));
  let failing: u32 = 0;
  for (let edge = edges, check = 0; check < checks && failing !== u32.MAX_VALUE; check++) {
    let parity: u32 = 0;
    for (const end = edges + item(checkEnds, check); edge < end; edge += 4)
      parity ^= load<u32>(hard + (load<u32>(edge) >> 2));
    failing |= parity;
  }
  return ~failing;
}

function loadFrame(lane: i32, llrs: usize): void {
  const first = channel + (lane << 2);
  const second = beliefs + (lane << 2);
  const end = arrivals + (n << 2);
  let stride = ROW_BYTES;
  if (!isMinSum) {
    for (let at = arrivals; at < end; at += 4, llrs += ROW_BYTES) store<u32>(at, load<u32>(llrs));
    for (let at = arrivals; at < end; at += 16) v128.store(at, wideFromLlr(v128.load(at)));
    llrs = arrivals;
    stride = 4;
  }
  if (n < columns) for (let i = 0; i < columns; i++) store<u32>(second + (i << 4), 0); // Punctured columns start erased.
  for (let at = sentColumns, stop = at + (n << 2); at < stop; at += 4, llrs += stride) {
    const column = load<u32>(at);
    const value = load<u32>(llrs);
    store<u32>(first + column, value);
    store<u32>(second + column, value);
  }
}

function emitFrame(lane: i32, frame: i32, bits: usize, soft: usize): void {
  const from = beliefs + (lane << 2);
  for (let at = messageColumns, end = at + (k << 2), word = bitsOfFrame(bits, k, frame); at < end; at += 4, word += 4) {
    putBit(word, frame & 31, load<u32>(from + load<u32>(at)) >> 31);
  }
  if (soft === 0) return;
  for (let i = 0, out = llrsOfFrame(soft, k, frame); i < k; i++, out += ROW_BYTES) {
    const belief = from + item(messageColumns, i);
    store<f32>(out, isMinSum ? load<f32>(belief) : llrFromWide(load<i32>(belief)));
  }
}

/** The first frame from `frame` on that needs iterations, or `frames`. Settles each tile that it enters. */
function nextInQueue(frame: i32, frames: i32, llrs: usize, bits: usize, ok: usize, soft: usize): i32 {
  for (; frame < frames; frame++) {
    if ((frame & 31) === 0) {
      // Soft output needs an iteration even where the decisions are right.
      setItem(ok, frame >> 5, soft === 0 ? settleTile(llrsOfFrame(llrs, n, frame), bitsOfFrame(bits, k, frame)) : 0);
    }
    if (((item(ok, frame >> 5) >> (frame & 31)) & 1) === 0) return frame;
  }
  return frames;
}

/** Decodes `frames` frames to their messages and their flags. `soft` may be 0. */
export function decode(llrs: usize, frames: i32, bits: usize, ok: usize, soft: usize): void {
  let next = 0;
  let failing = 0;
  v128.store(laneFrames, i32x4.splat(-1));
  while (true) {
    for (let lane = 0; lane < 4; lane++) {
      const frame = item(laneFrames, lane);
      if (frame >= 0) {
        const fails = (failing >> lane) & 1;
        setItem(laneAges, lane, item(laneAges, lane) + 1);
        if (fails && item(laneAges, lane) < iterations) continue;
        emitFrame(lane, frame, bits, soft);
        putBit(bitsOfFrame(ok, 1, frame), frame & 31, fails ^ 1);
      }
      next = nextInQueue(next, frames, llrs, bits, ok, soft);
      setItem(laneFrames, lane, next < frames ? next : -1);
      setItem(laneAges, lane, 0);
      if (next < frames) loadFrame(lane, llrsOfFrame(llrs, n, next++));
    }
    if (i32x4.bitmask(v128.load(laneFrames)) === 15) return;
    iterate();
    failing = failingLanes();
  }
}
