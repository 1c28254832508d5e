// Finds the best candidates without measuring them all closely: each is screened quickly, and a shortlist is refined.

import { nameOfTarget, type Target, uselessRate } from "../estimate/target.js";
import { doubtAbout, objectionTo } from "../predict/table.js";
import type { CurveRun } from "../run/curve-run.js";
import type { Run } from "../run/run.js";
import { type Procedure, together } from "../schedule/procedure.js";
import type { Goal, Outcome } from "../search/bracket.js";
import { placeByCounting } from "../search/by-counting.js";
import { placeByPrediction } from "../search/by-prediction.js";
import { Counter } from "../search/counter.js";
import { searching } from "../search/curve-procedure.js";
import type { CostLimits } from "./budget.js";
import { onFrontier, type Score, scoresOf, trusted } from "./scores.js";

/** A screening is simulated at a target this many times higher, or predicted with this share of the cap on work. */
const SCREENING = { ease: 30, share: 1 / 16, precision: 0.12 };
/** This many of the best in the screenings go on, whatever they cost. */
const LEADERS = 3;
const LATE_ENTRIES = 6;
/** Simulation is used if a point at the target could have this many errors. */
const AMPLE = { ber: 2000, fer: 200 };

export interface SearchRules extends Goal {
  budget: CostLimits;
  /** Predicts even where simulation would reach. */
  predicts: boolean;
}

const byNeed = (a: Score, b: Score): number => a.need.at - b.need.at;

export class FrontierSearch {
  /** The links that go on from the screenings. */
  readonly shortlist = new Set<CurveRun>();
  /** Those that have had their turn at the full precision. */
  readonly #settled = new Set<CurveRun>();
  readonly isPredicted: boolean;
  isFinished = false;

  constructor(
    private readonly run: Run,
    private readonly families: readonly (readonly CurveRun[])[],
    private readonly rules: SearchRules,
  ) {
    const { target } = rules;
    const isBeyondCounting = (curve: CurveRun): boolean =>
      new Counter(curve, target).errorsAtBest < AMPLE[target.measure];
    this.isPredicted =
      rules.predicts || run.curves.every((curve) => isBeyondCounting(curve) && !objectionTo(curve.plan));
  }

  /** What the user should know before the work starts. */
  get notices(): string[] {
    const [{ curves }, { target, predicts }] = [this.run, this.rules];
    if (this.isPredicted) {
      const why =
        !predicts && "The target is too low to count, so it is predicted. --max-blocks sets the cap on that work.";
      return [...new Set([why, ...curves.map(({ plan }) => doubtAbout(plan))])].flatMap((notice) => notice || []);
    }
    const beyond = curves.filter((curve) => !new Counter(curve, target).canReach);
    if (beyond.length === 0) return [];
    const which = beyond.length < curves.length ? `${beyond.length} of the ${curves.length} links` : "any link";
    const objection = curves.map(({ plan }) => objectionTo(plan)).find(Boolean);
    const advice = objection ? `It cannot be predicted either: ${objection}.` : "--predict goes further.";
    return [
      `Counting cannot reach ${nameOfTarget(target)} for ${which} within the limit on work, so that only sketches their curves. ${advice}`,
    ];
  }

  get scores(): Score[] {
    return scoresOf(this.shortlist, this.rules.target, this.rules.budget);
  }

  *procedure(): Procedure {
    const screenings = yield* this.#screenings();
    yield* this.#admit(this.#leadersOf(screenings));
    yield* this.#refine();
    for (
      let late = 0, next = this.#overlooked(screenings);
      next && late < LATE_ENTRIES;
      late++, next = this.#overlooked(screenings)
    ) {
      yield* this.#admit([next]);
      yield* this.#refine();
    }
    this.isFinished = true;
  }

