import { InputError } from "@polarweave/core";
import { STREAM_VERSION } from "../engine/batching.js";
import type { Task, TaskResult } from "../engine/task.js";
import { ERROR_FIELDS, sumCounts } from "../results/counts.js";
import { nameOfPlace, summarise, valueAt } from "../results/point.js";
import type { LinkDescription, Point, Segment } from "../results/types.js";
import { combineWork, missingOf, nextOf, overlaps, type Span, sizeOf } from "../results/work.js";
import { DEFAULT_CHANNEL_BITS, type Limits } from "./limits.js";
import type { PlannedPoint } from "./plan.js";

/** A span of batches that is being worked through. */
interface Strand {
  span: Span;
  /** The failed periods that would end it early. */
  failuresWanted: number;
  /** The batches counted so far, which have no gaps. */
  counted: Segment;
  /** The first batch that no task has yet. */
  unassigned: number;
  /** Results that came ahead of their turn, by first batch. */
  early: Map<number, TaskResult>;
}

/** A task, and how to hand its result back. */
export interface Assignment {
  task: Task;
  complete(result: TaskResult): void;
}

/**
 * The work on one point. Tasks may finish in any order, but batches are counted in number order and the stopping rule
 * is applied after each. So the counts do not depend on how the work was divided.
 */
export class PointRun {
  /** The batches that would reach the frame limit. */
  readonly batchLimit: number;
  /** Seconds of work handed out in this run, as far as they are known. */
  secondsAssigned = 0;
  /** From the latest task. */
  secondsPerBatch?: number;
  skipped = false;
  #finished: Segment[];
  #strand?: Strand;
  /** Kept until more is counted, since intervals take time. */
  #summary?: Point;

  constructor(
    readonly plan: PlannedPoint,
    private readonly limits: Limits,
    stored: readonly Point[],
  ) {
    const { frames, channelBits } = plan.batch;
    const batches = limits.maxFrames === undefined ? DEFAULT_CHANNEL_BITS / channelBits : limits.maxFrames / frames;
    this.batchLimit = Math.min(Math.ceil(batches), 2 ** 52);
    this.#finished = combineWork(stored.flatMap(({ work }) => work));
    if (stored.length === 1) this.#summary = { ...stored[0], ...plan.place };
    this.#startStrand();
  }

  get isOpen(): boolean {
    return this.#strand !== undefined && !this.skipped;
  }

  /** All that has been counted, stored work included. */
  get work(): Segment[] {
    return this.#strand?.counted.periods ? combineWork([...this.#finished, this.#strand.counted]) : this.#finished;
  }

