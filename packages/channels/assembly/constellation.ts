// Any constellation in the plane, demapped by weighing every point. Bit j of a point's index is its j-th bit.
import { item, ROW_BYTES, signsOf, spread } from "../../core/assembly/lanes";
import { all, expNegative, log } from "../../core/assembly/math";

/** x and y of each point, as floats. */
let points: usize = 0;
/** A vector for each point. */
let costs: usize = 0;
let exact = false;

export function configureConstellation(pointTable: usize, costTable: usize, isExact: bool): void {
  points = pointTable;
  costs = costTable;
  exact = isExact;
}

/** What an offset from the sent point adds to half the squared distance from the received one. It is precise at any SNR. */
// @inline
function costAlong(offset: v128, noise: v128): v128 {
  return f32x4.mul(offset, f32x4.add(f32x4.mul(offset, all(0.5)), noise));
}

// @inline
function priceAll(sent: v128, unit: v128, noise: usize, count: i32): void {
  let x = all(0);
  let y = all(0);
  for (let point = 0; point < count; point++) {
    const isSent = i32x4.eq(sent, i32x4.splat(point));
    x = v128.or(x, v128.and(isSent, v128.load32_splat(points + (point << 3))));
    y = v128.or(y, v128.and(isSent, v128.load32_splat(points + (point << 3), 4)));
  }
  for (let point = 0; point < count; point++) {
    const dx = f32x4.mul(unit, f32x4.sub(x, v128.load32_splat(points + (point << 3))));
    const dy = f32x4.mul(unit, f32x4.sub(y, v128.load32_splat(points + (point << 3), 4)));
    v128.store(
      costs + (point << 4),
      f32x4.add(costAlong(dx, v128.load(noise)), costAlong(dy, v128.load(noise, ROW_BYTES))),
    );
  }
}

/** The LLR of one `bit` of the index. Each sum is taken from its own largest term, so neither can vanish. */
// @inline
function llrOf(bit: i32, count: i32): v128 {
  let ofZero = all(Infinity);
  let ofOne = ofZero;
  for (let point = 0; point < count; point = ((point | bit) + 1) & ~bit) {
    ofZero = f32x4.pmin(ofZero, v128.load(costs + (point << 4)));
    ofOne = f32x4.pmin(ofOne, v128.load(costs + ((point | bit) << 4)));
  }
  if (!exact) return f32x4.sub(ofOne, ofZero);
  let zeros = all(0);
  let ones = zeros;
  for (let point = 0; point < count; point = ((point | bit) + 1) & ~bit) {
    zeros = f32x4.add(zeros, expNegative(f32x4.sub(v128.load(costs + (point << 4)), ofZero)));
    ones = f32x4.add(ones, expNegative(f32x4.sub(v128.load(costs + ((point | bit) << 4)), ofOne)));
  }
  return f32x4.add(f32x4.sub(ofOne, ofZero), log(f32x4.div(zeros, ones)));
}

/** Like `sendLevels`. The noise of y is the row after that of x. */
export function sendPoints(words: usize, targets: usize, noise: usize, gains: usize, amplitude: f32, width: i32): void {
  for (let v = 0, at = 0; v < 8; v++, at += 16) {
    let sent = i32x4.splat(0);
    for (let j = 0; j < width; j++) sent = v128.or(sent, i32x4.shr_u(signsOf(spread(item(words, j)), v), 31 - j));
    priceAll(sent, f32x4.mul(v128.load(gains + at), all(amplitude)), noise + at, 1 << width);
    for (let j = 0; j < width; j++) v128.store(item(targets, j) + at, llrOf(1 << j, 1 << width));
  }
}
