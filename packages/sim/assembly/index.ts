// Moving and counting.
import {
  bitsOfFrame,
  decideRow,
  gathered,
  item,
  llrsOfFrame,
  putBit,
  ROW_BYTES,
  setItem,
} from "../../core/assembly/lanes";

export { copyLanes, exchangeBeliefs, gatherDecisions } from "./exchange";
export { adoptLanes, proposeMoves, stretchTails } from "./particles";

/** Copies `count` runs of `width` lanes, a power of two. A run's address counts lanes from the first tile's start. */
export function moveBits(from: usize, to: usize, sources: usize, targets: usize, count: i32, width: i32): void {
  if (width === 32) {
    for (let i = 0; i < count; i++) setItem(to, item(targets, i) >> 5, item(from, item(sources, i) >> 5));
    return;
  }
  const mask = (1 << width) - 1;
  for (let i = 0; i < count; i++) {
    const source = item(sources, i);
    const target = item(targets, i);
    const field = (item(from, source >> 5) >>> (source & 31)) & mask;
    setItem(to, target >> 5, (item(to, target >> 5) & ~(mask << (target & 31))) | (field << (target & 31)));
  }
}

export function moveLlrs(from: usize, to: usize, sources: usize, targets: usize, count: i32, width: i32): void {
  for (let i = 0; i < count; i++) {
    const source = from + (item(sources, i) << 2);
    const target = to + (item(targets, i) << 2);
    if (width < 4) for (let lane = 0; lane < width; lane++) setItem(target, lane, item(source, lane));
    else for (let at: usize = 0; at < (<usize>width) << 2; at += 16) v128.store(target + at, v128.load(source + at));
  }
}

/** Copies `count` whole frames of `length` positions, by frame number. */
export function copyBitFrames(from: usize, to: usize, sources: usize, targets: usize, count: i32, length: i32): void {
  for (let i = 0; i < count; i++) {
    const source = item(sources, i);
    const target = item(targets, i);
    let out = bitsOfFrame(to, length, target);
    for (let at = bitsOfFrame(from, length, source), end = at + (length << 2); at < end; at += 4, out += 4) {
      putBit(out, target & 31, (load<u32>(at) >> (source & 31)) & 1);
    }
  }
}

/** Four frames that go to one vector, which is written whole. */
function copyLlrQuad(from: usize, out: usize, sources: usize, length: i32): void {
  const a = llrsOfFrame(from, length, item(sources, 0));
  const b = llrsOfFrame(from, length, item(sources, 1));
  const c = llrsOfFrame(from, length, item(sources, 2));
  const d = llrsOfFrame(from, length, item(sources, 3));
  for (let row: usize = 0; row < <usize>length * ROW_BYTES; row += ROW_BYTES) {
    v128.store(out + row, gathered(a + row, b + row, c + row, d + row));
  }
}

// @inline
function isQuad(frames: usize): bool {
  return i32x4.all_true(i32x4.eq(v128.load(frames), i32x4.add(i32x4.splat(item(frames, 0) & ~3), i32x4(0, 1, 2, 3))));
}

export function copyLlrFrames(from: usize, to: usize, sources: usize, targets: usize, count: i32, length: i32): void {
  for (let i = 0; i < count; i++) {
    let out = llrsOfFrame(to, length, item(targets, i));
    if (i + 4 <= count && isQuad(targets + (i << 2))) {
      copyLlrQuad(from, out, sources + (i << 2), length);
      i += 3;
      continue;
    }
    let at = llrsOfFrame(from, length, item(sources, i));
    for (const end = at + <usize>length * ROW_BYTES; at < end; at += ROW_BYTES, out += ROW_BYTES)
      store<u32>(out, load<u32>(at));
  }
}

/** Copies `count` single LLRs times `damping`. Their addresses are in bytes. */
export function passOn(from: usize, to: usize, sources: usize, targets: usize, count: i32, damping: f32): void {
  for (let i = 0; i < count; i++) store<f32>(to + item(targets, i), damping * load<f32>(from + item(sources, i)));
}

/** The same, and adds to each its entry in `extras`. */
export function passOnPlus(
  from: usize,
  to: usize,
  sources: usize,
  targets: usize,
  count: i32,
  damping: f32,
  extras: usize,
): void {
  for (let at: usize = 0; at < (<usize>count) << 2; at += 4)
    store<f32>(
      to + load<u32>(targets + at),
      damping * load<f32>(from + load<u32>(sources + at)) + load<f32>(extras + at),
    );
}

/** For each frame, the positions in which `a` and `b` differ. `counts` has room for whole tiles. */
export function countDifferences(a: usize, b: usize, length: i32, frames: i32, counts: usize): void {
  memory.fill(counts, 0, ((frames + 31) & ~31) << 2);
  for (let first = 0; first < frames; first += 32) {
    for (const end = a + (length << 2); a < end; a += 4, b += 4) {
      for (let lanes = load<u32>(a) ^ load<u32>(b); lanes !== 0; lanes &= lanes - 1) {
        const frame = first + ctz(lanes);
        setItem(counts, frame, item(counts, frame) + 1);
      }
    }
  }
}

/** The lanes among 16 whose LLR is 0, of either sign. Narrowing saturates, so nothing else becomes 0. */
// @inline
function sixteenZeros(at: usize): u32 {
  const low = i16x8.narrow_i32x4_s(i32x4.shl(v128.load(at), 1), i32x4.shl(v128.load(at, 16), 1));
  const high = i16x8.narrow_i32x4_s(i32x4.shl(v128.load(at, 32), 1), i32x4.shl(v128.load(at, 48), 1));
  return i8x16.bitmask(i8x16.eq(i8x16.narrow_i16x8_s(low, high), i8x16.splat(0)));
}

/** Writes two doubles: how many LLRs have the wrong sign for their bits, and how many are 0 and so have no sign. */
export function countRawErrors(llrs: usize, bits: usize, length: i32, frames: i32, counts: usize): void {
  let flips: u32 = 0;
  let erasures: u32 = 0;
  for (let left = frames; left > 0; left -= 32) {
    const lanes: u32 = left < 32 ? (1 << left) - 1 : -1;
    for (const end = bits + (length << 2); bits < end; bits += 4, llrs += ROW_BYTES) {
      const zeros = (sixteenZeros(llrs) | (sixteenZeros(llrs + 64) << 16)) & lanes;
      flips += popcnt((decideRow(llrs) ^ load<u32>(bits)) & lanes & ~zeros);
      erasures += popcnt(zeros);
    }
  }
  store<f64>(counts, flips);
  store<f64>(counts, erasures, 8);
}

// @inline
function accumulate(sums: usize, index: i32, value: f64): void {
  store<f64>(sums + (index << 3), load<f64>(sums + (index << 3)) + value);
}

/** Sums the bit errors of frames by period, into five doubles in the order of ERROR_FIELDS. */
export function tally(counts: usize, words: i32, periods: i32, sums: usize): void {
  memory.fill(sums, 0, 40);
  for (let period = 0; period < periods; period++) {
    let frames = 0;
    let bits = 0;
    for (let word = 0; word < words; word++) {
      const errors = item(counts, word * periods + period);
      frames += errors > 0 ? 1 : 0;
      bits += errors;
    }
    if (frames === 0) continue;
    accumulate(sums, 0, 1);
    accumulate(sums, 1, frames);
    accumulate(sums, 2, <f64>frames * frames);
    accumulate(sums, 3, bits);
    accumulate(sums, 4, <f64>bits * bits);
  }
}
