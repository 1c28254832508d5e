/** Numbers, or text: `start:step:stop` with the stop included, a comma list, or one number. */
export type Range = number | string | readonly number[];

/** The points of a curve. Give one of the three. */
export interface Sweep {
  /** Es/N0 in dB. */
  esn0?: Range;
  /** Eb/N0 in dB, where padding and CRC bits cost energy. */
  ebn0?: Range;
  /** The probability of a channel such as `bec` or `bsc`. */
  p?: Range;
}

export const SWEEP_AXES = ["esn0", "ebn0", "p"] as const;

/** Whether a link or a run names its points, and so is not searched for them. */
export const hasSweep = (sweep: Sweep): boolean => SWEEP_AXES.some((axis) => sweep[axis] !== undefined);
