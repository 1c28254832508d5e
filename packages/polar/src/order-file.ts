import { InputError } from "@polarweave/core";
import { countsUp, decodeText, errorAt, integersOf, type NumberRow, readNumberRows } from "@polarweave/core/internal";

const MAX_ORDER_BYTES = 8 * 2 ** 20;

/** AFF3CT's .pc files start with three lines: the length, a channel's name, and a noise level or "*". */
const PC_HEADER = /^[ \t"]{0,99}(\d[\d.,e+]{0,30})[\s,;"]{1,9999}(?:awgn|bec|bsc)[\s,;"]{1,9999}(?:\*|\d[\d.,e+-]*)/im;

interface Entry {
  value: number;
  line: number;
}

/** The indices in the file: all its numbers, or the index column of a table. */
function entriesOf(rows: NumberRow[], heading: string[]): Entry[] {
  const column = (c: number): Entry[] =>
    rows.map(({ line, cells }) => ({ line, value: integersOf({ line, cells: [cells[c]] })[0] }));
  const width = rows[0].cells.length;
  if ((rows.length > 1 || heading.length === width) && width > 1 && rows.every(({ cells }) => cells.length === width)) {
    const named = heading.length === width ? heading.findIndex((name) => name.toLowerCase() === "index") : -1;
    const counter = rows[0].cells.findIndex((_, c) => countsUp(rows.map(({ cells }) => Number(cells[c]))));
    if (named >= 0 && width === 2 && named === counter && heading.some((name) => /^rank$/i.test(name))) {
      const ranks = column(1 - named);
      return column(named)
        .map((entry, i) => ({ ...entry, rank: ranks[i].value }))
        .sort((a, b) => a.rank - b.rank);
    }
    if (named >= 0) return column(named);
    if (width === 2 && rows.length > 1 && counter >= 0) return column(1 - counter);
  }
  return rows.flatMap((row) => integersOf(row).map((value) => ({ value, line: row.line })));
}

function checkIndices(entries: Entry[], length: number): void {
  const seen = new Set<number>();
  const oneBased = entries.every(({ value }) => value >= 1 && value <= length);
  for (const { value, line } of entries) {
    if (value === length && oneBased) {
      throw errorAt(
        line,
        `the file looks 1-based: it holds ${length} and no 0. Indices start at 0 here, so subtract 1.`,
      );
    }
    if (value < 0 || value >= length) throw errorAt(line, `the index ${value} is out of range, 0 to ${length - 1}.`);
    if (seen.has(value)) throw errorAt(line, `the index ${value} appears twice.`);
    seen.add(value);
  }
}

/** How often setting a bit of an index lowers its reliability, which no channel does. */
function contradictions(reliability: number[]): number {
  let count = 0;
  reliability.forEach((value, index) => {
    for (let bit = 1; bit <= index; bit *= 2) if (index & bit && value < reliability[index - bit]) count++;
  });
  return count;
}

/** Puts a whole order least reliable first. The last index is always the most reliable, which tells the direction. */
function orient(order: number[]): number[] {
  const best = order.length - 1;
  if (order[0] !== best && order[best] !== best) {
    throw new InputError(`${best} is the most reliable index, so an order must start or end with it.`);
  }
  if (order.length > 4 && (countsUp(order) || countsUp(order.toReversed()))) {
    throw new InputError("its indices simply count up or down, which is no reliability order. Is a column missing?");
  }
  const rising = order[best] === best ? order : order.toReversed();
  const ranks = new Array<number>(order.length);
  rising.forEach((index, rank) => {
    ranks[index] = rank;
  });
  const asRanks = order[best] === best ? order : order.map((rank) => best - rank);
  if (contradictions(asRanks) < contradictions(ranks) / 2) {
    throw new InputError(
      'it seems to give the rank of each index. List indices by rank, or head two columns "index,rank".',
    );
  }
  return rising;
}

/**
 * Reads the `size` information positions of a code of length `n`, ascending, from a file's content: a reliability
 * order in either direction, for this or a greater length; the set itself; or a flag for each position.
 */
export function parseInformationSet(content: string | Uint8Array, { n, size }: { n: number; size: number }): number[] {
  const text = decodeText(content, MAX_ORDER_BYTES).replace(/#.*/g, "");
  const declared = Number.parseFloat(PC_HEADER.exec(text)?.[1] ?? "0");
  const { rows, heading } = readNumberRows(text.replace(PC_HEADER, (header) => header.replace(/[^\n]/g, "")));
  const isOrderLength = (count: number): boolean => count >= n && (count & (count - 1)) === 0;
  // A data frame may number its columns, on a line of its own above a list that is otherwise of the right length.
  const fits = (count: number): boolean => count === size || isOrderLength(count);
  const isNumbered =
    Number(rows[0].cells[0]) === 0 && countsUp(rows[0].cells) && fits(rows.length - 1) && !fits(rows.length);
  const entries = entriesOf(isNumbered ? rows.slice(1) : rows, heading);
  const values = entries.map(({ value }) => value);
  const { length } = values;
  if (declared && declared !== length) {
    const cause = length < declared ? "the file is truncated: it" : "the file";
    throw errorAt(entries[length - 1].line, `${cause} declares ${declared} indices and holds ${length}.`);
  }
  let set: number[];
  if (length === n && n > 2 && values.every((value) => value === 0 || value === 1)) {
    set = [...values.keys()].filter((index) => values[index] === values[n - 1]);
    if (set.length !== size) throw new InputError(`it marks ${set.length} positions, but the code needs ${size}.`);
  } else if (length === size && !declared) {
    checkIndices(entries, n);
    if (!values.includes(n - 1) && values.includes(0)) {
      throw new InputError(`it holds 0 but not ${n - 1}, so it looks like a frozen set. List the information set.`);
    }
    set = values;
  } else if (isOrderLength(length)) {
    checkIndices(entries, length);
    set = orient(values)
      .filter((index) => index < n)
      .slice(-size);
  } else {
    throw errorAt(
      entries[length - 1].line,
      `the file ends after ${length} indices. An information set for this code has ${size}, and an order has ${n} ` +
        "or a larger power of two. Is it truncated, or for another code?",
    );
  }
  return set.sort((a, b) => a - b);
}
