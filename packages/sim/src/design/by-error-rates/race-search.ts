// A search for any link and receiver. The candidates of a generation are simulated on one channel, and the worse half drops out
// again and again. The winner must then beat the best so far on fresh frames, so that luck is not taken for a gain.
import { createRandom, InputError } from "@polarweave/core";
import { waitsForPeriod } from "../../engine/receivers/table.js";
import { probabilityAt, tidy } from "../../estimate/place.js";
import { type Target, targetOf } from "../../estimate/target.js";
import type { PlannedCurve, PlannedPoint } from "../../plan/plan.js";
import { payloadPerSymbol } from "../../plan/sweep.js";
import { type Procedure, together } from "../../schedule/procedure.js";
import type { DesignTask } from "../designer.js";
import { planOf } from "../specs.js";
import { Entrant } from "./entrant.js";
import type { RateSearch, Space, Standing } from "./space.js";

const CANDIDATES = 16;
/** The errors that the best has in the first heat, and the length of the duel in units of that heat. */
const [EVENTS, DUEL] = [50, 16];
const SURE_LEAD = 2;
/** The channel bits of a first heat. Longer heats come nearer to the target, so each is tried until it stops gaining. */
const HEAT_BITS = [2e6, 1.6e7];
const FEWEST_TRIALS = 8 * EVENTS;
const PATIENCE = 2;
const [FIRST_STEP, LAST_STEP, MOST_LOOKS] = [0.5, 0.06, 24];
/** Each generation has its own batches, and within them so has each stage. */
const [BATCHES_OF_GENERATION, BATCHES_OF_STAGE] = [2 ** 24, 2 ** 22];

interface State<Candidate> extends Standing<Candidate> {
  /** Which of HEAT_BITS, and the generations in a row that have not gained with it. */
  level: number;
  losses: number;
}

export class RaceSearch<Candidate> implements RateSearch<Candidate, State<Candidate>> {
  readonly #target: Target;

  constructor(
    private readonly task: DesignTask,
    private readonly space: Space<Candidate>,
  ) {
    this.#target = targetOf(task.targets);
  }

  // biome-ignore lint/correctness/useYield: this search needs no work to begin.
  *begin(standing: Standing<Candidate>): Procedure<State<Candidate>> {
    return { ...standing, level: 0, losses: 0 };
  }

  describe({ history }: State<Candidate>): string {
    return `${history.length} gain${history.length === 1 ? "" : "s"} so far`;
  }

  *advance(state: State<Candidate>): Procedure<State<Candidate>> {
    const [{ generation, history }, first] = [state, state.generation * BATCHES_OF_GENERATION];
    const best = history.at(-1) ?? this.space.given;
    const { position, frames } = yield* this.#findChannel(best, state, first);
    const field = this.#fieldOf(best, state, position);
    if (field.length === 0 && generation === 0)
      this.task.notify("No construction fits this link, so only small changes are tried.");
    let running = field.map(({ candidate, point }) => ({
      candidate,
      entrant: this.#enter(point, first + BATCHES_OF_STAGE),
    }));
    for (let heat = frames; running.length > 1; heat *= 2) {
      yield* together(running.map(({ entrant }) => entrant.countUpTo(heat)));
      running = running.sort((a, b) => a.entrant.rate - b.entrant.rate).slice(0, Math.ceil(running.length / 2));
    }
    const next = { ...state, position, generation: generation + 1, tries: state.tries + Math.max(1, field.length) };
    if (running.length > 0) {
      const points = [running[0].entrant.point, this.#pointOf(best, position) as PlannedPoint];
      const [winner, holder] = points.map((point) => this.#enter(point, first + 2 * BATCHES_OF_STAGE));
      yield* together([winner, holder].map((entrant) => entrant.countUpTo(DUEL * frames)));
      if (winner.leadOver(holder) > SURE_LEAD)
        return { ...next, history: [...history, running[0].candidate], losses: 0 };
    }
    if (state.losses + 1 < PATIENCE) return { ...next, losses: state.losses + 1 };
    const isLast = state.level === HEAT_BITS.length - 1;
    return { ...next, losses: 0, level: isLast ? state.level : state.level + 1, isStale: isLast };
  }

  #enter(point: PlannedPoint, first: number): Entrant {
    return new Entrant(point, this.#target.measure, this.task.seed, first);
  }

  /** The constructions have a turn at each length of heat. */
  #fieldOf(
    best: Candidate,
    state: State<Candidate>,
    position: number,
  ): { candidate: Candidate; point: PlannedPoint }[] {
    const [{ space }, random] = [this, createRandom("race", this.task.seed, state.generation)];
    const hasConstructions = state.generation === 0 || (state.level > 0 && state.losses === 1);
    const candidates = hasConstructions
      ? [space.given, ...space.constructions(random)]
      : Array.from({ length: CANDIDATES }, () => space.changed(best, random));
    const distinct = new Map(candidates.map((candidate) => [JSON.stringify(candidate), candidate]));
    distinct.delete(JSON.stringify(best));
    return [...distinct.values()].flatMap((candidate) => {
      const point = this.#pointOf(candidate, position);
      return point ? [{ candidate, point }] : [];
    });
  }

  /** At the given link's Eb/N0 or p. Nothing if the candidate cannot be built, or costs more than that link. */
  #pointOf(candidate: Candidate, position: number): PlannedPoint | undefined {
    const { channel, heading, example } = this.task.curve;
    const isByEnergy = channel.plugin.parameter !== "p";
    const ebn0 = tidy(position - 10 * Math.log10(payloadPerSymbol(example.link)));
    let curve: PlannedCurve;
    try {
      curve = planOf(this.task, this.space.write(candidate), isByEnergy ? { ebn0 } : { p: probabilityAt(position) });
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
    const isAllowed = curve.heading.latency <= heading.latency && (isByEnergy || curve.heading.rate >= heading.rate);
    return isAllowed ? curve.example : undefined;
  }

  /** The best channel, up to that of the target, on which a first heat has enough errors. Also the frames of that heat. */
  *#findChannel(
    best: Candidate,
    state: State<Candidate>,
    first: number,
  ): Procedure<{ position: number; frames: number }> {
    const { heading, example } = this.task.curve;
    const { wordsPerPeriod, channelBitsPerPeriod } = example.link;
    const fewest = FEWEST_TRIALS * (waitsForPeriod(heading.link) ? wordsPerPeriod : 1);
    const most = Math.max(fewest, (HEAT_BITS[state.level] / channelBitsPerPeriod) * wordsPerPeriod);
    let found = { position: state.position, frames: most };
    let [at, step, way] = [state.position, FIRST_STEP, 0];
    for (let looks = 0; looks < MOST_LOOKS && step > LAST_STEP; looks++) {
      const point = this.#pointOf(best, at);
      const entrant = point && this.#enter(point, first);
      if (entrant) yield* entrant.countUpTo(most);
      // A channel that does not exist lies past the end that the walk was making for.
      const isBad = entrant ? entrant.events >= EVENTS && entrant.rate >= this.#target.rate : way < 0;
      if (entrant && isBad)
        found = { position: at, frames: Math.max(fewest, most * Math.min(1, EVENTS / entrant.events)) };
      const turn = isBad ? 1 : -1;
      step *= way === -turn || step < FIRST_STEP ? 0.5 : 1.5;
      [way, at] = [turn, tidy(at + turn * step)];
    }
    return found;
  }
}
