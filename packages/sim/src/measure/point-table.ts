import { symbolHistogram } from "./histogram.js";
import type { PointMeasurement } from "./measurement.js";

/** What is measured at every counted point besides its errors. Each gives the results file a field of its points. */
export const POINT_MEASUREMENTS: readonly PointMeasurement[] = [symbolHistogram];