  /** The figures so far, if anything has been counted. */
  summary(link: LinkDescription): Point | undefined {
    if (!this.#summary && this.work.length > 0) this.#summary = summarise(this.plan.place, this.work, link);
    return this.#summary;
  }

  /** An estimate of the batches that are still to be counted. It is low while there have been few errors. */
  get batchesLeft(): number {
    if (!this.#strand) return 0;
    const { span, counted, failuresWanted } = this.#strand;
    const { periods, failedPeriods } = sumCounts([...this.#finished, counted]);
    const batchesPerFailure = (periods / this.plan.batch.periods || 1e-9) / (failedPeriods + 1);
    const estimate = Math.ceil((failuresWanted - counted.failedPeriods) * batchesPerFailure);
    return Math.min(estimate, sizeOf({ ...span, from: counted.to }));
  }

  /**
   * The next task, sized so that `capacity` of them cover what is likely to be needed and none takes much over
   * `seconds`. Past what is likely to be needed there is one only if `speculating`.
   */
  assign(capacity: number, seconds: number, speculating: boolean): Assignment | undefined {
    const strand = this.#strand;
    if (!strand || strand.unassigned >= strand.span.to) return undefined;
    const { span, counted, unassigned: first } = strand;
    const needed = this.batchesLeft - sizeOf({ ...span, from: counted.to, to: first });
    if (needed <= 0 && !speculating) return undefined;
    const fitting = Math.floor(seconds / (this.secondsPerBatch ?? seconds));
    const count = Math.max(1, Math.min(fitting, Math.ceil(needed / capacity)));
    strand.unassigned += count * span.shard.count;
    this.secondsAssigned += count * (this.secondsPerBatch ?? 1e-3);
    const { blueprint, place } = this.plan;
    const batches = {
      first,
      stride: span.shard.count,
      count,
      enoughFailures: strand.failuresWanted - counted.failedPeriods,
    };
    return {
      task: { blueprint, value: valueAt(place), seed: this.limits.seed, ...batches },
      complete: (result) => this.#complete(strand, first, result),
    };
  }

  #complete(strand: Strand, first: number, result: TaskResult): void {
    if (strand !== this.#strand) return;
    const { span, counted, early } = strand;
    const secondsPerBatchOf = ({ seconds, errors }: TaskResult): number =>
      (seconds * ERROR_FIELDS.length) / errors.length;
    this.secondsPerBatch = secondsPerBatchOf(result);
    early.set(first, result);
    for (let due = early.get(nextOf(span.shard, counted.to)); due; due = early.get(nextOf(span.shard, counted.to))) {
      early.delete(nextOf(span.shard, counted.to));
      for (let at = 0; at < due.errors.length; at += ERROR_FIELDS.length) {
        this.#countBatch(counted, due.errors, at, secondsPerBatchOf(due));
        const isThrough = nextOf(span.shard, counted.to) >= span.to;
        if (!isThrough && counted.failedPeriods < strand.failuresWanted) continue;
        // A finished shard claims the whole range, so that a merge can tell which shards are missing.
        if (isThrough) counted.to = span.to;
        this.#finished = this.work;
        this.#startStrand();
        return;
      }
    }
  }

  #countBatch(counted: Segment, errors: number[], at: number, seconds: number): void {
    const { periods, frames, bits } = this.plan.batch;
    this.#summary = undefined;
    counted.to = nextOf(counted.shard, counted.to) + 1;
    counted.periods += periods;
    counted.frames += frames;
    counted.bits += bits;
    counted.seconds += seconds;
    for (let i = 0; i < ERROR_FIELDS.length; i++) counted[ERROR_FIELDS[i]] += errors[at + i];
  }

  /** Finds the next span to work through. A plain run first completes any job array that was merged with gaps. */
  #startStrand(): void {
    const { seed, shard, minErrors } = this.limits;
    const own = this.#finished.filter((segment) => segment.seed === seed && segment.streams === STREAM_VERSION);
    const leadsHere = ({ shard: other }: Segment): boolean =>
      shard.count === 1 || other.count === 1 || (other.count === shard.count && other.index === shard.index);
    const continued = own.filter(leadsHere);
    const from = Math.max(0, ...continued.map((segment) => segment.to));
    const gap = shard.count === 1 ? missingOf(own).find((span) => span.from < this.batchLimit) : undefined;
    const span: Span = gap ?? { shard, from, to: this.batchLimit };
    const failuresWanted = gap ? Number.MAX_SAFE_INTEGER : minErrors - sumCounts(own).failedPeriods;
    this.#strand = undefined;
    if (sizeOf(span) === 0 || failuresWanted <= 0 || (!gap && shard.count === 1 && missingOf(own).length > 0)) return;
    const rival = own.find((segment) => overlaps(span, segment));
    if (rival) {
      throw new InputError(
        `The stored work at ${nameOfPlace(this.plan.place)} is from shard ${rival.shard.index}/${rival.shard.count}, ` +
          "which overlaps this run. Keep the same number of shards, or use another file or another seed.",
      );
    }
    const counted = {
      seed,
      streams: STREAM_VERSION,
      shard: span.shard,
      from: span.from,
      to: span.from,
      ...sumCounts([]),
    };
    this.#strand = { span, failuresWanted, counted, unassigned: nextOf(span.shard, span.from), early: new Map() };
  }
}
