// The matrix of a gap of g bits and the error that ends it is R^g W, where R and W are the steps with a right and a
// wrong bit. All are made by one list of products, which is run backwards for the slopes with respect to R and W.
import type { Chain } from "../chain.js";

const [RIGHT, WRONG] = [0, 1];

export class GapMatrices {
  /** Where the matrix of each class starts, in `values` and in `slopes`. */
  readonly offsets: Int32Array;
  /** Each matrix is kept divided by a scale, since a long gap would underflow. */
  readonly values: Float64Array;
  /** Of the log-likelihood, with respect to each value. */
  readonly slopes: Float64Array;
  private readonly logScales: Float64Array;
  private readonly divisors: Float64Array;
  /** The two factors of each matrix. The first two matrices are R and W, and the squares of R follow. */
  private readonly lefts = [-1, -1];
  private readonly rights = [-1, -1];

  constructor(
    lengths: readonly number[],
    private readonly states: number,
  ) {
    const productOf = (left: number, right: number): number => {
      this.lefts.push(left);
      return this.rights.push(right) - 1;
    };
    const [squares, made, longest] = [[RIGHT], new Map([[0, WRONG]]), Math.max(...lengths)];
    while (2 ** squares.length <= longest)
      squares.push(productOf(squares[squares.length - 1], squares[squares.length - 1]));
    const matrixOf = (gap: number): number => {
      let matrix = made.get(gap);
      if (matrix === undefined) {
        let digit = 0;
        while (gap % 2 ** (digit + 1) === 0) digit++;
        matrix = productOf(squares[digit], matrixOf(gap - 2 ** digit));
        made.set(gap, matrix);
      }
      return matrix;
    };
    this.offsets = Int32Array.from(lengths, (gap) => matrixOf(gap) * states * states);
    this.values = new Float64Array(this.lefts.length * states * states);
    this.slopes = this.values.slice();
    this.logScales = new Float64Array(this.lefts.length);
    this.divisors = this.logScales.slice();
  }

  /** Computes every matrix, clears the slopes, and returns the logarithm of each class's scale. */
  compute(chain: Chain): Float64Array {
    const { states, values, lefts, rights, logScales, divisors } = this;
    const size = states * states;
    values.set(chain.right, RIGHT * size);
    values.set(chain.wrong, WRONG * size);
    this.slopes.fill(0);
    let erring = chain.errors;
    for (let m = 2; m < lefts.length; m++) {
      const a = lefts[m] * size;
      const b = rights[m] * size;
      let largest = 0;
      for (let i = 0; i < size; i += states) {
        for (let j = 0; j < states; j++) {
          let total = 0;
          for (let k = 0; k < states; k++) total += values[a + i + k] * values[b + k * states + j];
          values[m * size + i + j] = total;
          if (total > largest) largest = total;
        }
      }
      divisors[m] = largest < 1e-20 ? largest : 1;
      logScales[m] = logScales[lefts[m]] + logScales[rights[m]];
      if (divisors[m] !== 1) {
        logScales[m] += Math.log(largest);
        for (let at = m * size; at < (m + 1) * size; at++) values[at] /= largest;
      } else if (a === b && logScales[m] === 0) erring = this.mendSquare(m * size, a, erring);
    }
    return Float64Array.from(this.offsets, (offset) => logScales[offset / size]);
  }

  /**
   * Squaring doubles the rounding error of a row's sum, which after 1e15 bits would hide the error rate. The chance of an
   * error in the stretch, from each state, has no such loss, and so sets the sums. Returns it for the doubled stretch.
   */
  private mendSquare(square: number, root: number, erring: Float64Array): Float64Array {
    const { states, values } = this;
    const doubled = erring.slice();
    for (let i = 0; i < states; i++) {
      let total = 0;
      for (let j = 0; j < states; j++) {
        doubled[i] += values[root + i * states + j] * erring[j];
        total += values[square + i * states + j];
      }
      if (doubled[i] < 0.5)
        for (let j = 0; j < states; j++) values[square + i * states + j] *= (1 - doubled[i]) / total;
    }
    return doubled;
  }

  /** From the slopes of the classes: how often each step is expected to have been taken, with a right bit and a wrong one. */
  expectedSteps(): { right: Float64Array; wrong: Float64Array } {
    const { states, values, slopes, lefts, rights, divisors } = this;
    const size = states * states;
    for (let m = lefts.length - 1; m >= 2; m--) {
      const a = lefts[m] * size;
      const b = rights[m] * size;
      for (let i = 0; i < size; i += states) {
        for (let j = 0; j < states; j++) {
          const slope = slopes[m * size + i + j] / divisors[m];
          for (let k = 0; k < states; k++) {
            slopes[a + i + k] += slope * values[b + k * states + j];
            slopes[b + k * states + j] += slope * values[a + i + k];
          }
        }
      }
    }
    const stepsOf = (m: number): Float64Array =>
      slopes.slice(m * size, (m + 1) * size).map((slope, at) => slope * values[m * size + at]);
    return { right: stepsOf(RIGHT), wrong: stepsOf(WRONG) };
  }
}
