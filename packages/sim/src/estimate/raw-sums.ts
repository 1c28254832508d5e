import type { Sums } from "../schedule/sums.js";

/** The entries of the sum `raw`. Each batch counts as often as its weight, except in `SEEN`. Errors include half the erasures. */
export const [BITS, ERRORS, ERASURES, SEEN] = [0, 1, 2, 3];

/** Rounding gives a soft channel a stray LLR of 0 now and then, so fewer erasures than this for each error mean nothing. */
const STRAY_ERASURES = 0.05;

/** Whether the channel was seen to erase bits. */
export const hasErasures = ({ raw }: Sums = {}): boolean =>
  Array.isArray(raw) && raw[ERASURES] > STRAY_ERASURES * raw[ERRORS];
