// One run down a ladder. At each level the particles are periods that fail there, drawn as the channel would draw them. The share
// that still fail at the next level gives the ratio of the two error rates. Copies of those replace the rest, and all are moved.
import type { Random } from "@polarweave/core";
import { shuffle } from "@polarweave/core/internal";
import { Ancestry } from "./ancestry.js";
import type { Ladder } from "./ladders.js";
import type { Errors, Level, Particles } from "./particles.js";
import type { Rung } from "./rungs.js";

/** It starts where about this share of the periods fail, since counting down to there is cheaper than splitting. */
const COUNTED = 1 / 16;
/** It counts at most so many batches for each 1 / COUNTED. */
const PATIENCE = 16;
const WORST_POSITION = -60;
/** The share of the particles that is to survive a level, and below which the step is taken again, shorter. */
const SURVIVAL = { aim: 0.4, least: 0.06 };
/** The moves at a level, and the share of them that is to be accepted. */
const [MOVES, ACCEPTANCE] = [4, 0.35];
const SHORTEST_STRIDE = 1e-5;
/** A rate below this has left floating point behind. */
const LOWEST = 1e-290;

const failedIn = ({ words }: Errors): number[] => [...words.keys()].filter((particle) => words[particle] > 0);
const sumOf = (values: Int32Array): number => values.reduce((sum, value) => sum + value, 0);

export class Replica {
  /** Which of the ladder's codewords each particle is aimed at. */
  aims: Int32Array;
  readonly rungs: Rung[] = [];
  readonly #ancestry: Ancestry;
  #errors: Errors;
  #position = 0;
  /** That a period fails there. */
  #chance = 0;
  /** The next step along the ladder, and the size of the next move. Each follows from those before it. */
  #stride = 0.1;
  #step = 0.5;

  constructor(
    private readonly particles: Particles,
    private readonly ladder: Ladder,
    private readonly esn0: number,
    private readonly random: Random,
  ) {
    const { count } = particles;
    [particles.decodes, particles.failures] = [0, 0];
    particles.channel.reseed(random);
    this.aims = new Int32Array(count);
    this.#ancestry = new Ancestry(count);
    this.#errors = { words: new Int32Array(count), bits: new Int32Array(count) };
  }

  /** Goes on until it has passed `end`. Its path does not depend on where that is. Returns whether it got there. */
  run(end: number, mostDecodes: number): boolean {
    this.#position = this.#findStart();
    if (!this.#count()) return false;
    while (this.#position < end && this.#chance > LOWEST && this.particles.decodes < mostDecodes)
      if (!this.#descend()) break;
    return this.#position >= end;
  }

  levelAt(position: number, aims = this.aims): Level {
    return this.ladder.levelAt(position, this.esn0, aims);
  }

  #drawAt(position: number): { errors: Errors; aims: Int32Array } {
    const aims = this.aims.map(() => this.random.below(this.ladder.aims));
    this.particles.draw(this.random);
    return { errors: this.particles.decode(this.levelAt(position, aims)), aims };
  }

  /** By doubling and then halving. These periods are not used again, so the choice biases nothing. */
  #findStart(): number {
    const [{ top }, { count }] = [this.ladder, this.particles];
    let [bad, good] = [-Infinity, Infinity];
    for (let position = 0, reach = 2; ; reach *= 2) {
      const share = failedIn(this.#drawAt(position).errors).length / count;
      if (share >= COUNTED && (share <= 4 * COUNTED || position === top)) return position;
      [bad, good] = share < COUNTED ? [bad, position] : [position, good];
      if (good - bad < 0.01 || good === WORST_POSITION) return position;
      if (Number.isFinite(good - bad)) position = (bad + good) / 2;
      else position = Number.isFinite(bad) ? Math.min(top, bad + reach) : Math.max(WORST_POSITION, good - reach);
    }
  }

  /** Draws periods until enough have failed. Returns false if too few do. */
  #count(): boolean {
    const { particles } = this;
    let [found, drawn] = [0, 0];
    while (found < particles.count) {
      if (drawn > (PATIENCE / COUNTED) * particles.count) return false;
      const { errors, aims } = this.#drawAt(this.#position);
      const failed = failedIn(errors).slice(0, particles.count - found);
      const places = failed.map((particle) => {
        [this.#errors.words[found], this.#errors.bits[found]] = [errors.words[particle], errors.bits[particle]];
        this.aims[found] = aims[particle];
        return found++;
      });
      particles.setAside(failed, places);
      drawn += found < particles.count ? particles.count : failed[failed.length - 1] + 1;
    }
    particles.restore();
    // Haldane's estimate, which the rule for stopping does not bias.
    this.#chance = (found - 1) / (drawn - 1);
    this.#record(sumOf(this.#errors.words) / found, sumOf(this.#errors.bits) / found);
    return true;
  }

  /** Returns false if no particle fails at any better position. */
  #descend(): boolean {
    const [{ particles }, { count }, last] = [this, this.particles, this.#position];
    let survivors: number[] = [];
    for (; survivors.length < SURVIVAL.least * count; this.#stride /= 4) {
      if (this.#stride < SHORTEST_STRIDE) return false;
      this.#position = Math.min(this.ladder.top, last + this.#stride);
      this.#errors = particles.decode(this.levelAt(this.#position));
      survivors = failedIn(this.#errors);
    }
    const survival = survivors.length / count;
    this.#stride = (this.#position - last) * Math.min(3, Math.log(SURVIVAL.aim) / Math.log(Math.min(survival, 0.99)));
    this.#refill(survivors);
    const { words, bits } = this.#move();
    // A period may fail here and not on the worse channel, which the survival alone would miss.
    const reverse = Math.max(1, failedIn(particles.decode(this.levelAt(last))).length) / count;
    this.#chance *= survival / reverse;
    this.#record(words, bits);
    return true;
  }

  /** Every survivor has as many copies as any other, or one more. */
  #refill(survivors: readonly number[]): void {
    const [order, { words, bits }] = [Int32Array.from(survivors), this.#errors];
    shuffle(order, this.random);
    const children = [...words.keys()].filter((particle) => words[particle] === 0);
    const parents = children.map((_, i) => order[i % order.length]);
    for (const values of [words, bits, this.aims])
      for (const [i, child] of children.entries()) values[child] = values[parents[i]];
    this.particles.clone(parents, children);
    this.#ancestry.clone(parents, children);
  }

  /** Returns the mean errors of a particle over all the moves. */
  #move(): { words: number; bits: number } {
    const [{ count }, errors, level] = [this.particles, this.#errors, this.levelAt(this.#position)];
    let [words, bits] = [0, 0];
    for (let move = 0; move < MOVES; move++) {
      const proposed = this.particles.move(this.#step, level);
      const accepted = failedIn(proposed);
      for (const particle of accepted)
        [errors.words[particle], errors.bits[particle]] = [proposed.words[particle], proposed.bits[particle]];
      this.#ancestry.move(this.#step, accepted.length / count);
      this.#step = Math.min(1, this.#step * Math.exp(accepted.length / count - ACCEPTANCE));
      [words, bits] = [words + sumOf(errors.words), bits + sumOf(errors.bits)];
    }
    return { words: words / MOVES / count, bits: bits / MOVES / count };
  }

  #record(words: number, bits: number): void {
    const [{ count, decodes, failures }, { variance, collapses }] = [this.particles, this.#ancestry];
    const [position, chance] = [this.#position, this.#chance];
    this.rungs.push({
      position,
      words: chance * words,
      bits: chance * bits,
      variance: variance + 1 / count,
      collapses,
      decodes,
      failures,
    });
  }
}
