// Which stored predictions still hold. A method that is corrected raises its revision, and its older ones are made again.
import type { Prediction } from "../generated/result-types.js";

export const REVISIONS = { exact: 1, patterns: 2, splitting: 1 };

export const isCurrent = ({ method = "patterns", revision = 1 }: Prediction): boolean => revision >= REVISIONS[method];

/** Those that are current, or else all, so that an old file keeps its verdict until it is run again. */
export const newestOf = (predictions: readonly Prediction[]): readonly Prediction[] =>
  predictions.some(isCurrent) ? predictions.filter(isCurrent) : predictions;
