// Tables of circulant shifts: AFF3CT's .qc, which has a header and may have a puncturing line, and bare ones.
import { countsUp, errorAt, integersOf, type NumberRow, within } from "@polarweave/core/internal";
import { checkSize, type ParityCheckMatrix } from "../matrix.js";

/** -1 is a zero block. A shift s puts the one of row r in column (r + s) mod lift. */
export function liftShifts(shifts: number[][], lift: number): ParityCheckMatrix {
  const blocks = shifts.reduce((sum, row) => sum + row.filter((shift) => shift >= 0).length, 0);
  checkSize(shifts[0].length * lift, shifts.length * lift, blocks * lift);
  const rows = shifts.flatMap((row) => {
    const used = [...row.keys()].filter((j) => row[j] >= 0);
    return Array.from({ length: lift }, (_, r) => used.map((j) => j * lift + ((r + row[j]) % lift)));
  });
  return { columns: shifts[0].length * lift, rows };
}

function entriesOf(row: NumberRow, width: number): number[] {
  if (row.cells.length === width) return integersOf(row);
  const cause = row.cells.length < width ? "the row is truncated: it" : "the row";
  throw errorAt(row.line, `${cause} has ${row.cells.length} entries, where ${width} are expected.`);
}

function readShifts(rows: NumberRow[], lift: number, width: number): ParityCheckMatrix {
  const shifts = rows.map((row) => {
    const entries = entriesOf(row, width);
    const stray = entries.find((shift) => shift < -1 || shift >= lift);
    if (stray === undefined) return entries;
    // Standards shrink a table in different ways, some modulo Z and some in proportion, so this is not guessed.
    throw errorAt(row.line, `the shift ${stray} is out of range, -1 to ${lift - 1}. Use the table for Z = ${lift}.`);
  });
  return liftShifts(shifts, lift);
}

export function readShiftTable(rows: NumberRow[], lift: number): ParityCheckMatrix {
  const [{ line, cells }] = rows;
  const edges = { row: cells, column: rows.map((row) => row.cells[0]) };
  for (const [name, values] of Object.entries(edges)) {
    if (values.length < 4 || !countsUp(values)) continue;
    const header = `${cells.length} ${rows.length} ${lift}`;
    throw errorAt(
      line,
      `the first ${name} counts up, so it may be labels or shifts. Remove it, or start the file with the line "${header}".`,
    );
  }
  return readShifts(rows, lift, cells.length);
}

export function readQc([header, ...body]: NumberRow[]): ParityCheckMatrix {
  const [width, height, lift] = integersOf(header);
  within(`line ${header.line}`, () => checkSize(width * lift, height * lift, 0));
  if (body.length < height) {
    throw errorAt(
      (body.at(-1) ?? header).line,
      `the file is truncated: it has ${body.length} of ${height} rows of shifts.`,
    );
  }
  if (body.length > height + 1)
    throw errorAt(body[height + 1].line, `the header promises only ${height} rows of shifts.`);
  const matrix = readShifts(body.slice(0, height), lift, width);
  if (body.length === height) return matrix;
  const isSent = entriesOf(body[height], width);
  if (isSent.some((flag) => flag !== 0 && flag !== 1)) {
    throw errorAt(
      body[height].line,
      `after ${height} rows of shifts comes the puncturing line, but this one is not binary.`,
    );
  }
  return {
    ...matrix,
    punctured: [...Array(matrix.columns).keys()].filter((column) => !isSent[Math.floor(column / lift)]),
  };
}
