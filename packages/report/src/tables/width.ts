// Tables that keep within the width of a terminal.
import { wrap } from "../plots/style.js";
import { columns, plain } from "../text.js";

export const WIDTH = 120;
/** A longer label would leave too little room for figures. */
const LONGEST_LABEL = 56;
/** Room is kept for a remark such as "predicted". */
const SHORT_REMARK = 9;

/** A column: the lines of its heading, and then a cell for each row. */
export type Column = readonly string[];

const widthOf = (table: readonly Column[]): number =>
  table.reduce((sum, cells) => sum + 2 + cells.reduce((most, cell) => Math.max(most, plain(cell).length), 0), 0);

export const fits = (table: readonly Column[]): boolean => widthOf(table) <= WIDTH;

export const columnOf = <Row>(heading: string | string[], rows: readonly Row[], cell: (row: Row) => string): Column => [
  ...[heading].flat(),
  ...rows.map(cell),
];

/** A column that is left out unless some row has a cell in it. */
export function ifAny<Row>(heading: string | string[], rows: readonly Row[], cell: (row: Row) => string): Column[] {
  return rows.some(cell) ? [columnOf(heading, rows, cell)] : [];
}

export const linesOf = (table: readonly Column[], leftColumns = 0): string[] =>
  columns(
    table[0].map((_, row) => table.map((cells) => cells[row])),
    leftColumns,
  );

export const wrapped = (text: string, indent = "  "): string[] =>
  wrap(text, WIDTH - indent.length).map((line) => indent + line);

/** As few tables as will hold the groups of columns, each starting with the `keys`. No group is divided. The first table leaves a `margin`. */
export function divided(keys: readonly Column[], groups: readonly (readonly Column[])[], margin = 0): Column[][] {
  const tables = [[...keys]];
  for (const group of groups.filter(({ length }) => length > 0)) {
    const last = tables[tables.length - 1];
    const room = WIDTH - (tables.length === 1 ? margin : 0);
    if (last.length === keys.length || widthOf([...last, ...group]) <= room) last.push(...group);
    else tables.push([...keys, ...group]);
  }
  return tables;
}

/**
 * A row for each link, in as many tables as it takes. `keys` end with the labels, and `remarks` end the rows of the
 * first table. A label or a remark for which there is no room gets a line of its own.
 */
export function linkTables(
  keys: Column[],
  groups: readonly (readonly Column[])[],
  remarks: readonly string[],
): string[] {
  const labels = keys[keys.length - 1];
  const isLong = (label: string): boolean => plain(label).length > LONGEST_LABEL;
  const short = keys.with(
    -1,
    labels.map((label) => (isLong(label) ? "" : label)),
  );
  const margin = Math.max(0, ...remarks.map(({ length }) => (length > 0 && length <= SHORT_REMARK ? length + 2 : 0)));
  return divided(short, groups, margin).flatMap((table, number) => [
    ...(number > 0 ? [""] : []),
    ...linesOf(table, keys.length).flatMap((line, row) => {
      const above = isLong(labels[row]) ? wrapped(labels[row]) : [];
      const remark = number === 0 && remarks[row - 1];
      if (!remark) return [...above, line];
      const start = table[table.length - 1][row] ? line.padEnd(widthOf(table)) : line;
      return [
        ...above,
        ...(start.length + 2 + remark.length <= WIDTH ? [`${start}  ${remark}`] : [line, ...wrapped(remark, "    ")]),
      ];
    }),
  ]);
}
