// Designs an interleaver with the greatest distance, and then the fewest light words. Climbs make claims, which the search of
// `distance` then has to prove.
import { isContentionFree } from "@polarweave/core/internal";
import { spectrumOf } from "../../distance/spectrum.js";
import type { Request } from "../../distance/subject.js";
import type { Procedure } from "../../schedule/procedure.js";
import type { Designed, Designer, DesignTask, Merit } from "../designer.js";
import { layoutOf, planOf, type Written, withFormula, withTable } from "../specs.js";
import { byGrade, type Claim, type Grade } from "./climb.js";
import { CLIMBS, type ClimbSearch, type Standing } from "./rounds.js";

/** Without a limit of the user's, a search ends after so many rounds in which the distance has not grown. */
const MOST_STALE = 16;
/** That of `distance`. */
const WORK = 1e10;
const MOST_LEARNT = 4096;

interface State extends Standing {
  tries: number;
  before: Merit;
  /** That of the best, unless the best is the one that was given. */
  after?: Merit;
  /** Whether `after` has had the whole search of `distance`. */
  isConfirmed?: boolean;
}

const gradeOf = ({ spectrum = [] }: Merit): Grade => spectrum[0] ?? { weight: 0, count: 0, messageWeight: 0 };

/** Counts of words can be compared only where they are exact. */
function isBetter(a: Merit, b: Merit): boolean {
  return a.exact && b.exact ? byGrade(gradeOf(a), gradeOf(b)) < 0 : gradeOf(a).weight > gradeOf(b).weight;
}

export class DistanceDesigner implements Designer {
  readonly confirmingShare = 0.15;
  state?: State;
  #doing = "weighing the given link";

  constructor(
    private readonly task: DesignTask,
    private readonly climber: ClimbSearch,
  ) {}

  get best(): Designed {
    const { before, after, best, isConfirmed, tries = 0 } = this.state ?? {};
    const isAhead = Boolean(before && after && isBetter(after, before));
    const isKept = best && after && (isAhead || !this.#isGivenAllowed);
    const found = isKept ? { ...this.#written(best), after } : { link: this.task.spec, after: before };
    // Two bounds can be compared only once both have had the same search.
    const hasGain = isAhead && Boolean(after?.exact || isConfirmed);
    const contention = this.task.contentionFree !== undefined && {
      isContentionFree: Boolean(isKept) || this.#isGivenAllowed,
    };
    return { by: "distance", ...found, before, hasGain, ...contention, tries };
  }

  get activity(): string {
    if (!this.state) return this.#doing;
    const { tries, best, before } = this.state;
    return `${tries} tries | distance ${best.weight} x ${best.count}, from ${before.distance} | ${this.#doing}`;
  }

  *search(): Procedure {
    const { tries, limits } = this.task;
    this.state ??= yield* this.#begin();
    const isOver = ({ tries: tried, stale }: State): boolean =>
      tries === undefined ? limits.maxSeconds === undefined && stale >= MOST_STALE : tried >= tries;
    while (!isOver(this.state)) this.state = yield* this.#round(this.state);
  }

  /** A proof looks no further than the distance, and this adds the next few weights. */
  *confirm(): Procedure {
    const { state } = this;
    if (!state?.after || state.isConfirmed) return;
    this.#doing = "weighing the best";
    const found = yield* this.#weigh(this.#written(state.best), { work: WORK });
    const change = gradeOf(found).weight - state.best.weight;
    const isFuller = found.distance !== null && (change < 0 || (change === 0 && (found.exact || !state.after.exact)));
    this.state = {
      ...state,
      isConfirmed: true,
      ...(isFuller && { after: found, best: { ...state.best, ...gradeOf(found) } }),
    };
  }

  get #isGivenAllowed(): boolean {
    return isContentionFree(layoutOf(this.task.curve).slots, this.task.contentionFree ?? 1);
  }

  *#begin(): Procedure<State> {
    const before = yield* this.#weigh({ link: this.task.spec }, { work: WORK });
    const { slots } = layoutOf(this.task.curve);
    // The identity has no contention, and anything beats a distance of 0.
    const best = this.#isGivenAllowed
      ? { ...gradeOf(before), slots: [...slots] }
      : { ...gradeOf({}), slots: [...slots.keys()] };
    return { round: 0, stale: 0, tries: 0, before, best };
  }

  *#round(state: State): Procedure<State> {
    this.#doing = "climbing";
    const { endings, steps, isOnTable } = yield* this.climber.climb(state);
    const next = { ...state, round: state.round + 1, stale: state.stale + 1, tries: state.tries + CLIMBS * steps };
    if (isOnTable) next.last = endings.toSorted((a, b) => a.cost - b.cost)[0].last;
    const [claim] = endings.flatMap((ending) => ending.claim ?? []).sort(byGrade);
    if (!claim) return next;

    this.#doing = `proving a distance of ${claim.weight}`;
    const after = yield* this.#prove(claim, state.best);
    const best = { ...claim, ...gradeOf(after) };
    if (best.weight < claim.weight && this.climber.learn)
      next.learnt = [...(yield* this.climber.learn(claim)), ...(state.learnt ?? [])].slice(0, MOST_LEARNT);
    if (best.weight > state.best.weight) return { ...next, best, after, stale: 0, last: undefined, isConfirmed: false };
    // A table is dearer to store than a formula, which fewer words alone do not make up for.
    const isWorthIt =
      best.weight === claim.weight && byGrade(best, state.best) < 0 && (best.formula || !state.best.formula);
    return isWorthIt ? { ...next, best, after, isConfirmed: false } : next;
  }

  /** Where the search cannot be exact, the words that the climb saw may be the lightest that are known. */
  *#prove(claim: Claim, best: Grade): Procedure<Merit> {
    const { weight, count, messageWeight } = claim;
    const request = { work: this.climber.provingWork, maxWeight: weight, enough: Math.min(weight, best.weight + 1) };
    const found = yield* this.#weigh(this.#written(claim), request);
    if (found.exact || (found.distance !== null && byGrade(gradeOf(found), claim) >= 0)) return found;
    return { distance: weight, exact: false, spectrum: [{ weight, count, messageWeight }], maxWeight: weight };
  }

  *#weigh(written: Written, request: Pick<Request, "work" | "maxWeight" | "enough">): Procedure<Merit> {
    const { example } = planOf(this.task, written);
    const { distance, exact, spectrum, maxWeight } = yield* spectrumOf(example, {
      ...request,
      seed: this.task.limits.seed,
    });
    return { distance, exact, spectrum, maxWeight };
  }

  #written({ slots, formula }: Claim): Written {
    const { task } = this;
    return (formula && withFormula(task, formula)) ?? withTable(task, { ...layoutOf(task.curve), slots });
  }
}
