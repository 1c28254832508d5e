// A table of k, f1 and f2, such as LTE's (3GPP TS 36.212, table 5.1.3-3).
import { InputError } from "@polarweave/core";
import { countsUp, errorAt, integersOf, type Reading, type Table } from "@polarweave/core/internal";

const NAMES = [/^(k|ki|n|(block|frame)?(size|length))$/, /^f1$/, /^f2$/];

/** The columns of k, f1 and f2. The standard prints several such sets side by side. */
function columnsOf({ rows, heading }: Table, reading: Reading): number[][] {
  const width = rows[0].cells.length;
  const names = heading.map((name) => name.toLowerCase().replace(/[^a-z\d]/g, ""));
  // An index may have no name, as in a data frame.
  const hasIndex = width > 3 && rows.every(({ cells }, i) => Number(cells[0]) === Number(rows[0].cells[0]) + i);
  if (hasIndex && names.length === width - 1) names.unshift("");
  const [sizes, firsts, seconds] = NAMES.map((pattern) => [...names.keys()].filter((i) => pattern.test(names[i])));
  if (names.length === width && sizes.length > 0 && [firsts, seconds].every(({ length }) => length === sizes.length)) {
    reading.note("its heading names the columns of k, f1 and f2");
    return sizes.map((size, set) => [size, firsts[set], seconds[set]]);
  }
  if (width !== (hasIndex ? 4 : 3)) {
    throw errorAt(
      rows[0].line,
      `a row needs k, f1 and f2, after any running index, and this has ${width} number${width > 1 ? "s" : ""}. ` +
        "With other columns, head these three k, f1 and f2.",
    );
  }
  const startsWithIndex =
    (sizes[0] === 1 && /^(i|index)$/.test(names[0])) ||
    (rows.length > 2 && countsUp(rows.map(({ cells }) => cells[0])));
  if (width === 3 && startsWithIndex)
    throw new InputError("after its index it has only two columns of numbers, so one of k, f1 and f2 is missing.");
  if (firsts.length > 0 && seconds.length > 0 && (seconds[0] < firsts[0] || firsts[0] === 0 || sizes[0] > firsts[0]))
    throw new InputError("its heading has the columns in another order than k, f1, f2. Give them just those names.");
  reading.note(`its columns are taken for ${hasIndex ? "an index, " : ""}k, f1 and f2`);
  return [[width - 3, width - 2, width - 1]];
}

/** The f1 and f2 that the table gives for k. */
export function coefficientsFor(k: number, table: Table, reading: Reading): [f1: number, f2: number] {
  const [sets, width] = [columnsOf(table, reading), table.rows[0].cells.length];
  const entries = table.rows.flatMap(({ line, cells }) => {
    if (cells.length !== width)
      throw errorAt(line, `the row has ${cells.length} numbers, and line ${table.rows[0].line} has ${width}.`);
    return sets.map((columns) => {
      const [size, f1, f2] = integersOf({ line, cells: columns.map((column) => cells[column]) });
      if (Math.min(size, f1, f2) < 0) throw errorAt(line, "k, f1 and f2 cannot be negative.");
      return { line, size, f1, f2 };
    });
  });
  const [found, ...repeats] = entries.filter(({ size }) => size === k);
  if (!found) {
    const sizes = entries.map(({ size }) => size).sort((a, b) => a - b);
    const nearest = [sizes.findLast((size) => size < k) ?? [], sizes.find((size) => size > k) ?? []].flat();
    throw new InputError(
      `it has no row for k = ${k}. The nearest ${nearest.length > 1 ? "are" : "is"} ${nearest.join(" and ")}.`,
    );
  }
  const rival = repeats.find(({ f1, f2 }) => f1 !== found.f1 || f2 !== found.f2);
  if (rival) throw errorAt(rival.line, `k = ${k} has other coefficients in line ${found.line}.`);
  reading.note(`line ${found.line} gives f1=${found.f1} and f2=${found.f2} for k = ${k}`);
  return [found.f1, found.f2];
}
