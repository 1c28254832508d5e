// Where a curve is likely to have a given height, from what has been seen of it.
import type { Aim } from "./channel-axis.js";

/** A height above the target, at a position in dB. */
export interface Observation {
  at: number;
  height: number;
  /** Without this there were too few errors to measure, and the curve is at most about this high. */
  isSure: boolean;
  /** Most words fail there. */
  isPlateau: boolean;
}

/** A place may miss the height that it is meant for by this much. */
const SLACK = 0.2;
const FIRST_STEP = 1;
/** A curve that falls by less than a factor of 2 in 10 dB has a floor. */
const FLAT = { decibels: 10, fall: 0.7 };

function between(before: Observation, after: Observation, height: number): Aim {
  const [width, fall] = [after.at - before.at, before.height - after.height];
  const share = Math.min(0.85, Math.max(0.15, (before.height - height) / fall));
  return { at: before.at + share * width, tolerance: width * Math.min(0.1, SLACK / fall) };
}

/** Goes on from the first of `sure` in its slope, but by no more than the distance covered so far. */
function beyond(sure: readonly Observation[], direction: 1 | -1, height: number): Aim {
  const [from] = sure;
  const longest = Math.max(FIRST_STEP, Math.abs(from.at - sure[sure.length - 1].at));
  const other = sure.find((observation) => Math.abs(observation.height - from.height) > 1);
  const slope = other ? (other.height - from.height) / (from.at - other.at) : 0;
  const step = slope > 0 ? Math.min(longest, Math.abs(from.height - height) / slope) : longest;
  return { at: from.at + direction * step, tolerance: Math.min(step / 4, slope > 0 ? SLACK / slope : Infinity) };
}

/** `observations` go from the worst channel to the best, and there is at least one. */
export function aimAt(height: number, observations: readonly Observation[]): Aim {
  const before = observations.findLast((observation) => observation.isSure && observation.height > height);
  if (!before) {
    const [first] = observations;
    const sure = observations.filter(({ isSure }) => isSure);
    return beyond(
      first.isSure ? sure : observations.map((observation) => ({ ...observation, height: first.height })),
      -1,
      height,
    );
  }
  const after = observations.find((observation) => observation.at > before.at && observation.height <= height);
  if (after) return between(before, after, height);
  return beyond(observations.filter(({ isSure, at }) => isSure && at <= before.at).reverse(), 1, height);
}

/** Whether the curve has stopped falling above the target. */
export function hasFloor(observations: readonly Observation[]): boolean {
  const last = observations.at(-1);
  if (!last?.isSure || last.isPlateau || last.height <= 0) return false;
  return observations.some(
    ({ at, height, isSure }) => isSure && last.at - at >= FLAT.decibels && height - last.height < FLAT.fall,
  );
}
