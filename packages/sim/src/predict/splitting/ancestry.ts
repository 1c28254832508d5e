/** Particles count as new ones when their correlation with their ancestors has fallen to this. */
const FORGOTTEN = 0.6;
/** Fewer ancestors than this say nothing of their own variance, so each further level adds its own. */
const FEWEST_ANCESTORS = 2;
const VARIANCE_OF_A_COLLAPSED_LEVEL = 0.25;

/**
 * Estimates the variance of the logarithm of one replica's result, from how few ancestors its particles have (Chan and
 * Lai, "A General Theory of Particle Filters in Hidden Markov Models and Some Applications").
 */
export class Ancestry {
  /** The levels at which nearly all the particles had one ancestor, from which they had not moved far. */
  collapses = 0;
  readonly #ancestors: Int32Array;
  #correlation = 1;
  #past = 0;

  constructor(count: number) {
    this.#ancestors = new Int32Array(count).map((_, i) => i);
  }

  get variance(): number {
    return (
      this.#past + this.#concentration() - 1 / this.#ancestors.length + this.collapses * VARIANCE_OF_A_COLLAPSED_LEVEL
    );
  }

  clone(parents: readonly number[], children: readonly number[]): void {
    if (this.#correlation < FORGOTTEN) {
      this.#past += this.#concentration() - 1 / this.#ancestors.length;
      this.#ancestors.set(this.#ancestors.map((_, i) => i));
      this.#correlation = 1;
    }
    for (const [i, child] of children.entries()) this.#ancestors[child] = this.#ancestors[parents[i]];
    if (this.#concentration() > 1 / FEWEST_ANCESTORS) this.collapses++;
  }

  /** A share of the particles has made a move of this size. */
  move(step: number, share: number): void {
    this.#correlation *= 1 - share * (1 - Math.sqrt(1 - step ** 2));
  }

  /** The chance that two particles have the same ancestor. */
  #concentration(): number {
    const children = new Int32Array(this.#ancestors.length);
    for (const ancestor of this.#ancestors) children[ancestor]++;
    return children.reduce((sum, count) => sum + count ** 2, 0) / children.length ** 2;
  }
}
