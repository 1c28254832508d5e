// The indices in a file, in the order that it gives them.
import {
  countsUp,
  type Entry,
  entriesIn,
  errorAt,
  type NumberRow,
  type Reading,
  readTable,
  withoutNumbering,
} from "@polarweave/core/internal";

/** AFF3CT's .pc files start with three lines: the length, a channel's name, and a noise level or "*". */
const PC_HEADER = /^[ \t"]{0,99}(\d[\d.,e+]{0,30})[\s,;"]{1,9999}(?:awgn|bec|bsc)[\s,;"]{1,9999}(?:\*|\d[\d.,e+-]*)/im;
const USUAL_NAMES =
  /^(A|Q|order|sequence|reliability(_?(order|sequence))?|info(rmation)?(_?(set|bits|pos(itions)?|ind(ices)?))?)$/i;

/**
 * 3GPP TS 38.212 prints several pairs of a rank and an index in each row. No plain list has a number twice, so such a
 * table shows however its lines were broken.
 */
function inPairs(entries: Entry[]): Entry[] | undefined {
  if (entries.length < 8 || entries.length % 2 !== 0) return undefined;
  const pairs = entries.flatMap((rank, i) => (i % 2 === 0 ? [[rank, entries[i + 1]]] : []));
  const ranks = new Set(pairs.map(([rank]) => rank.value));
  if (ranks.size < pairs.length || !pairs.some(([, index]) => ranks.has(index.value))) return undefined;
  pairs.sort(([a], [b]) => a.value - b.value);
  const gap = pairs.findIndex(([rank], i) => rank.value !== Math.min(1, pairs[0][0].value) + i);
  if (gap < 0) return pairs.map(([, index]) => index);
  // A plain list with one slip has a single repeat, and is better told of that.
  if (pairs.filter(([, index]) => ranks.has(index.value)).length < Math.max(2, pairs.length / 8)) return undefined;
  throw errorAt(
    pairs[gap][0].line,
    `its pairs of rank and index have no rank ${pairs[gap][0].value - 1}. Is a row missing?`,
  );
}

/** All the numbers of a table, or its column of indices. `fits` tells whether a count of them could be right. */
function indicesOf(table: NumberRow[], heading: string[], fits: (count: number) => boolean, reading: Reading): Entry[] {
  const width = table[table.length - 1].cells.length;
  const isRectangle = (rows: NumberRow[]): boolean => rows.every(({ cells }) => cells.length === width);
  const column = (rows: NumberRow[], c: number): Entry[] =>
    rows.flatMap(({ line, cells }) => entriesIn({ line, cells: [cells[c]] }));
  const named = (name: string): number =>
    heading.length === width && isRectangle(table) ? heading.findIndex((cell) => cell.toLowerCase() === name) : -1;

  if (width > 1 && named("index") >= 0) {
    const indices = column(table, named("index"));
    const isRanked = named("rank") >= 0;
    reading.note(`its column "index" is read${isRanked ? ', in the order of its column "rank"' : ", and no other"}`);
    if (!isRanked) return indices;
    const ranks = column(table, named("rank")).map(({ value }) => value);
    const steps = new Set(ranks.slice(1).map((rank, i) => Math.sign(rank - ranks[i])));
    if (steps.size > 1 && (width > 2 || !countsUp(indices.map(({ value }) => value))))
      reading.correct("sorted by rank");
    return [...indices.keys()].sort((a, b) => ranks[a] - ranks[b]).map((i) => indices[i]);
  }
  const paired = width === 2 && isRectangle(table) ? undefined : inPairs(table.flatMap(entriesIn));
  if (paired) {
    reading.note("it holds pairs of a rank and an index");
    return paired;
  }
  const rows = withoutNumbering(
    table,
    // A data frame numbers its columns from 0, above a list that is otherwise of the right length.
    (edge, run, rest) =>
      edge === "row"
        ? Number(run[0]) === 0 && fits(rest.length) && !fits(rest.length + 1)
        : run.length > 1 && rest.every(({ cells }) => cells.length === 1),
    reading,
  );
  if (
    rows.length < 2 ||
    rows[0].cells.length !== 2 ||
    !isRectangle(rows) ||
    !countsUp(rows.map(({ cells }) => cells[1]))
  ) {
    return rows.flatMap(entriesIn);
  }
  reading.note("its second column counts up, and is taken for ranks");
  return column(rows, 0);
}

/** `isPc` says that the file has AFF3CT's header, and so is an order. */
export function readEntries(
  text: string,
  variable: string | undefined,
  fits: (count: number) => boolean,
  reading: Reading,
): { entries: Entry[]; isPc: boolean } {
  const bare = text.replace(/#.*/g, "");
  const header = PC_HEADER.exec(bare);
  const body = header ? bare.replace(PC_HEADER, (lines) => lines.replace(/[^\n]/g, "")) : text;
  const { rows, heading } = readTable(body, reading, { variable, usualNames: USUAL_NAMES });
  const entries = indicesOf(rows, heading, fits, reading);
  const declared = header ? Number.parseFloat(header[1]) : entries.length;
  if (declared !== entries.length) {
    const cause = entries.length < declared ? "the file is truncated: it" : "the file";
    throw errorAt(
      entries[entries.length - 1].line,
      `${cause} declares ${declared} indices and holds ${entries.length}.`,
    );
  }
  if (header) reading.note("it has the header of a .pc file");
  return { entries, isPc: header !== null };
}
