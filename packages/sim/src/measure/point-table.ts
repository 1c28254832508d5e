import { symbolHistogram } from "./histogram.js";
import { decoderIterations } from "./iterations.js";
import type { PointMeasurement } from "./measurement.js";
import { rawErrors } from "./raw-errors.js";

/** What is measured at every counted point besides its errors. Each gives the results file a field of its points. */
export const POINT_MEASUREMENTS: readonly PointMeasurement[] = [rawErrors, symbolHistogram, decoderIterations];
