import { createRandom } from "@polarweave/core";
import type { GroupMark, Spec } from "vega-typings";
import { count } from "../numbers.js";
import { heading, INK, styled } from "./style.js";

const [SIDE, GAP] = [460, 90];
/** More points than this would merge. */
const MOST_POINTS = 9000;
/** About how many an enlarged square holds. */
const ENLARGED_POINTS = 2500;

/** The outputs from 0 and the inputs from `firstInput`, `size` of each, with the points to draw there. */
interface Square {
  size: number;
  firstInput: number;
  points: { output: number; input: number }[];
}

/** Every point of the square that holds output 0. It is made smaller until it has few enough. */
function squareOf(order: ArrayLike<number>, size: number): Square {
  const firstInput = Math.min(order[0] - (order[0] % size), order.length - size);
  const points = Array.from({ length: size }, (_, output) => ({ output, input: order[output] })).filter(
    ({ input }) => input >= firstInput && input < firstInput + size,
  );
  return points.length > MOST_POINTS ? squareOf(order, Math.ceil(size / 2)) : { size, firstInput, points };
}

/** One point at random from each run of outputs. Evenly spaced ones would show a pattern that the whole does not have. */
function sampleOf(order: ArrayLike<number>): Square {
  const random = createRandom("permutation plot");
  const startOf = (run: number): number => Math.floor((run * order.length) / MOST_POINTS);
  const points = Array.from({ length: MOST_POINTS }, (_, run) => {
    const output = startOf(run) + random.below(startOf(run + 1) - startOf(run));
    return { output, input: order[output] };
  });
  return { size: order.length, firstInput: 0, points };
}

function panel({ size, firstInput, points }: Square, place: number): GroupMark {
  const margin = Math.max(1, size / 100);
  const domainFrom = (first: number): number[] => [first - margin, first + size - 1 + margin];
  const ticks = { tickMinStep: 1, tickCount: 6, format: ",d" };
  const diameter = Math.min(8, Math.max(2, 100 / Math.sqrt(points.length)));
  return {
    type: "group",
    encode: {
      enter: {
        x: { value: place * (SIDE + GAP) },
        width: { value: SIDE },
        height: { value: SIDE },
        stroke: { value: INK },
      },
    },
    signals: [
      { name: "width", value: SIDE },
      { name: "height", value: SIDE },
    ],
    data: [{ name: "points", values: points }],
    scales: [
      { name: "x", type: "linear", domain: domainFrom(0), range: [0, SIDE], zero: false },
      { name: "y", type: "linear", domain: domainFrom(firstInput), range: [SIDE, 0], zero: false },
    ],
    axes: [
      { orient: "bottom", scale: "x", title: "Output position i", ...ticks },
      { orient: "left", scale: "y", title: "Input position p(i)", ...ticks },
    ],
    marks: [
      {
        type: "symbol",
        from: { data: "points" },
        encode: {
          enter: {
            x: { scale: "x", field: "output" },
            y: { scale: "y", field: "input" },
            size: { value: diameter ** 2 },
            fill: { value: INK },
          },
        },
      },
    ],
  };
}

/** A scatter plot of a permutation in which output i takes input `order[i]`. A long one is sampled, with one part enlarged. */
export function permutationPlot(name: string, order: ArrayLike<number>): Spec {
  const k = order.length;
  const isLong = k > MOST_POINTS;
  const squares = isLong
    ? [sampleOf(order), squareOf(order, Math.round(Math.sqrt(ENLARGED_POINTS * k)))]
    : [squareOf(order, k)];
  const notes = isLong ? [`Left: ${count(MOST_POINTS)} points, taken at random. Right: every point of one part.`] : [];
  return styled({
    width: squares.length * (SIDE + GAP) - GAP,
    height: SIDE,
    title: heading(`Permutation of ${name}`, `${count(k)} bits. Output i takes input p(i).`, ...notes),
    marks: squares.map(panel),
  });
}
