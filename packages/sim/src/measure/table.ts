import { errorCoupling } from "./coupling.js";
import { errorCounts } from "./errors.js";
import type { Measurement } from "./measurement.js";
import { errorPatterns } from "./patterns.js";
import { informationTransfer } from "./transfer.js";

/** The measurements, by the names that blueprints give. One that takes time to load is imported only when it is asked for. */
export const MEASUREMENTS: Record<string, () => Measurement<never> | Promise<Measurement<never>>> = {
  errors: () => errorCounts,
  patterns: () => errorPatterns,
  coupling: () => errorCoupling,
  transfer: () => informationTransfer,
  chain: async () => (await import("../predict/chain/chain-walk.js")).chainWalk,
  stretches: async () => (await import("../predict/stretches/stretch-sampling.js")).stretchSampling,
  stretchWalk: async () => (await import("../predict/stretches/stretch-walk.js")).stretchWalk,
  splitting: async () => (await import("../predict/splitting/measurement.js")).splitting,
  replay: async () => (await import("../predict/patterns/replay.js")).replay,
  encoding: async () => (await import("../distance/tasks/encoding.js")).encoding,
  enumeration: async () => (await import("../distance/tasks/enumeration.js")).enumeration,
  informationSets: async () => (await import("../distance/tasks/information-sets.js")).informationSets,
  kroneckerWords: async () => (await import("../distance/tasks/kronecker.js")).kroneckerWords,
  trellisWords: async () => (await import("../distance/tasks/trellises.js")).trellisWords,
  parallelWords: async () => (await import("../distance/tasks/trellises.js")).parallelWords,
  chainWords: async () => (await import("../distance/tasks/trellises.js")).chainWords,
  trellisClimb: async () => (await import("../design/by-distance/trellis-climb.js")).trellisClimb,
  patternClimb: async () => (await import("../design/by-distance/pattern-climb.js")).patternClimb,
  innerCurve: async () => (await import("../design/by-error-rates/transfer-curves.js")).innerCurve,
  outerCurve: async () => (await import("../design/by-error-rates/transfer-curves.js")).outerCurve,
};
