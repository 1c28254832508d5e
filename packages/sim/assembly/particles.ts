// Moving the normal numbers of which splitting's particles are made. Each lane of a tile is a particle.
import { masksOf, ROW_BYTES } from "../../core/assembly/lanes";
import { all, saturated } from "../../core/assembly/math";

/** Turns the `fresh` numbers w into rho z + step w, where rho^2 + step^2 = 1. If the z are standard normal, so are those. */
export function proposeMoves(numbers: usize, fresh: usize, rows: i32, step: f32): void {
  const rho = all(sqrt<f32>(1 - step * step));
  const share = all(step);
  for (let at: usize = 0; at < <usize>rows * ROW_BYTES; at += 16)
    v128.store(fresh + at, f32x4.add(f32x4.mul(v128.load(numbers + at), rho), f32x4.mul(v128.load(fresh + at), share)));
}

/** Copies some `lanes` of a tile. */
export function adoptLanes(from: usize, to: usize, rows: i32, lanes: i32): void {
  for (let first = 0; first < 32; first += 4) {
    const mask = masksOf(lanes, first);
    if (!v128.any_true(mask)) continue;
    for (let at: usize = first << 2; at < <usize>rows * ROW_BYTES; at += ROW_BYTES)
      v128.store(to + at, v128.bitselect(v128.load(from + at), v128.load(to + at), mask));
  }
}

/** Multiplies the part of each number that lies beyond `knee` by `factor`. */
export function stretchTails(numbers: usize, rows: i32, knee: f32, factor: f32): void {
  for (const end = numbers + <usize>rows * ROW_BYTES; numbers < end; numbers += 16) {
    const number = v128.load(numbers);
    const body = saturated(number, knee);
    v128.store(numbers, f32x4.add(body, f32x4.mul(f32x4.sub(number, body), all(factor))));
  }
}
