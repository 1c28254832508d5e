// From a base graph to the code for k message bits and any length, as in 3GPP TS 38.212, 5.2.2, 5.3.2 and 5.4.2.1, at
// redundancy version 0 and with no bit interleaver.
import { InputError } from "@polarweave/core";
import type { Reading } from "@polarweave/core/internal";
import type { ParityCheckMatrix } from "../matrix.js";
import { largestCount, recovers } from "../trimming.js";
import type { BaseGraph } from "./base-graph.js";
import { liftShifts } from "./quasi-cyclic.js";

const LARGEST_LIFT = 384;
/** Set i holds its number times the powers of two. */
const SET_BASES = [2, 3, 5, 7, 9, 11, 13, 15];
const LIFTS = SET_BASES.flatMap((base, set) =>
  Array.from({ length: 8 }, (_, power) => ({ size: base * 2 ** power, set })),
)
  .filter(({ size }) => size <= LARGEST_LIFT)
  .sort((a, b) => a.size - b.size);
/** The first columns of the graph are never sent. */
const PUNCTURED_COLUMNS = 2;

export interface Lifting {
  k?: number;
  sent?: number;
  lift?: number;
}

/** Base graph 2 uses fewer of its ten columns for a short message. */
function columnsUsed(width: number, k: number): number {
  if (width !== 10) return width;
  return k > 640 ? 10 : k > 560 ? 9 : k > 192 ? 8 : 6;
}

function chooseLift(width: number, { k, lift }: Lifting): (typeof LIFTS)[number] {
  if (lift === undefined && k === undefined)
    throw new InputError(
      `a base graph, as in 5G, needs the message's length as k, up to ${width * LARGEST_LIFT}, and the code's as sent.`,
    );
  if (k !== undefined && k > width * (lift ?? LARGEST_LIFT)) {
    const other = width === 10 && lift === undefined ? ", or take base graph 1 for up to 8448" : "";
    throw new InputError(
      `k=${k} is beyond this base graph, which holds at most k=${width * (lift ?? LARGEST_LIFT)}. Lower k${other}.`,
    );
  }
  const chosen =
    LIFTS.find(({ size }) => (lift === undefined ? size * columnsUsed(width, Number(k)) >= Number(k) : size >= lift)) ??
    LIFTS[LIFTS.length - 1];
  if (lift === undefined || chosen.size === lift) return chosen;
  throw new InputError(`lift=${lift} is no lifting size of 5G. ${chosen.size} is, or leave lift out.`);
}

export function liftBaseGraph({ columns, rows }: BaseGraph, lifting: Lifting, reading: Reading): ParityCheckMatrix {
  const width = columns - rows.length;
  const { size, set } = chooseLift(width, lifting);
  const shifts = rows.map((row) =>
    Array.from({ length: columns }, (_, column) => (row.get(column)?.[set] ?? -1) % size),
  );
  const matrix = liftShifts(shifts, size);

  const [all, { k = width * size }] = [[...Array(matrix.columns).keys()], lifting];
  const isFiller = (column: number): boolean => column >= k && column < width * size;
  const [hidden, buffer] = [all.slice(0, PUNCTURED_COLUMNS * size), all.slice(PUNCTURED_COLUMNS * size)].map((part) =>
    part.filter((column) => !isFiller(column)),
  );
  const { sent = buffer.length } = lifting;
  const puncturedAt = (length: number): number[] => [...hidden, ...buffer.slice(length)];
  const fails = (length: number): boolean => !recovers(matrix, puncturedAt(length), (column) => column < k);
  if (fails(sent)) {
    const least = largestCount(buffer.length, fails) + 1;
    const advice =
      least > buffer.length ? "No length would do with this graph." : `The least that would do is sent=${least}.`;
    throw new InputError(`sent=${sent} leaves message bits that no check can recover, even without noise. ${advice}`);
  }
  reading.note(`it is lifted by ${size}, with the shifts of set ${set} and ${width * size - k} filler bits`);
  return {
    ...matrix,
    punctured: puncturedAt(sent),
    shortened: all.filter(isFiller),
    ...(sent > buffer.length && { sent }),
  };
}
