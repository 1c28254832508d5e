import type { ChainStep, Random } from "@polarweave/core";

/**
 * Gilbert's two states ("Capacity of a Burst-Noise Channel"). It draws how long each lasts, so a frame costs only as
 * much as its bursts.
 */
export class Gilbert {
  /** The chances that the good and the bad state end with a bit, and the logarithms of the chances that they outlast it. */
  readonly #leaves: number[];
  readonly #stays: number[];

  /** `share` is that of the bad state, which strikes each of its bits with probability `density`. */
  constructor(
    private readonly share: number,
    length: number,
    private readonly density: number,
  ) {
    this.#leaves = [Math.min(1, share / (1 - share) / length), 1 / length];
    this.#stays = this.#leaves.map((chance) => Math.log1p(-chance));
  }

  /** State 0 is the good one. */
  steps(): ChainStep[] {
    return this.#leaves.flatMap((leaves, from) =>
      [1 - from * this.density, from * this.density].flatMap((chance, errors) => [
        { from, to: from, errors, chance: chance * (1 - leaves) },
        { from, to: 1 - from, errors, chance: chance * leaves },
      ]),
    );
  }

  /** Whether a period starts in the bad state, from the steady state. */
  start(random: Random): boolean {
    return random.float() < this.share;
  }

  /** Goes through `bits` bits, and returns whether the next one is in the bad state. */
  walk(startsBad: boolean, bits: number, random: Random, strike: (position: number) => void): boolean {
    if (this.share === 0) return false;
    for (let [at, isBad] = [0, startsBad]; ; isBad = !isBad) {
      const end = at + 1 + Math.floor(Math.log1p(-random.float()) / this.#stays[Number(isBad)]);
      for (; isBad && at < Math.min(end, bits); at++)
        if (this.density === 1 || random.float() < this.density) strike(at);
      if (end > bits) return isBad;
      at = end;
    }
  }
}
