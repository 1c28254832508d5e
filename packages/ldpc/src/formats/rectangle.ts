// What dense matrices and tables of shifts share: rows of one length, and no header that says how many.
import { InputError } from "@polarweave/core";
import { errorAt, type NumberRow, type Reading } from "@polarweave/core/internal";

/** Refuses a row that is not as long as `width`, or whose cells are not under those of the first. */
export function checkRow(row: NumberRow, first: NumberRow, width: number = first.cells.length): void {
  const { line, cells, holes } = row;
  if (cells.length !== width) {
    const cause = cells.length < width ? "the row is truncated: it" : "the row";
    throw errorAt(line, `${cause} has ${cells.length} entries, where ${width} are expected.`);
  }
  if (holes !== first.holes) {
    throw errorAt(
      line,
      `its empty cells are not where those of line ${first.line} are. Write every zero out, and a zero block as -1.`,
    );
  }
}

/** The runs of rows that blank lines or comments part, if each has several. */
function groupsOf(rows: NumberRow[]): NumberRow[][] {
  const steps = rows.slice(1).map(({ line }, i) => line - rows[i].line);
  const usual = steps.reduce((least, step) => Math.min(least, step), Infinity);
  const starts = [...rows.keys()].filter((i) => i === 0 || steps[i - 1] > Math.max(1, usual));
  const groups = starts.map((start, i) => rows.slice(start, starts[i + 1]));
  return groups.every((group) => group.length > 1) ? groups : [rows];
}

/** Groups of rows are usually the block rows of one matrix, but two that together leave no message are H and G. */
export function chooseGroup(
  rows: NumberRow[],
  width: number,
  choice: number | undefined,
  reading: Reading,
): NumberRow[] {
  const groups = groupsOf(rows);
  if (choice !== undefined) {
    const group = groups[choice - 1];
    if (!group) throw new InputError(`it has no matrix number ${choice}: it has ${groups.length}, counted from 1.`);
    reading.note(`of its ${groups.length} matrices, the one from line ${group[0].line} is read`);
    return group;
  }
  if (groups.length === 2 && rows.length >= width) {
    throw errorAt(groups[1][0].line, "a second matrix seems to start here. Choose one with variable=1 or variable=2.");
  }
  if (groups.length > 1) {
    reading.warn(
      `its rows come in ${groups.length} groups, which are read as one matrix (variable=1 reads the first alone)`,
    );
  }
  return rows;
}