  #place(curves: readonly CurveRun[], goal: Goal, phase: string): Procedure<Outcome[]> {
    const place = this.isPredicted ? placeByPrediction : placeByCounting;
    const { run } = this;
    let done = 0;
    function* placeOne(curve: CurveRun): Procedure<Outcome> {
      run.phase = `${phase}, ${done} of ${curves.length} done`;
      const outcome = yield* searching(curve, goal, place(curve, { ...goal, isTerse: true }));
      run.phase = `${phase}, ${++done} of ${curves.length} done`;
      return outcome;
    }
    return together(curves.map(placeOne));
  }

  /** The dearest link goes first, since it is likely to be good, and the others start from where it ended. */
  *#screenings(): Procedure<Score[]> {
    const { target: real, budget, precision } = this.rules;
    const easier = Math.max(real.rate, Math.min(real.rate * SCREENING.ease, uselessRate(real) / 100));
    const target: Target = this.isPredicted ? real : { ...real, rate: easier };
    const goal = {
      target,
      precision: Math.max(precision, SCREENING.precision),
      share: this.isPredicted ? SCREENING.share : 1,
    };
    const [first, ...others] = this.run.curves.toSorted((a, b) => b.plan.heading.buffer - a.plan.heading.buffer);
    yield* this.#place([first], goal, "finding the waterfall");
    const start = scoresOf([first], target, budget)[0]?.finding.crossing?.at;
    yield* this.#place(others, { ...goal, start }, "a quick look at each");
    return scoresOf(this.run.curves, target, budget);
  }

  /** The best few, the best of each interleaver, and the best within each half of the cost before. */
  #leadersOf(screenings: readonly Score[]): CurveRun[] {
    const ranked = trusted(screenings, this.rules.precision).toSorted(byNeed);
    const leaders = ranked.slice(0, LEADERS);
    for (let most = (leaders[0]?.cost ?? 0) / 2; most >= 1; most /= 2)
      leaders.push(...ranked.filter(({ cost }) => cost <= most).slice(0, 1));
    const all = [...ranked, ...screenings.toSorted(byNeed)];
    leaders.push(...this.families.flatMap((family) => all.find(({ curve }) => family.includes(curve)) ?? []));
    // Otherwise a poor interleaver's best would seem to be on the frontier.
    const rivals = leaders.flatMap((leader) => ranked.find(({ cost }) => cost <= leader.cost) ?? []);
    return [...new Set([...leaders, ...rivals].map(({ curve }) => curve))];
  }

  /** Places newly shortlisted links roughly. Predicted screenings have done so already. */
  *#admit(curves: readonly CurveRun[]): Procedure {
    for (const curve of curves) this.shortlist.add(curve);
    const { target, precision } = this.rules;
    if (!this.isPredicted)
      yield* this.#place(curves, { target, precision: Math.max(2 * precision, 0.1) }, "placing the leaders");
  }

  /** Places to the full precision all that are on the frontier, that may be better than its best, or that have no sizes. */
  *#refine(): Procedure {
    const { target, precision } = this.rules;
    for (;;) {
      const { scores } = this;
      const frontier = onFrontier(trusted(scores, precision));
      // With nothing sure enough to rank, the likeliest link gets the full cap on work.
      const [best = scores.toSorted(byNeed)[0]] = frontier.slice(-1);
      const isRival = ({ need: { at, early, late } }: Score): boolean =>
        early !== undefined &&
        late !== undefined &&
        at - early.sampling - early.interpolation < best.need.at - precision;
      const isAlone = ({ curve }: Score): boolean =>
        !this.isPredicted && this.families.some((family) => family.length === 1 && family[0] === curve);
      const due = scores
        .filter((score) => score === best || frontier.includes(score) || isRival(score) || isAlone(score))
        .map(({ curve }) => curve)
        .filter((curve) => !this.#settled.has(curve));
      if (due.length === 0) return;
      for (const curve of due) this.#settled.add(curve);
      yield* this.#place(due, { target, precision }, "sharpening the frontier");
    }
  }

  /** A link that would beat the best, if it lost as little between its screening and the target as any shortlisted one did. */
  #overlooked(screenings: readonly Score[]): CurveRun | undefined {
    const { precision } = this.rules;
    const placed = trusted(this.scores, precision);
    const losses = placed.map(
      ({ curve, need }) => need.at - (screenings.find((screening) => screening.curve === curve)?.need.at ?? -Infinity),
    );
    const [leastLoss, best] = [Math.min(...losses), Math.min(...placed.map(({ need }) => need.at))];
    const others = trusted(screenings, precision).filter(({ curve }) => !this.shortlist.has(curve));
    return others.sort(byNeed).find(({ need }) => need.at + leastLoss < best - precision)?.curve;
  }
}
