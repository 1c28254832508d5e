// Iterative decoding with syndrome stopping. Frames whose hard decisions are already a codeword are settled 32 at a
// time. The rest queue for four lanes, and a lane takes the next frame as soon as its own is done.
import { bitsOfFrame, decideRow, item, llrsOfFrame, putBit, ROW_BYTES, setItem } from "../../core/assembly/lanes";
import { all } from "../../core/assembly/math";
import { minSum, SCRATCH_BYTES, sumProduct } from "./rules";

// The graph. A column is named by its byte offset in an array of vectors: 16 times its index.
let columns = 0;
let checks = 0;
/** For each check, where its edges end in `edges`, in bytes. */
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

// A vector for each column, for each edge, and for each edge of one check.
let channel: usize = 0;
let beliefs: usize = 0;
let nextBeliefs: usize = 0;
let messages: usize = 0;
let scratch: usize = 0;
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
  messages = scratch + largestDegree * SCRATCH_BYTES;
  beliefs = messages + (item(checkEnds, checks - 1) << 2);
  nextBeliefs = isLayered ? beliefs : beliefs + (columns << 4);
  channel = isLayered ? beliefs : nextBeliefs + (columns << 4);
  decisions = channel + (columns << 4);
  return decisions + (columns << 2);
}

// @inline
function sweepChecks(useMinSum: bool, layered: bool): void {
  const kept = i32x4.ne(v128.load(laneAges), i32x4.splat(0));
  const scales = all(scale);
  const offsets = all(offset);
  // Locals, because the compiler must otherwise read each global again after every store.
  const from = beliefs;
  const to = nextBeliefs;
  const table = edges;
  const replies = messages;
  const spare = scratch;
  let first: usize = 0;
  for (let at = checkEnds, stop = at + (checks << 2); at < stop; at += 4) {
    const end = <usize>load<u32>(at);
    if (useMinSum)
      minSum(table + first, table + end, replies + (first << 2), from, to, kept, spare, scales, offsets, layered);
    else sumProduct(table + first, table + end, replies + (first << 2), from, to, kept, spare, layered);
    first = end;
  }
}

function iterate(): void {
  if (isLayered) {
    if (isMinSum) sweepChecks(true, true);
    else sweepChecks(false, true);
    return;
  }
  memory.copy(nextBeliefs, channel, columns << 4);
  if (isMinSum) sweepChecks(true, false);
  else sweepChecks(false, false);
  const done = nextBeliefs;
  nextBeliefs = beliefs;
  beliefs = done;
}

/** The lanes whose decisions fail a check. Idle lanes count as failing, so that the search can stop early. */
function failingLanes(): i32 {
  const from = beliefs;
  const table = edges;
  let lanes = i32x4.bitmask(v128.load(laneFrames));
  for (let edge = table, at = checkEnds, stop = at + (checks << 2); at < stop && lanes !== 15; at += 4) {
    let parity = all(0);
    for (const end = table + load<u32>(at); edge < end; edge += 4)
      parity = v128.xor(parity, v128.load(from + load<u32>(edge)));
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
  if (n < columns) for (let i = 0; i < columns; i++) store<f32>(second + (i << 4), 0); // Punctured columns start erased.
  for (let at = sentColumns, end = at + (n << 2); at < end; at += 4, llrs += ROW_BYTES) {
    const column = load<u32>(at);
    const llr = load<u32>(llrs);
    store<u32>(first + column, llr);
    store<u32>(second + column, llr);
  }
}

function emitFrame(lane: i32, frame: i32, bits: usize, soft: usize): void {
  const from = beliefs + (lane << 2);
  for (let at = messageColumns, end = at + (k << 2), word = bitsOfFrame(bits, k, frame); at < end; at += 4, word += 4) {
    putBit(word, frame & 31, load<u32>(from + load<u32>(at)) >> 31);
  }
  if (soft === 0) return;
  for (let i = 0, out = llrsOfFrame(soft, k, frame); i < k; i++, out += ROW_BYTES) {
    store<f32>(out, load<f32>(from + item(messageColumns, i)));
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
