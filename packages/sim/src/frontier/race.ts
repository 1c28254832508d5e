// Finds the best links of a field without placing them all: a quick heat for each, then a final for the few that lead.
import { nameOfTarget, type Target, uselessRate } from "../results/target.js";
import type { Campaign } from "../run/campaign.js";
import type { CurveRun } from "../run/curve-run.js";
import { type Course, together } from "../run/job.js";
import { doubtAbout, objectionTo } from "../run/recipe.js";
import { placeByCounting } from "../search/by-counting.js";
import { placeByPrediction } from "../search/by-prediction.js";
import { Counter } from "../search/counter.js";
import { searching } from "../search/courses.js";
import type { Goal, Outcome } from "../search/descent.js";
import { onFrontier, type Standing, standingsOf, trusted } from "./standings.js";
import type { Budget } from "./types.js";

/** A heat is simulated at a target this many times higher, or predicted with this share of the cap on work. */
const HEAT = { ease: 30, share: 1 / 16, precision: 0.12 };
/** This many of the best in the heats go on, whatever they cost. */
const LEADERS = 3;
const LATE_ENTRIES = 6;
/** Simulation is used if a point at the target could have this many errors. */
const AMPLE = { ber: 2000, fer: 200 };

export interface Rules extends Goal {
  budget: Budget;
  /** Predicts even where simulation would reach. */
  predicts: boolean;
}

const byNeed = (a: Standing, b: Standing): number => a.need.at - b.need.at;

export class Race {
  /** The links that go on from the heats. */
  readonly finalists = new Set<CurveRun>();
  /** Those that have had their turn at the full precision. */
  readonly #settled = new Set<CurveRun>();
  readonly isPredicted: boolean;
  isFinished = false;

  constructor(
    private readonly campaign: Campaign,
    private readonly families: readonly (readonly CurveRun[])[],
    private readonly rules: Rules,
  ) {
    const { target } = rules;
    const isBeyondCounting = (curve: CurveRun): boolean =>
      new Counter(curve, target).errorsAtBest < AMPLE[target.measure];
    this.isPredicted =
      rules.predicts || campaign.curves.every((curve) => isBeyondCounting(curve) && !objectionTo(curve.plan));
  }

  /** What the user should know before the work starts. */
  get notices(): string[] {
    const [{ curves }, { target, predicts }] = [this.campaign, this.rules];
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

  get standings(): Standing[] {
    return standingsOf(this.finalists, this.rules.target, this.rules.budget);
  }

  *run(): Course {
    const heats = yield* this.#heats();
    yield* this.#admit(this.#leadersOf(heats));
    yield* this.#final();
    for (
      let late = 0, next = this.#overlooked(heats);
      next && late < LATE_ENTRIES;
      late++, next = this.#overlooked(heats)
    ) {
      yield* this.#admit([next]);
      yield* this.#final();
    }
    this.isFinished = true;
  }

  #place(curves: readonly CurveRun[], goal: Goal, stage: string): Course<Outcome[]> {
    const place = this.isPredicted ? placeByPrediction : placeByCounting;
    const { campaign } = this;
    let done = 0;
    function* placeOne(curve: CurveRun): Course<Outcome> {
      campaign.stage = `${stage}, ${done} of ${curves.length} done`;
      const outcome = yield* searching(curve, goal, place(curve, { ...goal, isTerse: true }));
      campaign.stage = `${stage}, ${++done} of ${curves.length} done`;
      return outcome;
    }
    return together(curves.map(placeOne));
  }

  /** The dearest link goes first, since it is likely to be good, and the others start from where it ended. */
  *#heats(): Course<Standing[]> {
    const { target: real, budget, precision } = this.rules;
    const easier = Math.max(real.rate, Math.min(real.rate * HEAT.ease, uselessRate(real) / 100));
    const target: Target = this.isPredicted ? real : { ...real, rate: easier };
    const goal = { target, precision: Math.max(precision, HEAT.precision), share: this.isPredicted ? HEAT.share : 1 };
    const [first, ...others] = this.campaign.curves.toSorted((a, b) => b.plan.heading.buffer - a.plan.heading.buffer);
    yield* this.#place([first], goal, "finding the waterfall");
    const start = standingsOf([first], target, budget)[0]?.finding.crossing?.at;
    yield* this.#place(others, { ...goal, start }, "a quick look at each");
    return standingsOf(this.campaign.curves, target, budget);
  }

  /** The best few, the best of each interleaver, and the best within each half of the cost before. */
  #leadersOf(heats: readonly Standing[]): CurveRun[] {
    const ranked = trusted(heats, this.rules.precision).toSorted(byNeed);
    const leaders = ranked.slice(0, LEADERS);
    for (let most = (leaders[0]?.cost ?? 0) / 2; most >= 1; most /= 2)
      leaders.push(...ranked.filter(({ cost }) => cost <= most).slice(0, 1));
    const all = [...ranked, ...heats.toSorted(byNeed)];
    leaders.push(...this.families.flatMap((family) => all.find(({ curve }) => family.includes(curve)) ?? []));
    // Otherwise a poor interleaver's best would seem to be on the frontier.
    const rivals = leaders.flatMap((leader) => ranked.find(({ cost }) => cost <= leader.cost) ?? []);
    return [...new Set([...leaders, ...rivals].map(({ curve }) => curve))];
  }

  /** Places new finalists roughly. Predicted heats have done so already. */
  *#admit(curves: readonly CurveRun[]): Course {
    for (const curve of curves) this.finalists.add(curve);
    const { target, precision } = this.rules;
    if (!this.isPredicted)
      yield* this.#place(curves, { target, precision: Math.max(2 * precision, 0.1) }, "placing the leaders");
  }

  /** Places to the full precision all that are on the frontier, that may be better than its best, or that have no sizes. */
  *#final(): Course {
    const { target, precision } = this.rules;
    for (;;) {
      const { standings } = this;
      const frontier = onFrontier(trusted(standings, precision));
      // With nothing sure enough to rank, the likeliest link gets the full cap on work.
      const [best = standings.toSorted(byNeed)[0]] = frontier.slice(-1);
      const isRival = ({ need: { at, early, late } }: Standing): boolean =>
        early !== undefined &&
        late !== undefined &&
        at - early.sampling - early.interpolation < best.need.at - precision;
      const isAlone = ({ curve }: Standing): boolean =>
        !this.isPredicted && this.families.some((family) => family.length === 1 && family[0] === curve);
      const due = standings
        .filter(
          (standing) => standing === best || frontier.includes(standing) || isRival(standing) || isAlone(standing),
        )
        .map(({ curve }) => curve)
        .filter((curve) => !this.#settled.has(curve));
      if (due.length === 0) return;
      for (const curve of due) this.#settled.add(curve);
      yield* this.#place(due, { target, precision }, "sharpening the frontier");
    }
  }

  /** A link that would beat the best, if it lost as little between its heat and the target as any finalist did. */
  #overlooked(heats: readonly Standing[]): CurveRun | undefined {
    const { precision } = this.rules;
    const placed = trusted(this.standings, precision);
    const losses = placed.map(
      ({ curve, need }) => need.at - (heats.find((heat) => heat.curve === curve)?.need.at ?? -Infinity),
    );
    const [leastLoss, best] = [Math.min(...losses), Math.min(...placed.map(({ need }) => need.at))];
    const others = trusted(heats, precision).filter(({ curve }) => !this.finalists.has(curve));
    return others.sort(byNeed).find(({ need }) => need.at + leastLoss < best - precision)?.curve;
  }
}
