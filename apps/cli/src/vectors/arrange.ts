// Finds the frames among lines that are not one frame each: a column, frames in columns, or wrapped lines.
import { errorAt, type Reading } from "@polarweave/core/internal";

/** A line or a frame, with an item for each bit, LLR or hexadecimal digit. */
export interface Row<Item> {
  line: number;
  items: ArrayLike<Item>;
}

export interface Form {
  /** Whether the file is one list in brackets, whose line breaks mean nothing. */
  isList?: boolean;
  /** Whether a heading names each column. */
  hasNames?: boolean;
  /** Whether it has runs of bits with nothing between them, which are no columns. */
  isPacked?: boolean;
}

/** Nobody wraps lines at fewer entries than this. */
const NARROWEST_WRAP = 8;

const isRectangle = (rows: readonly Row<unknown>[]): boolean =>
  rows.every(({ items }) => items.length === rows[0].items.length);

/** The items in runs of `size`, and whether each run starts a line. */
function cut<Item>(rows: readonly Row<Item>[], size: number): { runs: Row<Item>[]; startLines: boolean } {
  const runs: { line: number; items: Item[] }[] = [];
  let [count, startLines] = [0, true];
  for (const { line, items } of rows) {
    for (const [i, item] of Array.from(items).entries()) {
      if (count++ % size === 0) {
        runs.push({ line, items: [] });
        startLines &&= i === 0;
      }
      runs[runs.length - 1].items.push(item);
    }
  }
  return { runs, startLines };
}

/** Wrapped lines, joined to one of the sizes. Lines that are merely frames of another length give undefined. */
export function unwrapped<Item>(
  rows: readonly Row<Item>[],
  sizes: readonly number[],
  { isList }: Form,
  reading: Reading,
): Row<Item>[] | undefined {
  const widths = rows.map(({ items }) => items.length);
  const total = widths.reduce((sum, width) => sum + width, 0);
  if (!isList && widths.some((width) => sizes.includes(width))) return undefined;
  const isFilled = rows.length > 2 && isRectangle(rows.slice(0, -1)) && widths[widths.length - 1] < widths[0];
  const cuts = sizes.filter((size) => total % size === 0).map((size) => cut(rows, size));
  const found = cuts.find(({ startLines }) => startLines) ?? (isList || isFilled ? cuts[0] : undefined);
  if (!found) return undefined;
  const { runs } = found;
  reading.warn(
    `its lines are joined, and read as ${runs.length === 1 ? "one run" : `${runs.length} runs`} of ${runs[0].items.length}`,
  );
  return runs;
}

/** The columns of a table that is as tall as one of the sizes, or undefined if they are not its frames. */
export function columnsOf<Item>(
  rows: readonly Row<Item>[],
  sizes: readonly number[],
  { isList, hasNames, isPacked }: Form,
  reading: Reading,
): Row<Item>[] | undefined {
  if (isList || isPacked || !sizes.includes(rows.length) || !isRectangle(rows)) return undefined;
  const [{ line, items }] = rows;
  if (!hasNames && rows.length % items.length === 0) {
    // Blank lines after every frame's worth of lines show wrapping.
    const height = rows.length / items.length;
    if (height > 1 && rows.every((row, i) => i === 0 || row.line > rows[i - 1].line + 1 === (i % height === 0)))
      return undefined;
    if (items.length >= NARROWEST_WRAP) {
      throw errorAt(
        line,
        `its ${rows.length} lines of ${items.length} may be frames in columns, or frames on wrapped lines. ` +
          "Put a name above each column, or a blank line between frames.",
      );
    }
  }
  reading.warn(`each of its ${items.length} columns is read from top to bottom, as a run of ${rows.length}`);
  return Array.from(items, (_, column) => ({ line, items: rows.map((row) => row.items[column]) }));
}
