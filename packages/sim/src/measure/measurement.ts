// Only measurements see both what was sent and what was decoded.

import { createRandom, type Random } from "@polarweave/core";
import type { BoundLink } from "../engine/bound-link.js";
import type { Monitor } from "../engine/monitor.js";
import type { Transmitter } from "../engine/transmitter.js";
import { STREAM_VERSION } from "../link/batching.js";
import type { Sums } from "../schedule/sums.js";

/** One batch, at one value of the channel's parameter: Es/N0 in dB, or p. */
export interface Batch {
  value: number;
  seed: number;
  number: number;
  /** Its errors come from a recording, so no other batch can stand for it. */
  isRecorded?: boolean;
}

/** Adds what it finds in a batch to `sums`. */
export type MeasureBatch = (batch: Batch, sums: Sums) => void;

/** What a task can find out about a link. table.ts lists them. */
export interface Measurement<Options = undefined> {
  /** Takes all the memory that it needs, once. */
  bind(link: BoundLink, options: Options): MeasureBatch;
  /** It is a single computation, so a worker need not keep it. */
  isOneBatch?: true;
}

/** A measurement that is made at every counted point, on the same batches as its errors. point-table.ts lists them. */
export interface PointMeasurement {
  /** Returns nothing for a link of which it has nothing to say. The monitor adds to `sums()` as `batch()` goes by. */
  bind(link: BoundLink, transmitter: Transmitter, sums: () => Sums, batch: () => Batch): Monitor | undefined;
  /** The field that it gives a point. */
  figure: { name: string; isList: boolean; doc: string; of(sums: Sums): number | number[] | undefined };
}

/**
 * The randomness of a batch does not depend on the link, so links of the same shape meet the same messages and noise,
 * and compare more sharply.
 */
export const randomOf = ({ value, seed, number }: Batch): Random => createRandom(STREAM_VERSION, seed, value, number);
