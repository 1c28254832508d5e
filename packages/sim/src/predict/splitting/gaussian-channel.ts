import { BATCH_VERSION, type BatchChannel, offerOf, withArena } from "@polarweave/core/internal";
import { valueAt } from "../../estimate/place.js";
import type { PlannedCurve } from "../../plan/plan.js";
import { cached } from "../cached.js";

interface GaussianChannel {
  /** Each bit meets Gaussian noise of its own, and nothing else. */
  isAntipodal: boolean;
}

const known = new WeakMap<object, GaussianChannel | undefined>();

/** Nothing, unless the channel of a curve is a function of Gaussian numbers. */
export function gaussianChannelOf({ channel, example }: PlannedCurve): GaussianChannel | undefined {
  return cached(known, channel, () => {
    const made = channel.at(valueAt(example.place));
    const offer = offerOf<BatchChannel>(made);
    const path =
      offer?.version === BATCH_VERSION ? withArena((arena) => offer.bind(arena).bindGaussian?.(1, 1)) : undefined;
    return path && { isAntipodal: made.traits?.isSymmetric === true && path.rows === path.noiseRows };
  });
}
