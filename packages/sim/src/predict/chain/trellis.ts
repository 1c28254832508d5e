// Builds the sections of each word's trellis, for one model of the errors. Those that recur are made once.

import { cached } from "../cached.js";
import type { ErrorModel } from "./chain-model.js";
import { binaryTermsOf, type Matrix, matrixOf, Powers } from "./matrix.js";
import { inTurn, type Section, sectionOf, settingsOf } from "./section.js";
import type { Footprint, Period, Visit, WordClass } from "./visits.js";

/** A section, with the unit whose outcomes it tells apart, if it is of one. */
export interface Leg {
  section: Section;
  unit?: number;
}

export interface TrellisOptions {
  /** Keeps the outcomes of each unit, so that words can be drawn. */
  keepsOutcomes?: boolean;
  /** Gives the section of each visit, in place of the model. */
  sectionFor?(footprint: Footprint): Section;
}

/** Up to this many states a dense section is cheap, so neighbouring ones are joined. */
const FEW_STATES = 16;
const MOST_JOINED = 32;
/** A chain has forgotten where it was when every state leads to the same chances, within this ratio. */
const FORGOTTEN = 1e-11;

function hasForgotten(matrix: Matrix): boolean {
  const [first] = matrix;
  return matrix.every((row) =>
    row.every((chance, to) => Math.abs(chance - first[to]) <= FORGOTTEN * first[to] + 1e-290),
  );
}

export class Trellis {
  readonly states: number;
  readonly #powers = new Map<number, Powers>();
  readonly #visits = new Map<Footprint, Section>();
  readonly #runs = new Map<string, Section[]>();
  readonly #joined = new Map<string, Section>();
  /** For each unit, the first of the run of its kind that it is in. */
  readonly #runStarts?: Int32Array;

  constructor(
    readonly model: ErrorModel,
    private readonly period: Period,
    private readonly options: TrellisOptions = {},
  ) {
    this.states = model.start.length;
    let start = 0;
    this.#runStarts = period.kinds?.map((kind, unit, kinds) => {
      if (kind !== kinds[start]) start = unit;
      return start;
    });
  }

  legsOf({ visits, isWhole }: WordClass): Leg[] {
    const legs: Leg[] = [];
    // Joining pays only where the same few symbols of a channel recur.
    const mayJoin = isWhole && this.states <= FEW_STATES && !this.options.keepsOutcomes && !this.options.sectionFor;
    for (let first = 0, end = 1; first < visits.length; first = end++) {
      for (const section of this.#gapBefore(visits, first)) legs.push({ section });
      while (mayJoin && end - first < MOST_JOINED && visits[end - 1].footprint.open[1] !== 0) end++;
      if (end > first + 1) legs.push({ section: this.#join(visits, first, end) });
      else legs.push({ section: this.#visit(visits[first].footprint), unit: visits[first].unit });
    }
    return legs;
  }

  #visit(footprint: Footprint): Section {
    const { keepsOutcomes, sectionFor } = this.options;
    const outcomes = this.model.outcomes.get(footprint.kind) ?? [];
    const make = (): Section => sectionFor?.(footprint) ?? sectionOf(footprint, outcomes, this.states, keepsOutcomes);
    return cached(this.#visits, footprint, make);
  }

  #join(visits: readonly Visit[], first: number, end: number): Section {
    let key = "";
    const origin =
      this.period.kinds && visits[end - 1].unit - visits[first].unit >= end - first ? 0 : visits[first].unit;
    for (let at = first; at < end; at++) key += `${visits[at].unit - origin} ${visits[at].footprint.number},`;
    return cached(this.#joined, key, () => {
      let section = this.#visit(visits[first].footprint);
      for (let at = first + 1; at < end; at++)
        section = [...this.#gapBefore(visits, at), this.#visit(visits[at].footprint)].reduce(inTurn, section);
      return section;
    });
  }

  /** Through the units of other words, since the last visit or the start of the period. */
  #gapBefore(visits: readonly Visit[], at: number): Section[] {
    const sections: Section[] = [];
    const [from, [open]] = [at > 0 ? visits[at - 1].unit + 1 : 0, visits[at].footprint.open];
    for (let end = visits[at].unit; end > from && this.states > 1; ) {
      const [kind, start] = [this.period.kinds?.[end - 1] ?? 0, Math.max(from, this.#runStarts?.[end - 1] ?? 0)];
      if (start === 0 && kind === 0 && at === 0) break;
      sections.unshift(
        ...cached(this.#runs, `${kind} ${end - start} ${open}`, () => this.#run(kind, end - start, open)),
      );
      end = start;
    }
    return sections;
  }

  #run(kind: number, units: number, open: number): Section[] {
    const { states, model } = this;
    const powers = cached(this.#powers, kind, () => new Powers(matrixOf(model.outcomes.get(kind) ?? [], states)));
    const through = (matrix: Matrix): Section =>
      settingsOf(open).flatMap((flags) =>
        matrix.flatMap((row, state) =>
          [...row.entries()].flatMap(([next, chance]) => {
            const [from, to] = [flags * states + state, flags * states + next];
            return chance > 0 ? { from, to, wrong: 0, chance, intact: chance, bitErrors: 0, outcomes: undefined } : [];
          }),
        ),
      );
    if (states <= FEW_STATES) return [through(powers.of(units))];
    const shared = (name: string, make: () => Matrix[]): Section[] =>
      cached(this.#runs, `${kind} ${name} ${open}`, () => make().map(through));
    for (let power = 1; power <= units; power *= 2) {
      // A matrix of equal rows is quicker as two: all states lead to state 0, which leads to all.
      const matrix = powers.of(power);
      if (hasForgotten(matrix)) return shared("long", () => [matrix.map(() => Float64Array.of(1)), [matrix[0]]]);
    }
    const [step] = shared("power 1", () => [powers.of(1)]);
    return binaryTermsOf(units).flatMap((term) =>
      term * step.length < states ** 2
        ? Array<Section>(term).fill(step)
        : shared(`power ${term}`, () => [powers.of(term)]),
    );
  }
}
