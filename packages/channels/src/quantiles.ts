// The Gaussian distribution as tables of equally likely cells, across each of which a sample is uniform.
//
// The body has 4,096 cells, of two 16-bit numbers: a slope for each of 4,096 places, and a start. Toward a tail the
// density changes too fast within a cell, so the outer eight on either side are deferred to a table of 256 cells of two
// floats, which defers its own outer eight to the next. Every tail probability is then right to 0.2%, out to 9 sigma.

const [BODY_CELLS, PLACES] = [4096, 4096];
const [TAIL_CELLS, TAIL_LEVELS, TAIL_PLACES] = [256, 12, 2 ** 24];
const DEFERRED = 8;
/** Of a deviation, in the body. */
const [START_UNIT, SLOPE_UNIT] = [2 ** -13, 2 ** -27];

export interface Quantiles {
  /** The deferred cells of the lower tail, those of the upper, and then the others. */
  body: Int16Array;
  /** Level by level, and in each from the outermost cell in. */
  tail: Float32Array;
}

const density = (z: number): number => Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI);

/** Where a far tail has this probability, by Laplace's continued fraction. */
function farQuantile(probability: number): number {
  let z = 10;
  for (let i = 0; i < 20; i++)
    z = Math.sqrt(-2 * Math.log(probability * Math.sqrt(2 * Math.PI) * (z + 1 / (z + 2 / (z + 3 / (z + 4 / z))))));
  return z;
}

/** Where the tail beyond z has grown by `mass`, by Taylor's series. Going inward, errors die out. */
function inward(z: number, mass: number): number {
  const t = -mass / density(z);
  return z + t * (1 + t * (z / 2 + t * ((1 + 2 * z * z) / 6 + (t * z * (7 + 6 * z * z)) / 24)));
}

function compute(): Quantiles {
  const [body, tail] = [new Int16Array(2 * BODY_CELLS), new Float32Array(2 * TAIL_LEVELS * TAIL_CELLS)];
  const massOf = (level: number): number => (DEFERRED / TAIL_CELLS) ** (level + 1) / BODY_CELLS;
  let z = farQuantile(DEFERRED * massOf(TAIL_LEVELS - 1));
  /** The next cell inward. A sample in it has the cell's own mean, by Simpson's rule. */
  const nextCell = (mass: number): { mean: number; width: number } => {
    const [outer, middle] = [z, inward(z, mass / 2)];
    z = inward(middle, mass / 2);
    return { mean: (outer + 4 * middle + z) / 6, width: outer - z };
  };

  for (let cell = 0; cell < DEFERRED; cell++) tail[2 * ((TAIL_LEVELS - 1) * TAIL_CELLS + cell)] = z;
  for (let level = TAIL_LEVELS - 1; level >= 0; level--) {
    for (let cell = DEFERRED; cell < TAIL_CELLS; cell++) {
      const { mean, width } = nextCell(massOf(level));
      tail.set([mean - width / 2, width / TAIL_PLACES], 2 * (level * TAIL_CELLS + cell));
    }
  }
  for (let cell = DEFERRED; cell < BODY_CELLS / 2; cell++) {
    const { mean, width } = nextCell(1 / BODY_CELLS);
    const slope = Math.round(width / PLACES / SLOPE_UNIT);
    const start = Math.round((mean - (slope * SLOPE_UNIT * (PLACES - 1)) / 2) / START_UNIT);
    body.set([slope, start, -slope, -start], 4 * cell);
  }
  return { body, tail };
}

let tables: Quantiles | undefined;

export function quantiles(): Quantiles {
  tables ??= compute();
  return tables;
}
