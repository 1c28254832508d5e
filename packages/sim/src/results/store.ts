import type { Results } from "./types.js";

/** Stored results that one run alone may add to. What they hold is never dropped. */
export interface ResultsStore {
  /** What it holds besides this run's work. */
  readonly stored?: Results;
  /** How often it is saved during a run, if that is not as often as a file. */
  readonly saveSeconds?: number;
  /** Writes `results`, followed by whatever else was stored, and returns the whole. */
  save(results: Results): Results;
  close(): void;
}
