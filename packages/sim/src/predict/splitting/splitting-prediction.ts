import { lightWords } from "../../distance/light-words.js";
import { valueAt } from "../../estimate/place.js";
import { REVISIONS } from "../../estimate/revisions.js";
import type { Prediction } from "../../generated/result-types.js";
import { lastCodeOf, outerOf } from "../../link/stages.js";
import type { PlannedCurve, PlannedPoint } from "../../plan/plan.js";
import { bitsPerSymbolOf, operatingPoint } from "../../plan/sweep.js";
import { type Procedure, shareable, type TaskSource, together } from "../../schedule/procedure.js";
import { cached } from "../cached.js";
import { rawBerAt } from "../chain/chain-prediction.js";
import type { Demand, PredictionContext, PredictionMethod, PredictionRun } from "../method.js";
import { aboveFloor, type Combined, combine, estimateOf } from "./combine.js";
import { gaussianChannelOf } from "./gaussian-channel.js";
import { knownFloorOf } from "./known-floor.js";
import type { LadderName } from "./ladders.js";
import { ReplicaSet } from "./replica-set.js";
import { RUNG_FIELDS, type Rung, rungOf } from "./rungs.js";

/** The channel bits that a prediction may decode, and that a period may have. */
const [DEFAULT_BITS, LONGEST_PERIOD] = [4e9, 2 ** 17];
/** In a longer period than this, a replica has too few particles to meet the failure of a single word among many. */
const SHORT_PERIOD = 2 ** 13;
const FIRST_REPLICAS = { leading: 4, guard: 2 };
/** The ladders that do not give the rate have one replica for so many of the one that does. */
const REPLICAS_PER_GUARD = 4;
const [MOST_GROWTH, MOST_REPLICAS] = [2, 512];
/** A search will want places a little past this one, so the ladder of noise goes this many dB further. */
const LOOKAHEAD = 0.15;
/** Codewords whose share of the floor is below this are not worth particles. */
const LEAST_SHARE = 0.02;

const FIELDS = { fer: "words", ber: "bits" } as const;

/** Those of the words, lightest first, that matter where the channel has this Bhattacharyya parameter. */
function wordsThatMatter(words: readonly Int32Array[], bhattacharyya: number): Int32Array[] {
  const terms = words.map(({ length }) => bhattacharyya ** (length - words[0].length));
  const total = terms.reduce((sum, term) => sum + term, 0);
  let left = total;
  return words.filter((_, i) => {
    left -= terms[i];
    return left + terms[i] >= LEAST_SHARE * total;
  });
}

/** Runs replicas of each ladder, and adds more until their interval is narrow enough. */
class SplittingPrediction implements PredictionRun {
  summary?: Prediction;
  source?: TaskSource;
  /** The replicas of each ladder that there is. The summary rests on the first `#wanted` of them. */
  readonly #rungs = new Map<LadderName, Rung[]>();
  readonly #wanted = new Map<LadderName, number>();
  #combined?: Record<keyof typeof FIELDS, Combined>;
  #words: Int32Array[] = [];
  #floor = 0;
  readonly #esn0: number;
  readonly #key: string;

