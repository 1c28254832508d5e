// Operations on whole tiles that codes, channels and the simulator share.
import { decideRow, item, ROW_BYTES, setItem, signsOf, spread } from "./lanes";
import { saturated } from "./math";

export { fillRandom } from "./random";

/** Hard decisions. */
export function decide(llrs: usize, bits: usize, rows: i32): void {
  for (let i = 0; i < rows; i++, llrs += ROW_BYTES) setItem(bits, i, decideRow(llrs));
}

/** LLRs of one magnitude with the signs of the bits. */
export function expand(bits: usize, llrs: usize, rows: i32, magnitude: f32): void {
  const positive = f32x4.splat(magnitude);
  for (let i = 0; i < rows; i++, llrs += ROW_BYTES) {
    const word = spread(item(bits, i));
    for (let v = 0; v < 8; v++) v128.store(llrs + (v << 4), v128.xor(positive, signsOf(word, v)));
  }
}

/** In one tile, overwrites the LLR at `positions[i]` wherever message bit i is known. */
export function pin(llrs: usize, positions: usize, count: i32, mask: usize, bits: usize, magnitude: f32): void {
  const positive = f32x4.splat(magnitude);
  for (let i = 0; i < count; i++) {
    const row = llrs + <usize>item(positions, i) * ROW_BYTES;
    const known = spread(item(mask, i));
    const values = spread(item(bits, i));
    for (let v = 0; v < 8; v++) {
      const pinned = v128.xor(positive, signsOf(values, v));
      const at = row + (v << 4);
      v128.store(at, v128.bitselect(pinned, v128.load(at), i32x4.shr_s(signsOf(known, v), 31)));
    }
  }
}

/** In one tile of bits, `to[i] = from[positions[i]]`. */
export function gather(from: usize, to: usize, positions: usize, count: i32): void {
  for (let i = 0; i < count; i++) setItem(to, i, item(from, item(positions, i)));
}

/** In one tile of bits, `to[positions[i]] = from[i]`. */
export function scatter(from: usize, to: usize, positions: usize, count: i32): void {
  for (let i = 0; i < count; i++) setItem(to, item(positions, i), item(from, i));
}

/** In one tile of LLRs, `to[positions[i]] += from[i]`. */
export function addRows(from: usize, to: usize, positions: usize, count: i32): void {
  for (let i = 0; i < count; i++, from += ROW_BYTES) {
    const row = to + <usize>item(positions, i) * ROW_BYTES;
    for (let v: usize = 0; v < ROW_BYTES; v += 16)
      v128.store(row + v, f32x4.add(v128.load(row + v), v128.load(from + v)));
  }
}

/** In one tile of LLRs, `out[i] = learnt[p] + sums[p] - own[i]`, where p is `positions[i]`. */
export function shareRows(learnt: usize, sums: usize, own: usize, out: usize, positions: usize, count: i32): void {
  for (let i = 0; i < count; i++, own += ROW_BYTES, out += ROW_BYTES) {
    const row = <usize>item(positions, i) * ROW_BYTES;
    for (let v: usize = 0; v < ROW_BYTES; v += 16) {
      const others = f32x4.sub(v128.load(sums + row + v), v128.load(own + v));
      v128.store(out + v, f32x4.add(v128.load(learnt + row + v), others));
    }
  }
}

/** Rounds LLRs to the nearest multiple of `step`, a power of two, within `limit`. */
export function quantise(from: usize, to: usize, rows: i32, step: f32, limit: f32): void {
  const perStep = f32x4.splat(1 / step);
  for (let i: usize = 0; i < <usize>rows * ROW_BYTES; i += 16) {
    const steps = f32x4.nearest(f32x4.mul(saturated(v128.load(from + i), limit), perStep));
    // Adding 0 turns -0 into 0.
    v128.store(to + i, f32x4.add(f32x4.mul(steps, f32x4.splat(step)), f32x4.splat(0)));
  }
}
