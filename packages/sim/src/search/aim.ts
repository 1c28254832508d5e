// Where a curve is likely to have a given height, from what has been seen of it.
import type { Aim } from "./ruler.js";

/** A height above the target, at a position in dB. */
export interface Sighting {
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

function between(before: Sighting, after: Sighting, height: number): Aim {
  const [width, fall] = [after.at - before.at, before.height - after.height];
  const share = Math.min(0.85, Math.max(0.15, (before.height - height) / fall));
  return { at: before.at + share * width, tolerance: width * Math.min(0.1, SLACK / fall) };
}

/** Goes on from the first of `sure` in its slope, but by no more than the distance covered so far. */
function beyond(sure: readonly Sighting[], direction: 1 | -1, height: number): Aim {
  const [from] = sure;
  const longest = Math.max(FIRST_STEP, Math.abs(from.at - sure[sure.length - 1].at));
  const other = sure.find((sighting) => Math.abs(sighting.height - from.height) > 1);
  const slope = other ? (other.height - from.height) / (from.at - other.at) : 0;
  const step = slope > 0 ? Math.min(longest, Math.abs(from.height - height) / slope) : longest;
  return { at: from.at + direction * step, tolerance: Math.min(step / 4, slope > 0 ? SLACK / slope : Infinity) };
}

/** `sightings` go from the worst channel to the best, and there is at least one. */
export function aimAt(height: number, sightings: readonly Sighting[]): Aim {
  const before = sightings.findLast((sighting) => sighting.isSure && sighting.height > height);
  if (!before) {
    const [first] = sightings;
    const sure = sightings.filter(({ isSure }) => isSure);
    return beyond(
      first.isSure ? sure : sightings.map((sighting) => ({ ...sighting, height: first.height })),
      -1,
      height,
    );
  }
  const after = sightings.find((sighting) => sighting.at > before.at && sighting.height <= height);
  if (after) return between(before, after, height);
  return beyond(sightings.filter(({ isSure, at }) => isSure && at <= before.at).reverse(), 1, height);
}

/** Whether the curve has stopped falling above the target. */
export function hasFloor(sightings: readonly Sighting[]): boolean {
  const last = sightings.at(-1);
  if (!last?.isSure || last.isPlateau || last.height <= 0) return false;
  return sightings.some(
    ({ at, height, isSure }) => isSure && last.at - at >= FLAT.decibels && height - last.height < FLAT.fall,
  );
}
