import type { Results } from "../generated/result-types.js";

/** Stored results that one run alone may add to. What they hold is never dropped. */
export interface ResultsStore {
  /** What it holds besides this run's work. */
  readonly stored?: Results;
  /** Writes `results`, followed by whatever else was stored, and returns the whole. */
  save(results: Results): Results;
  close(): void;
}
