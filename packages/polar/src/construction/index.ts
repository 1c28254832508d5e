import { InputError, type OperatingPoint } from "@polarweave/core";
import { bisect, type ReadingRecord } from "@polarweave/core/internal";
import { advisableOf, type Length, usableOf } from "../length.js";
import type { Settings } from "../options.js";
import { erasureErrorRate, erasureLogOdds } from "./bhattacharyya.js";
import { gaussianErrorRate, meanLlrs } from "./gaussian.js";
import { talVardyScores } from "./tal-vardy.js";
import { polarisationWeights } from "./weight.js";

/** An information set, and how it was chosen. */
export interface Design {
  informationSet: number[];
  length: Length;
  construction: Settings["construction"] | "given";
  /** The design point, where the construction has one. */
  point?: { value: number; unit: string };
  corrections?: readonly string[];
  reading?: ReadingRecord;
}

/** A family of channels to design for. */
interface Model {
  unit: string;
  /** Design points are held within these, past which the bit channels no longer differ in floating point. */
  best: number;
  worst: number;
  at(point: OperatingPoint): number;
  scores(length: Length, value: number): Float64Array;
  errorRate(score: number): number;
}

/** Whether a channel is as good as BPSK in Gaussian noise at its Es/N0. One that fades, say, is worse. */
const isGaussian = ({ esn0, bhattacharyya }: OperatingPoint): boolean =>
  esn0 !== undefined && bhattacharyya === Math.exp(-(10 ** (esn0 / 10)));

const AWGN: Model = {
  unit: "dB Es/N0",
  best: 20,
  worst: -60,
  // Another channel counts as the AWGN channel with the same Bhattacharyya parameter, which is exp(-Es/N0).
  at: (point) => (isGaussian(point) ? Number(point.esn0) : 10 * Math.log10(Math.abs(Math.log(point.bhattacharyya)))),
  scores: meanLlrs,
  errorRate: gaussianErrorRate,
};

const BEC: Model = {
  unit: "erasure probability",
  best: 1e-9,
  worst: 1 - 1e-9,
  at: ({ bhattacharyya }) => bhattacharyya,
  scores: erasureLogOdds,
  errorRate: erasureErrorRate,
};

const AUTO_FRAME_ERROR_RATE = 1e-3;

/** Where the error rates of the best `count` bit channels add up to AUTO_FRAME_ERROR_RATE. */
function autoDesign(model: Model, length: Length, count: number): number {
  const [best] = bisect(model.best, model.worst, 16, (value) => {
    const chosen = model
      .scores(length, value)
      .sort()
      .subarray(length.n - count);
    const isTooNoisy = chosen.reduce((sum, score) => sum + model.errorRate(score), 0) > AUTO_FRAME_ERROR_RATE;
    return !isTooNoisy;
  });
  return Number(best.toPrecision(3));
}

/**
 * The `count` best of the `candidates`, ascending. When all are sent alike, setting a bit of an index never
 * worsens its channel, and rounding is not allowed to say otherwise. So no frozen row of the generator then has a 1 in
 * an information column.
 */
function bestIndices(scores: Float64Array, count: number, { n, sent }: Length, candidates: number[]): number[] {
  for (let bit = 1; bit < n && sent % n === 0; bit *= 2) {
    for (let index = 0; index < n; index++)
      if (index & bit) scores[index] = Math.max(scores[index], scores[index - bit]);
  }
  const weights = polarisationWeights(n);
  const ranked = candidates.toSorted((a, b) => scores[b] - scores[a] || weights[b] - weights[a]);
  return ranked.slice(0, count).sort((a, b) => a - b);
}

/** Links often share a code and differ in its decoder, so the latest designs are remembered. */
const recent = new Map<string, Design>();
const REMEMBERED = 16;

/** Chooses `count` information positions. `point` is the channel, which `design=track` follows. */
export function construct(settings: Settings, length: Length, count: number, point?: OperatingPoint): Design {
  const key = JSON.stringify([length, settings.construction, settings.design, count, point]);
  const design = recent.get(key) ?? computeDesign(settings, length, count, point);
  if (recent.size === REMEMBERED) recent.clear();
  recent.set(key, design);
  return { ...design, informationSet: [...design.informationSet] };
}

function computeDesign(
  { construction, design }: Settings,
  length: Length,
  count: number,
  point?: OperatingPoint,
): Design {
  if (construction === "pw")
    return {
      construction,
      length,
      informationSet: bestIndices(polarisationWeights(length.n), count, length, advisableOf(length, count)),
    };
  const model = construction === "bec" ? BEC : AWGN;
  let wanted: number;
  if (design === "auto") wanted = autoDesign(model, length, count);
  else if (design !== "track") wanted = design;
  else if (point) wanted = model.at(point);
  else throw new InputError("design=track follows a channel, and there is none here. Give design a number.");
  if (model === BEC && !(wanted >= 0 && wanted <= 1)) {
    throw new InputError(`with construction=bec, design is an erasure probability from 0 to 1, not ${wanted}.`);
  }
  const value = [model.best, wanted, model.worst].sort((a, b) => a - b)[1];
  const scores = construction === "tal-vardy" ? talVardyScores(length, value) : model.scores(length, value);
  const followsOwnParameter = design === "track" && model === AWGN && point?.esn0 !== undefined && !isGaussian(point);
  return {
    construction,
    length,
    informationSet: bestIndices(scores, count, length, usableOf(length)),
    point: { value, unit: model.unit },
    ...(followsOwnParameter && { corrections: ["tracks the Bhattacharyya parameter"] }),
  };
}
