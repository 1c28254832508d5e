import { bisect } from "@polarweave/core/internal";
import { positionOf, probabilityAt, tidy, valueAt } from "../estimate/place.js";
import type { PlannedCurve, PlannedPoint } from "../plan/plan.js";
import { operatingPoint } from "../plan/sweep.js";
import { accepts } from "../predict/channel-nature.js";

/** A position in dB, and how far from it a place may be. */
export interface Aim {
  at: number;
  tolerance: number;
}

/** The worst and the best channel that a search tries, as positions. */
const ENDS = { esn0: [-60, 150], p: [0, 2900] };
const HALVINGS = 12;

/** The axis of one link's channel: where a search starts, where it ends, and which values it uses. */
export class ChannelAxis {
  readonly #isProbability: boolean;
  readonly #ends: number[];

  constructor(private readonly plan: PlannedCurve) {
    const { parameter } = plan.channel.plugin;
    this.#isProbability = parameter === "p";
    this.#ends = [...ENDS[parameter]];
    // A channel that flips bits gets better again above p = 1/2.
    const half = positionOf({ p: 0.5 });
    if (this.#isProbability && this.#noiseAt(half / 2) < this.#noiseAt(half)) this.#ends[0] = half;
  }

  /** Where the channel's cutoff rate is the link's rate. Good codes work a little below it, and poor ones above. */
  get start(): Aim {
    const noise = Math.max(0.02, 2 ** (1 - this.plan.heading.rate) - 1);
    return { at: this.#bisect(this.#ends[0], 60, (at) => this.#noiseAt(at) > noise), tolerance: 0.5 };
  }

  /** The roundest value within the aim that is not `taken`. Returns nothing if the aim is past an end that is. */
  pointNear({ at, tolerance }: Aim, taken: readonly PlannedPoint[]): PlannedPoint | undefined {
    const [worst, best] = this.#ends;
    const inside = Math.min(best, Math.max(worst, at));
    const positions = taken.map(({ place }) => positionOf(place));
    if (inside !== at && positions.some((position) => (position - inside) * Math.sign(at - inside) > -0.02))
      return undefined;
    const value = this.#roundest(
      inside,
      inside === at ? tolerance : 0.01,
      new Set(taken.map(({ place }) => valueAt(place))),
    );
    if (this.#accepts(value)) return this.plan.pointAt(value);
    // The channel ends before the axis does.
    const known = positionOf(this.plan.example.place);
    const end = this.#bisect(known, this.#positionOf(value), (position) => this.#accepts(this.#valueAt(position)));
    this.#ends[end < known ? 0 : 1] = end;
    return this.pointNear({ at, tolerance }, taken);
  }

  #roundest(at: number, tolerance: number, taken: ReadonlySet<number>): number {
    const exact = this.#valueAt(at);
    const fits = (value: number): boolean => {
      const position = this.#positionOf(value);
      return (
        Math.abs(position - at) <= tolerance &&
        position >= this.#ends[0] &&
        position <= this.#ends[1] &&
        !taken.has(value)
      );
    };
    const coarsest = this.#isProbability ? Math.floor(Math.log10(exact)) : 0;
    for (let power = coarsest; power > coarsest - 9; power--) {
      for (const step of [10 ** power, 10 ** power / 2]) {
        const sides = [Math.floor, Math.ceil].map((round) => tidy(round(exact / step) * step));
        const around = [...sides, tidy(sides[0] - step), tidy(sides[1] + step)];
        const [found] = around.filter(fits).sort((a, b) => Math.abs(a - exact) - Math.abs(b - exact));
        if (found !== undefined) return found;
      }
    }
    return tidy(exact);
  }

  /** The last position on the way `from` one `to` another at which `holds` does. */
  #bisect(from: number, to: number, holds: (at: number) => boolean): number {
    return bisect(from, to, HALVINGS, holds)[0];
  }

  #valueAt(at: number): number {
    return this.#isProbability ? probabilityAt(at) : at;
  }

  #positionOf(value: number): number {
    return positionOf(this.#isProbability ? { p: value } : { esn0: value });
  }

  /** A value that the channel refuses counts as the worst. */
  #noiseAt(at: number): number {
    return this.#accepts(this.#valueAt(at)) ? operatingPoint(this.plan.channel, this.#valueAt(at)).bhattacharyya : 1;
  }

  #accepts(value: number): boolean {
    return accepts(this.plan.channel, value);
  }
}
