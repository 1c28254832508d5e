import { InputError } from "@polarweave/core";
import { within } from "@polarweave/core/internal";
import { pathOf } from "../experiment/vary.js";
import type { BoundName } from "../flags.js";

/** What a point has of its channel that can go across a plot. */
const CHANNEL_AXES = ["esn0", "ebn0", "p", "raw-ber"] as const;
/** In mm. A smaller figure has no room for its axes. */
const [SMALLEST, LARGEST] = [35, 1000];

/** What a curve of error rates can be drawn against. */
export type ChannelAxis = (typeof CHANNEL_AXES)[number];

/** By default a plot has the error rate of the verdicts against the first of Eb/N0, Es/N0 and p that all its curves have. */
export interface PlotChoice {
  /** With a path of a link, such as `channel.tap`, each verdict is drawn against the value there. */
  x?: ChannelAxis | (string & {});
  /**
   * A histogram has the number of wrong symbols across, whatever `x` is. Verdicts have `esn0`, which is their default,
   * `ebn0` or `iterations`.
   */
  y?: "ber" | "fer" | "histogram" | "iterations" | "esn0" | "ebn0";
  title?: string;
  /** The lines to draw beside each curve that has them. */
  bound?: readonly BoundName[];
  /** The ends of the horizontal axis, the lower first. */
  xRange?: readonly [number, number];
  yRange?: readonly [number, number];
  /** The width and the height of the whole figure, in mm. Its text is then 7 to 8 pt. */
  size?: readonly [number, number];
}

export const isChannelAxis = (x: string): x is ChannelAxis => CHANNEL_AXES.some((name) => name === x);

/** Refuses a choice that no curves could meet. Returns its path, if it is one of verdicts. */
export function checkChoice({ x, y, xRange, yRange, size }: PlotChoice): string | undefined {
  const path = x === undefined || isChannelAxis(x) ? undefined : within(`--x ${x}`, () => pathOf(x, CHANNEL_AXES));
  if (path && (y === "ber" || y === "fer" || y === "histogram"))
    throw new InputError(`--x ${x} draws verdicts, so --y is esn0, ebn0 or iterations, and not ${y}.`);
  if (!path && (y === "esn0" || y === "ebn0"))
    throw new InputError(`--y ${y} draws verdicts, so it needs --x PATH, as in --x channel.tap.`);
  for (const [flag, range] of Object.entries({ "--x-range": xRange, "--y-range": yRange })) {
    if (range && !(range[0] < range[1] && Number.isFinite(range[1] - range[0])))
      throw new InputError(`${flag} ${range.join(":")}: give two numbers, the lower first.`);
  }
  if (yRange && yRange[0] <= 0 && !path && y !== "iterations")
    throw new InputError(`--y-range ${yRange.join(":")}: the axis is logarithmic, so it starts above 0, as in 1e-6:1.`);
  if (size && !size.every((side) => side >= SMALLEST && side <= LARGEST))
    throw new InputError(`--size ${size.join("x")}: each side is from ${SMALLEST} to ${LARGEST} mm.`);
  return path;
}
