// Small square matrices, row by row in a Float64Array.

export const sum = (values: Iterable<number>): number => {
  let total = 0;
  for (const value of values) total += value;
  return total;
};

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

export function product(a: Float64Array, b: Float64Array): Float64Array {
  const [size, c] = [Math.sqrt(a.length) | 0, new Float64Array(a.length)];
  for (let i = 0; i < size; i++)
    for (let k = 0; k < size; k++) for (let j = 0; j < size; j++) c[i * size + j] += a[i * size + k] * b[k * size + j];
  return c;
}

/** A row vector times a matrix. */
export function applied(vector: Float64Array, matrix: Float64Array): Float64Array {
  const [size, result] = [vector.length, new Float64Array(vector.length)];
  for (let i = 0; i < size; i++) for (let j = 0; j < size; j++) result[j] += vector[i] * matrix[i * size + j];
  return result;
}

/** `start` times `base` to a whole power, by squaring. */
export function timesPower<T>(start: T, base: T, exponent: number, times: (a: T, b: T) => T): T {
  let [result, square] = [start, base];
  for (let left = exponent; left > 0; left = Math.floor(left / 2)) {
    if (left % 2 === 1) result = times(result, square);
    if (left > 1) square = times(square, square);
  }
  return result;
}

export const identity = (size: number): Float64Array =>
  new Float64Array(size * size).map((_, at) => (at % (size + 1) === 0 ? 1 : 0));

export const power = (matrix: Float64Array, exponent: number): Float64Array =>
  timesPower(identity(Math.sqrt(matrix.length)), matrix, exponent, product);

/** Solves matrix x = right by elimination. It does not pivot, so the matrix must be positive definite or diagonally dominant. */
export function solve(matrix: Float64Array, right: Float64Array): Float64Array {
  const [size, a, x] = [right.length, matrix.slice(), right.slice()];
  for (let k = 0; k < size; k++) {
    for (let i = 0; i < size; i++) {
      if (i === k) continue;
      const factor = a[i * size + k] / a[k * size + k];
      for (let j = k; j < size; j++) a[i * size + j] -= factor * a[k * size + j];
      x[i] -= factor * x[k];
    }
  }
  return x.map((value, i) => value / a[i * size + i]);
}
