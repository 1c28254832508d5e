import type { Random } from "@polarweave/core";

/**
 * Gilbert's two states ("Capacity of a Burst-Noise Channel"). It draws how long each lasts, so a frame costs only as
 * much as its bursts.
 */
export class Gilbert {
  /** The logarithms of the chances that the good and the bad state outlast a bit. */
  readonly #stays: [number, number];

  /** `share` is that of the bad state, which strikes each of its bits with probability `density`. */
  constructor(
    private readonly share: number,
    length: number,
    private readonly density: number,
  ) {
    this.#stays = [Math.log1p(-Math.min(1, share / (1 - share) / length)), Math.log1p(-1 / length)];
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
