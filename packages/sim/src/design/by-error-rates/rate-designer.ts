// Designs by error rates. A search proposes, and only a measurement at the target, on a seed of its own, says what was gained.
import { targetOf } from "../../estimate/target.js";
import { find, gainInterval } from "../../estimate/verdict.js";
import type { Curve } from "../../generated/result-types.js";
import type { PlannedCurve } from "../../plan/plan.js";
import { Run } from "../../run/run.js";
import { type Procedure, together } from "../../schedule/procedure.js";
import { ChannelAxis } from "../../search/channel-axis.js";
import { procedureOf } from "../../search/curve-procedure.js";
import type { Designed, Designer, DesignTask, Merit } from "../designer.js";
import { planOf } from "../specs.js";
import { holdsFloor } from "./floor-guard.js";
import type { RateSearch, Space, Standing } from "./space.js";

/** If the best has a floor, so many earlier ones are tried in all. */
const MOST_FINALISTS = 3;

/** A verdict has its interval in Es/N0. */
function meritOf({ verdict: { esn0 = 0, ebn0, p, interval, predicted } }: Curve): Merit | undefined {
  const basis = predicted && { predicted };
  if (ebn0 === undefined) return interval && { p, interval, ...basis };
  const shifted = interval?.map((end) => (end === null ? null : end + ebn0 - esn0));
  return { ebn0, interval: shifted as Merit["interval"], ...basis };
}

const labelled = (curve: PlannedCurve, label: string): PlannedCurve => ({
  ...curve,
  heading: { ...curve.heading, label },
});

export class RateDesigner<Candidate, State extends Standing<Candidate>> implements Designer {
  readonly confirmingShare = 0.55;
  state?: State;
  run?: Run;
  /** The one that `run` measures, and what its floor showed. */
  #finalist?: Candidate;
  #holdsFloor?: boolean;
  #isMeasured = false;

  constructor(
    private readonly task: DesignTask,
    private readonly space: Space<Candidate>,
    private readonly searcher: RateSearch<Candidate, State>,
  ) {}

  get best(): Designed {
    const [{ history = [], tries = 0 } = {}, { space, task }] = [this.state, this];
    const [before, after] = this.run?.results().curves.map(meritOf) ?? [];
    const gained = this.#gain();
    const hasGain = (gained?.gainInterval?.[0] ?? 0) > 0 && this.#holdsFloor !== false;
    const candidate = this.#finalist ?? history.at(-1);
    const given = { informationSet: space.write(space.given).informationSet, link: task.spec, after: before };
    const isKept = candidate !== undefined && (hasGain || (!this.#isMeasured && this.#holdsFloor !== false));
    const [from, to = from] = this.run?.curves.map(({ plan }) => plan.heading.rate) ?? [];
    const rates = isKept && from !== to && { rates: [from, to] as [number, number] };
    const found = isKept ? { ...space.write(candidate), after } : given;
    return { by: "error-rates", ...found, before, hasGain, ...gained, ...rates, holdsFloor: this.#holdsFloor, tries };
  }

  get activity(): string {
    if (this.run) return `measuring | ${this.run.progress(1, false).activity ?? ""}`;
    return this.state
      ? `${this.state.tries} tries | ${this.searcher.describe(this.state)}`
      : "measuring the given link";
  }

  *search(): Procedure {
    const [{ curve, tries }, { searcher }] = [this.task, this];
    const position = new ChannelAxis(curve).start.at;
    this.state ??= yield* searcher.begin({ generation: 0, tries: 0, history: [], position, isStale: false });
    while (tries === undefined ? !this.state.isStale : this.state.tries < tries)
      this.state = yield* searcher.advance(this.state);
  }

  *confirm(): Procedure {
    const isNew = (candidate: Candidate): boolean => JSON.stringify(candidate) !== JSON.stringify(this.space.given);
    const history = this.state?.history.filter(isNew) ?? [];
    // Each is half as far from the given one as the last.
    const places = Array.from({ length: MOST_FINALISTS }, (_, i) => Math.ceil(history.length / 2 ** i) - 1);
    for (const place of new Set(places)) {
      const [before, after] = (yield* this.#measure(history[place])).curves;
      if (this.best.hasGain) this.#holdsFloor = yield* holdsFloor(before, after, targetOf(this.task.targets));
      if (this.#holdsFloor !== false) return;
    }
  }

  *#measure(candidate: Candidate | undefined): Procedure<Run> {
    const { task, space } = this;
    const { limits, targets, precision, predicts, notify } = task;
    const plans = [labelled(task.curve, "Before")];
    if (candidate !== undefined) plans.push(labelled(planOf(task, space.write(candidate)), "After"));
    const earlier = [...(this.run?.results().curves ?? []), ...(task.stored?.curves ?? [])];
    const curves = plans.flatMap(({ heading }) => earlier.find(({ id }) => id === heading.id) ?? []);
    const run = new Run(plans, limits, targets, { format: 1, seed: limits.seed, ...targets, curves }, notify);
    [this.run, this.#finalist, this.#holdsFloor, this.#isMeasured] = [run, candidate, undefined, false];
    yield* together(run.curves.map((curve) => procedureOf(curve, predicts, { target: targetOf(targets), precision })));
    this.#isMeasured = true;
    return run;
  }

  /** In dB of Eb/N0, or of the ratio in p. */
  #gain(): Pick<Designed, "gain" | "gainInterval"> | undefined {
    const [before, after] = (this.run?.curves ?? []).map((curve) => {
      const { ebn0, crossing } = find(curve.report(), targetOf(this.task.targets));
      return ebn0 ?? crossing;
    });
    return before && after && { gain: before.at - after.at, gainInterval: gainInterval(after, before) };
  }
}
