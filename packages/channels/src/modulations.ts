import { InputError } from "@polarweave/core";
import { z } from "zod";

/** Within this range of Es/N0 in dB, sums of LLRs neither overflow nor vanish in single precision. */
const [LOWEST, HIGHEST] = [-150, 200];

/** How bits become symbols, and symbols LLRs. */
export interface ModulationOptions {
  /** Gray-mapped, with a mean energy of 1. The default is `"bpsk"`. */
  modulation?: "bpsk" | "qpsk" | "8psk" | "pam4" | "16qam" | "64qam" | "256qam";
  /** Whether an LLR sums over all points (the default), or compares the nearest two. */
  demapper?: "exact" | "maxlog";
  /** One fixed random permutation of each frame before mapping. The default is false. */
  shuffle?: boolean;
}

export const modulationSchema = z.object({
  modulation: z
    .enum(["bpsk", "qpsk", "8psk", "pam4", "16qam", "64qam", "256qam"])
    .default("bpsk")
    .describe("Gray-mapped; Es/N0 is per symbol"),
  demapper: z.enum(["exact", "maxlog"]).default("exact").describe("sums over all points, or compares the nearest two"),
  shuffle: z.boolean().default(false).describe("one fixed random permutation of each block before mapping"),
});

export type ModulationSettings = z.output<typeof modulationSchema>;

/** A symbol is one or two parts, which can be demapped apart. Each takes the next `width` bits. */
export interface Constellation {
  parts: number;
  width: number;
  isAxis: boolean;
  /** Those of one part. Bit j of a point's index is its j-th bit. */
  points: [x: number, y: number][];
  /** What the points are multiplied by, for a symbol of mean energy 1. */
  scale: number;
}

/** An odd number, whose sign is the last bit. Neighbours differ in one bit. */
function grayLevel(index: number, width: number): number {
  let level = 0;
  for (let j = 0; j < width; j++) level = (1 - 2 * ((index >> j) & 1)) * (2 ** j - level);
  return level;
}

const levels = (width: number): number[] => Array.from({ length: 2 ** width }, (_, index) => grayLevel(index, width));

function axes(parts: number, width: number): Constellation {
  return {
    parts,
    width,
    isAxis: true,
    points: levels(width).map((level) => [level, 0]),
    scale: Math.sqrt(3 / (parts * (4 ** width - 1))),
  };
}

function circle(width: number): Constellation {
  const angles = levels(width).map((level) => ((level + 1) * Math.PI) / 2 ** width);
  return {
    parts: 1,
    width,
    isAxis: false,
    points: angles.map((angle) => [Math.cos(angle), Math.sin(angle)]),
    scale: 1,
  };
}

export const CONSTELLATIONS: Record<ModulationSettings["modulation"], Constellation> = {
  bpsk: axes(1, 1),
  qpsk: axes(2, 1),
  "8psk": circle(3),
  pam4: axes(1, 2),
  "16qam": axes(2, 2),
  "64qam": axes(2, 3),
  "256qam": axes(2, 4),
};

export const bitsPerSymbol = ({ modulation = "bpsk" }: ModulationOptions = {}): number =>
  CONSTELLATIONS[modulation].parts * CONSTELLATIONS[modulation].width;

/** What the points are multiplied by where the noise has a deviation of 1. `esn0` is in dB. */
export const amplitudeAt = ({ scale }: Constellation, esn0: number): number => scale * Math.sqrt(2 * 10 ** (esn0 / 10));

/** Half the distance between the nearest points, before they are scaled. */
export const halfGapOf = ({ isAxis, points }: Constellation): number =>
  isAxis ? 1 : Math.sin(Math.PI / points.length);

export function checkSnr(esn0: number): void {
  if (!(esn0 >= LOWEST && esn0 <= HIGHEST))
    throw new InputError(`Es/N0 must lie between ${LOWEST} and ${HIGHEST} dB, but is ${esn0}.`);
}
