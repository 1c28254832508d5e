// For two linear codes that are not trellises in parallel. It swaps the entries of a table.
import { InputError } from "@polarweave/core";
import { extentsOf, structureOf } from "@polarweave/core/internal";
import { MOST_WORDS, messagesOf, quickRequest, repeated } from "../../distance/guesses.js";
import { subjectOf, subjectOfCode } from "../../distance/subject.js";
import { concatenationOf, outerOf } from "../../link/stages.js";
import type { BuiltCode } from "../../plan/part-builder.js";
import type { PlannedCurve } from "../../plan/plan.js";
import { encoded } from "../../plan/systematic.js";
import type { Procedure } from "../../schedule/procedure.js";
import type { DesignTask } from "../designer.js";
import { layoutOf, planOf, sizesOf, withTable } from "../specs.js";
import type { Claim } from "./climb.js";
import type { Pattern, PatternClimbPlan } from "./pattern-climb.js";
import { type ClimbSearch, climbs, type Standing, stepsIn } from "./rounds.js";

/** Past this many bits, the light words of a period cannot be found well enough to go by. */
const LONGEST_PERIOD = 4096;
const [MOST_PATTERNS, MOST_STEPS] = [2 ** 14, 4096];
const HEAVIEST_PATH = 48;

export const fitsPatterns = ({ example }: PlannedCurve): boolean => subjectOf(example).n <= LONGEST_PERIOD;

/** The ones that a code sends for each of its message bits, without any constant. */
function generatorOf(built: BuiltCode): number[][] {
  const { k } = built.code;
  const constant = encoded(built, new Uint8Array(k));
  return Array.from({ length: k }, (_, bit) => {
    const word = encoded(built, new Uint8Array(k).fill(1, bit, bit + 1));
    return [...word.keys()].filter((position) => word[position] !== constant[position]);
  });
}

export class PatternSearch implements ClimbSearch {
  readonly provingWork = 1e9;
  readonly #outer: BuiltCode;
  readonly #generator: number[][];
  readonly #isSerial: boolean;
  readonly #fixed: Pick<PatternClimbPlan, "rows" | "width" | "firsts" | "lasts">;
  #patterns?: Pattern[];

  constructor(private readonly task: DesignTask) {
    const { curve } = task;
    if (!fitsPatterns(curve))
      throw new InputError(
        `Unless both codes are trellises, a parallel join to design may send at most ${LONGEST_PERIOD} bits.`,
      );
    const [whole, serial] = [outerOf(curve.example.link), concatenationOf(curve.example.link)];
    const inner = (serial?.inner ?? whole.join?.inner) as BuiltCode;
    [this.#outer, this.#isSerial] = [whole.join?.outer ?? whole, serial !== undefined];
    this.#generator = generatorOf(this.#outer);

    const [layout, { word, block }, { n }] = [layoutOf(curve), sizesOf(curve), inner.code];
    const [unsent, ofInner] = [new Set(whole.part.join?.positions.inner), generatorOf(inner)];
    const width = Math.ceil(((layout.slots.length / block) * n) / 32);
    const rows = new Int32Array(layout.slots.length * width);
    for (const slot of layout.slots.keys()) {
      const ones = ofInner[slot % block]
        .filter((one) => !unsent.has(one))
        .map((one) => Math.floor(slot / block) * n + one);
      for (const one of ones) rows[slot * width + (one >> 5)] |= 1 << one;
    }
    const extents = extentsOf(layout, word);
    const [firsts, lasts] = [extents.firsts, extents.lasts].map((ends, isLast) =>
      new Int32Array(layout.outerWords * word).map((_, bit) => {
        const end = ends[Math.floor(bit / word)];
        return end - (end % block) + isLast * (block - 1);
      }),
    );
    this.#fixed = { rows, width, firsts, lasts };
  }

  *climb({ round, best, last = best.slots, learnt = [] }: Standing): ReturnType<ClimbSearch["climb"]> {
    this.#patterns ??= (yield* this.#lightMessages()).map((message) => this.#patternOf(message));
    const plan: PatternClimbPlan = {
      ...{ ...this.#fixed, best, slots: Int32Array.from(last), contentionFree: this.task.contentionFree },
      patterns: [...this.#patterns, ...learnt.map((message) => this.#patternOf(message))],
      steps: stepsIn(round, MOST_STEPS),
    };
    return { endings: yield* climbs(this.task, round, "patternClimb", plan), steps: plan.steps, isOnTable: true };
  }

  *learn({ slots }: Claim): Procedure<number[][]> {
    const { task } = this;
    const { example } = planOf(task, withTable(task, { ...layoutOf(task.curve), slots }));
    return (yield* messagesOf(subjectOf(example), quickRequest(task.seed)))?.slice(0, MOST_WORDS / 8) ?? [];
  }

  /** Of one word of the outer code, in each word of the period. Single bits and pairs are among them in any case. */
  *#lightMessages(): Procedure<number[][]> {
    const [{ curve, seed }, { code }] = [this.task, this.#outer];
    const maxWeight = structureOf(code)?.kind === "trellis" ? HEAVIEST_PATH : undefined;
    const request = { ...quickRequest(seed), words: MOST_PATTERNS, maxWeight };
    const found = (yield* messagesOf(subjectOfCode(this.#outer, curve.example.blueprint), request)) ?? [];
    const gaps = [...Array(Math.min(code.k, Math.floor(MOST_PATTERNS / 4 / code.k) + 1)).keys()];
    const sparse = gaps.flatMap((gap) => Array.from({ length: code.k - gap }, (_, i) => (gap ? [i, i + gap] : [i])));
    const distinct = new Map([...sparse, ...found].map((message) => [message.join(), message]));
    return repeated([...distinct.values()], layoutOf(curve).outerWords, code.k, 2 * MOST_PATTERNS);
  }

  #patternOf(message: number[]): Pattern {
    const [{ n, k }, ones] = [this.#outer.code, new Set<number>()];
    for (const bit of message) {
      for (const position of this.#generator[bit % k]) {
        const one = Math.floor(bit / k) * n + position;
        if (!ones.delete(one)) ones.add(one);
      }
    }
    const messageWeight = message.length;
    return this.#isSerial
      ? { bits: [...ones], weight: 0, messageWeight }
      : { bits: message, weight: ones.size, messageWeight };
  }
}
