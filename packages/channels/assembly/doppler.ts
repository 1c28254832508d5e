// Gains that drift, for four periods at a time. src/clarke.ts explains the method and makes the predictors.
//
// A node is two vectors: the real and the imaginary part of the scattered gain, each of variance 1. The predictor of order k
// starts at float k (k + 1) / 2 of its table. It has k weights, from the oldest node on, and then the deviation of its error.
import { ROW_BYTES } from "../../core/assembly/lanes";
import { all } from "../../core/assembly/math";
import { fillNormal } from "./awgn";

const NODE_BYTES: usize = 32;

// @inline
function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

/**
 * Draws the nodes from `known` to `end`, each given up to `order` before it. It may overwrite three more. With no `state`,
 * their places already hold normal numbers. */
export function extendNodes(state: usize, nodes: usize, known: i32, end: i32, predictors: usize, order: i32): void {
  if (state !== 0) fillNormal(state, nodes + <usize>known * NODE_BYTES, (end - known + 3) >> 2);
  for (let i = known; i < end; i++) {
    const count = min(i, order);
    const node = nodes + <usize>i * NODE_BYTES;
    let weights = predictors + ((count * (count + 1)) << 1);
    let from = node - <usize>count * NODE_BYTES;
    let x = all(0);
    let y = x;
    let oddX = x;
    let oddY = x;
    // The last weight meets the noise that lies where the new node goes. Four sums keep the additions from waiting.
    for (; from < node; from += 2 * NODE_BYTES, weights += 8) {
      const even = v128.load32_splat(weights);
      const odd = v128.load32_splat(weights, 4);
      x = plusProduct(x, even, v128.load(from));
      y = plusProduct(y, even, v128.load(from, 16));
      oddX = plusProduct(oddX, odd, v128.load(from, NODE_BYTES));
      oddY = plusProduct(oddY, odd, v128.load(from, NODE_BYTES + 16));
    }
    if (from === node) {
      x = plusProduct(x, v128.load32_splat(weights), v128.load(node));
      y = plusProduct(y, v128.load32_splat(weights), v128.load(node, 16));
    }
    v128.store(node, f32x4.add(x, oddX));
    v128.store(node, f32x4.add(y, oddY), 16);
  }
}

// @inline
function mix(a: v128, ofA: f32, b: v128, ofB: f32, c: v128, ofC: f32): v128 {
  return plusProduct(plusProduct(f32x4.mul(a, all(ofA)), b, all(ofB)), c, all(ofC));
}

/** The coefficients of the polynomial through one part of six nodes, in powers of the distance from their middle. */
// @inline
function fitQuintic(nodes: usize, to: usize): void {
  const inner = f32x4.add(v128.load(nodes, 3 * NODE_BYTES), v128.load(nodes, 2 * NODE_BYTES));
  const middle = f32x4.add(v128.load(nodes, 4 * NODE_BYTES), v128.load(nodes, NODE_BYTES));
  const outer = f32x4.add(v128.load(nodes, 5 * NODE_BYTES), v128.load(nodes));
  v128.store(to, mix(inner, 75.0 / 128, middle, -25.0 / 256, outer, 3.0 / 256));
  v128.store(to, mix(inner, -17.0 / 48, middle, 13.0 / 32, outer, -5.0 / 96), 32);
  v128.store(to, mix(inner, 1.0 / 24, middle, -1.0 / 16, outer, 1.0 / 48), 64);
  const innerRise = f32x4.sub(v128.load(nodes, 3 * NODE_BYTES), v128.load(nodes, 2 * NODE_BYTES));
  const middleRise = f32x4.sub(v128.load(nodes, 4 * NODE_BYTES), v128.load(nodes, NODE_BYTES));
  const outerRise = f32x4.sub(v128.load(nodes, 5 * NODE_BYTES), v128.load(nodes));
  v128.store(to, mix(innerRise, 75.0 / 64, middleRise, -25.0 / 384, outerRise, 3.0 / 640), 16);
  v128.store(to, mix(innerRise, -17.0 / 24, middleRise, 13.0 / 48, outerRise, -1.0 / 48), 48);
  v128.store(to, mix(innerRise, 1.0 / 12, middleRise, -1.0 / 24, outerRise, 1.0 / 120), 80);
}

// @inline
function quinticAt(coefficients: usize, at: v128): v128 {
  let sum = plusProduct(v128.load(coefficients, 64), at, v128.load(coefficients, 80));
  sum = plusProduct(v128.load(coefficients, 48), at, sum);
  sum = plusProduct(v128.load(coefficients, 32), at, sum);
  sum = plusProduct(v128.load(coefficients, 16), at, sum);
  return plusProduct(v128.load(coefficients), at, sum);
}

/**
 * Writes the magnitudes of `symbols` gains, one to a row from `out`, in four `lanes` or in one. Nodes are `spacing` symbols
 * apart, and the first symbol lies `age` symbols past the third node. `rice` is the K factor, and `spare` has room for two rows.
 */
export function interpolateGains(
  nodes: usize,
  spacing: i32,
  age: i32,
  symbols: i32,
  rice: f32,
  out: usize,
  lanes: i32,
  spare: usize,
): void {
  const direct = all(sqrt<f32>(2 * rice));
  const sigma = all(sqrt<f32>(0.5 / (rice + 1)));
  const perSymbol = all(1 / <f32>spacing);
  for (; symbols > 0; symbols -= spacing - age, age = 0, nodes += NODE_BYTES) {
    fitQuintic(nodes, spare);
    fitQuintic(nodes + 16, spare + ROW_BYTES);
    let ages = i32x4.splat(age);
    for (let left = min(symbols, spacing - age); left > 0; left--, out += ROW_BYTES) {
      const at = plusProduct(all(-0.5), f32x4.convert_i32x4_s(ages), perSymbol);
      const x = f32x4.add(direct, quinticAt(spare, at));
      const y = quinticAt(spare + ROW_BYTES, at);
      const gains = f32x4.mul(sigma, f32x4.sqrt(plusProduct(f32x4.mul(x, x), y, y)));
      if (lanes === 4) v128.store(out, gains);
      else v128.store32_lane(out, gains, 0);
      ages = i32x4.add(ages, i32x4.splat(1));
    }
  }
}
