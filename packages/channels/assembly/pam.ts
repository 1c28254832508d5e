// One axis of a Gray-mapped signal, with the max-log demapper. For an axis of one bit that is exact.
//
// The last bit is the sign of the level. Folding the axis at 0 leaves the same problem with one bit fewer.
import { item, signBit, signsOf, spread } from "../../core/assembly/lanes";
import { all } from "../../core/assembly/math";

/** The level for one more bit, where `half` of the new levels are positive. */
// @inline
function unfold(level: v128, half: f32, signs: v128): v128 {
  return v128.xor(f32x4.sub(all(half), level), signs);
}

/** Stores the LLR of the sign, and returns the folded value. Neighbouring levels are `gap` apart. */
// @inline
function fold(received: v128, gap: v128, half: i32, to: usize): v128 {
  const magnitude = f32x4.abs(received);
  let sum = magnitude;
  // Each level that the value is past adds to the distance from the nearest negative one.
  for (let i = 1, rest = magnitude; i < half; i++) {
    rest = f32x4.sub(rest, gap);
    sum = f32x4.add(sum, f32x4.pmax(rest, all(0)));
  }
  v128.store(to, v128.xor(f32x4.mul(sum, gap), v128.and(received, signBit())));
  return f32x4.sub(f32x4.mul(gap, all(<f32>half / 2)), magnitude);
}

// @inline
function sendRow(words: usize, targets: usize, noise: usize, gains: usize, amplitude: f32, width: i32): void {
  const first = spread(item(words, 0));
  const second = spread(item(words, 1));
  for (let v = 0, at = 0; v < 8; v++, at += 16) {
    let level = unfold(v128.xor(all(1), signsOf(first, v)), 2, signsOf(second, v));
    if (width > 2) level = unfold(level, 4, signsOf(spread(item(words, 2)), v));
    if (width > 3) level = unfold(level, 8, signsOf(spread(item(words, 3)), v));
    const unit = f32x4.mul(v128.load(gains + at), all(amplitude));
    const gap = f32x4.add(unit, unit);
    let received = f32x4.add(f32x4.mul(unit, level), v128.load(noise + at));
    if (width > 3) received = fold(received, gap, 8, item(targets, 3) + at);
    if (width > 2) received = fold(received, gap, 4, item(targets, 2) + at);
    received = fold(received, gap, 2, item(targets, 1) + at);
    v128.store(item(targets, 0) + at, f32x4.mul(received, gap));
  }
}

// @inline
function sendSigns(bits: v128, v: i32, target: usize, noise: usize, gains: usize, amplitude: v128): void {
  const unit = f32x4.mul(v128.load(gains + (v << 4)), amplitude);
  const received = f32x4.add(v128.xor(unit, signsOf(bits, v)), v128.load(noise + (v << 4)));
  v128.store(target + (v << 4), f32x4.mul(received, f32x4.add(unit, unit)));
}

/** An axis of one bit has so little to do that a loop would be half of it. */
// @inline
function sendBinaryRow(bits: v128, target: usize, noise: usize, gains: usize, amplitude: v128): void {
  sendSigns(bits, 0, target, noise, gains, amplitude);
  sendSigns(bits, 1, target, noise, gains, amplitude);
  sendSigns(bits, 2, target, noise, gains, amplitude);
  sendSigns(bits, 3, target, noise, gains, amplitude);
  sendSigns(bits, 4, target, noise, gains, amplitude);
  sendSigns(bits, 5, target, noise, gains, amplitude);
  sendSigns(bits, 6, target, noise, gains, amplitude);
  sendSigns(bits, 7, target, noise, gains, amplitude);
}

/** Sends `width` words of bits as the levels ±1, ±3 and so on, times `amplitude`, and writes a row at each target. */
// @inline
export function sendLevels(words: usize, targets: usize, noise: usize, gains: usize, amplitude: f32, width: i32): void {
  if (width === 1) sendBinaryRow(spread(item(words, 0)), item(targets, 0), noise, gains, all(amplitude));
  else if (width === 2) sendRow(words, targets, noise, gains, amplitude, 2);
  else sendRow(words, targets, noise, gains, amplitude, width);
}