  constructor(
    readonly plan: PlannedPoint,
    private readonly curve: PlannedCurve,
    private readonly context: PredictionContext,
  ) {
    this.#esn0 = valueAt(plan.place);
    this.#key = `${curve.heading.id} ${plan.link === curve.example.link || this.#esn0}`;
    for (const [ladder, replicas] of Object.entries(context.stored?.replicas ?? {})) {
      const rungs = replicas.map((values) => rungOf((field) => values[RUNG_FIELDS.indexOf(field)]));
      // A limit on work may have stopped one short, and this run's may be another.
      if (rungs.every(({ position, words }) => position >= this.#endOf(ladder as LadderName) && words > 0))
        this.#rungs.set(ladder as LadderName, rungs);
    }
  }

  *improve(demand: Demand): Procedure<boolean> {
    if (!this.#combined) yield* this.#begin();
    else if (!this.#addReplicas(this.#combined, demand)) return false;
    yield* together([...this.#wanted].map(([ladder, count]) => this.#run(ladder, count)));
    this.#summarise();
    return true;
  }

  get #mostDecodes(): number {
    const [{ link }, { maxBlocks }] = [this.plan, this.context.limits];
    return (maxBlocks === undefined ? DEFAULT_BITS : maxBlocks * lastCodeOf(link).code.n) / link.channelBitsPerPeriod;
  }

  #endOf(ladder: LadderName): number {
    return ladder === "noise" ? this.#esn0 : 0;
  }

  #shared<Value>(name: string, make: () => Value): Value {
    return cached(this.context.shared, `${name} ${this.#key}`, make) as Value;
  }

  *#begin(): Procedure {
    const found = yield* this.#shared("light words", () =>
      shareable(lightWords(this.plan, this.context.limits.seed)),
    )();
    this.#words = wordsThatMatter(found, operatingPoint(this.curve.channel, this.#esn0).bhattacharyya);
    if (gaussianChannelOf(this.curve)?.isAntipodal)
      this.#floor = knownFloorOf(this.#words, 10 ** (this.#esn0 / 10) / bitsPerSymbolOf(this.curve.channel));
    this.#wanted.set("noise", FIRST_REPLICAS.leading).set("tails", FIRST_REPLICAS.guard);
    if (this.#words.length > 0) this.#wanted.set("codewords", FIRST_REPLICAS.guard);
  }

  *#run(ladder: LadderName, count: number): Procedure {
    const [rungs, { plan }, isCurve] = [cached(this.#rungs, ladder, (): Rung[] => []), this, ladder === "noise"];
    const words = ladder === "codewords" ? this.#words : [];
    const mostDecodes = this.#mostDecodes / FIRST_REPLICAS.leading;
    const set = this.#shared(
      isCurve ? ladder : `${ladder} ${this.#esn0}`,
      () => new ReplicaSet(plan, this.context.limits.seed, { ladder, words, mostDecodes }),
    );
    const sweep = this.curve.points.includes(plan) && plan.link === this.curve.example.link ? this.curve.points : [];
    const lookahead = this.context.isLast ? 0 : LOOKAHEAD;
    const deepest = sweep.length > 0 ? Math.max(...sweep.map(({ place }) => valueAt(place))) : this.#esn0 + lookahead;
    const replicas = Array.from({ length: count - rungs.length }, (_, i) =>
      set.replica(rungs.length + i, this.#esn0, isCurve ? deepest : this.#esn0),
    );
    this.source = replicas[0]?.source ?? this.source;
    rungs.push(...(yield* together(replicas.map((replica) => replica.rungAt(this.#endOf(ladder))))));
  }

  #rungsOf(ladder: LadderName): Rung[] {
    return (this.#rungs.get(ladder) as Rung[]).slice(0, this.#wanted.get(ladder));
  }

  #sumOf(field: keyof Rung, ladders = [...this.#wanted.keys()]): number {
    return ladders.flatMap((ladder) => this.#rungsOf(ladder)).reduce((sum, rung) => sum + rung[field], 0);
  }

  /** Returns false if the demand is met, or if no more work is allowed. */
  #addReplicas(combined: Record<keyof typeof FIELDS, Combined>, { measures, ends, width, share = 1 }: Demand): boolean {
    const [widest] = measures
      .flatMap((measure) => ends.map((end) => ({ ...combined[measure], end })))
      .map(({ ladder, rate, low, high, end }) => ({
        ladder,
        gap: rate > 0 ? Math.abs(Math.log([low, high][end] / rate)) : 0,
      }))
      .sort((a, b) => b.gap - a.gap);
    if (widest.gap <= width) return false;
    const count = this.#wanted.get(widest.ladder) as number;
    const room = (share * this.#mostDecodes) / this.#sumOf("decodes");
    const growth = Math.min(MOST_GROWTH, room, Math.max(1.25, (widest.gap / width) ** 2));
    const leading = Math.min(MOST_REPLICAS, 2 * Math.floor((count * growth + 1) / 2));
    if (leading <= count) return false;
    for (const [ladder, had] of this.#wanted)
      this.#wanted.set(
        ladder,
        ladder === widest.ladder ? leading : Math.max(had, Math.ceil(leading / REPLICAS_PER_GUARD)),
      );
    return true;
  }

  #estimate(field: "words" | "bits"): Combined {
    const noise = this.#rungsOf("noise");
    // Where failures are common, the ladder of noise starts past this place, and the others only count.
    const isPast = noise.some(({ position }) => position > this.#esn0);
    const ladders = [...this.#wanted.keys()].filter((ladder) => ladder !== "noise" || !isPast);
    const estimates = ladders.map((ladder) => ({ ...estimateOf(this.#rungsOf(ladder), field), ladder }));
    if (!isPast) {
      // A replica that stopped short gives only an upper bound.
      const arrived = noise.map((rung) => (rung.position < this.#esn0 ? { ...rung, [field]: 0 } : rung));
      estimates[0] = { ...estimateOf(arrived, field), high: estimates[0].high, ladder: "noise" };
    }
    const combined = combine(estimates);
    // A period that fails has at least one wrong bit, so the floor holds for both fields.
    return { ...combined, ...aboveFloor({ ...combined, high: combined.high || Infinity }, this.#floor) };
  }

  #summarise(): void {
    const [{ link, place }, ladders] = [this.plan, [...this.#wanted.keys()]];
    const [fer, ber] = [this.#estimate("words"), this.#estimate("bits")];
    this.#combined = { fer, ber };
    const perUnit = ({ rate, low, high }: Combined, units: number): number[] =>
      [rate, low, high].map((value) => Math.min(1, value / units));
    const [[ferRate, ...ferInterval], [berRate, ...berInterval]] = [
      perUnit(fer, link.wordsPerPeriod),
      perUnit(ber, link.wordsPerPeriod * outerOf(link).code.k),
    ];
    const [decodes, blocks] = [this.#sumOf("decodes"), link.channelBitsPerPeriod / lastCodeOf(link).code.n];
    const rawBer = this.summary?.rawBer ?? rawBerAt(this.curve.channel, this.plan);
    this.summary = {
      ...place,
      ...{
        fer: ferRate,
        ber: berRate,
        ferInterval: ferInterval as [number, number],
        berInterval: berInterval as [number, number],
      },
      ...(rawBer !== undefined && { rawBer }),
      ...{ method: "splitting", revision: REVISIONS.splitting, ladder: fer.ladder },
      ...((fer.disagrees || ber.disagrees) && { laddersDisagree: true }),
      ...(this.#sumOf("collapses", [fer.ladder]) > 0 && { hasCollapsed: true }),
      ...{
        seed: this.context.limits.seed,
        blocks: decodes * blocks,
        failedBlocks: this.#sumOf("failures") * blocks,
        replays: 0,
        decodes,
      },
      replicas: Object.fromEntries(
        ladders.map((ladder) => [ladder, this.#rungsOf(ladder).map((rung) => RUNG_FIELDS.map((field) => rung[field]))]),
      ),
    };
  }
}

/** Whether counting sees a floor better than any ladder does, and bounds a rate near it sooner. */
export const hasLongPeriod = ({ link }: PlannedPoint): boolean =>
  link.channelBitsPerPeriod > SHORT_PERIOD && link.wordsPerPeriod > 1;

export const splittingMethod: PredictionMethod = {
  objectionTo(curve) {
    const bits = curve.example.link.channelBitsPerPeriod;
    if (!gaussianChannelOf(curve)) return `splitting needs awgn or fading, and the channel is ${curve.channel.text}`;
    return bits > LONGEST_PERIOD
      ? `its period has ${bits} bits, past splitting's limit of ${LONGEST_PERIOD}`
      : undefined;
  },
  doubtAbout: () => "splitting cannot rule out a floor from a kind of failure that none of its ladders meets.",
  start: (point, curve, context) => new SplittingPrediction(point, curve, context),
};
