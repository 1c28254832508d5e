// Operations on whole tiles that codes, channels and the simulator share. src/batch/tiles.ts documents each.
import { decideRow, item, ROW_BYTES, setItem, signsOf, spread } from "./lanes";

export { fillRandom } from "./random";

export function decide(llrs: usize, bits: usize, rows: i32): void {
  for (let i = 0; i < rows; i++, llrs += ROW_BYTES) setItem(bits, i, decideRow(llrs));
}

export function expand(bits: usize, llrs: usize, rows: i32, magnitude: f32): void {
  const positive = f32x4.splat(magnitude);
  for (let i = 0; i < rows; i++, llrs += ROW_BYTES) {
    const word = spread(item(bits, i));
    for (let v = 0; v < 8; v++) v128.store(llrs + (v << 4), v128.xor(positive, signsOf(word, v)));
  }
}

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

export function gather(from: usize, to: usize, positions: usize, count: i32): void {
  for (let i = 0; i < count; i++) setItem(to, i, item(from, item(positions, i)));
}

export function scatter(from: usize, to: usize, positions: usize, count: i32): void {
  for (let i = 0; i < count; i++) setItem(to, item(positions, i), item(from, i));
}
