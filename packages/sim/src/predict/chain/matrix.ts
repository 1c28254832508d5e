/** A square matrix of chances, by rows. */
export type Matrix = readonly Float64Array[];

export function matrixOf(steps: readonly { from: number; to: number; chance: number }[], states: number): Matrix {
  const rows = Array.from({ length: states }, () => new Float64Array(states));
  for (const { from, to, chance } of steps) rows[from][to] += chance;
  return rows;
}

/** The row vector times the matrix. */
export function rowTimes(
  row: Float64Array,
  matrix: Matrix,
  result: Float64Array = new Float64Array(row.length),
): Float64Array {
  result.fill(0);
  for (let from = 0; from < row.length; from++) {
    const [chance, onward] = [row[from], matrix[from]];
    if (chance > 0) for (let to = 0; to < result.length; to++) result[to] += chance * onward[to];
  }
  return result;
}

export const productOf = (a: Matrix, b: Matrix): Matrix => a.map((row) => rowTimes(row, b));

/** The powers of a matrix. Each is made once. */
export class Powers {
  readonly #made = new Map<number, Matrix>();

  constructor(matrix: Matrix) {
    this.#made.set(1, matrix);
  }

  /** For an exponent of 1 or more. */
  of(exponent: number): Matrix {
    let power = this.#made.get(exponent);
    if (!power) {
      const top = 2 ** (31 - Math.clz32(exponent - 1));
      power = productOf(this.of(top), this.of(exponent - top));
      this.#made.set(exponent, power);
    }
    return power;
  }
}

/** The powers of two that add up to a number. */
export const binaryTermsOf = (number: number): number[] =>
  Array.from({ length: 32 - Math.clz32(number) }, (_, bit) => 2 ** bit).filter((term) => number & term);
