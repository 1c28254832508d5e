// Tables of circulant shifts: AFF3CT's .qc, which has a header and may have a puncturing line, and bare ones.
import {
  DASH,
  errorAt,
  integersOf,
  type NumberRow,
  type Reading,
  within,
  withoutNumbering,
} from "@polarweave/core/internal";
import { checkSize, type ParityCheckMatrix } from "../matrix.js";
import { checkRow, chooseGroup } from "./rectangle.js";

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

export function checkShift(shift: number, lift: number, line: number): void {
  if (shift >= -1 && shift < lift) return;
  // Standards shrink a table in different ways, some modulo Z and some in proportion, so this is not guessed.
  throw errorAt(line, `the shift ${shift} is out of range, -1 to ${lift - 1}. Use the table for Z = ${lift}.`);
}

function readShifts(rows: NumberRow[], lift: number, width: number, reading: Reading): ParityCheckMatrix {
  if (rows.some(({ cells }) => cells.includes(DASH))) {
    reading.note("a dash is taken for a zero block");
    reading.correct("dashes");
  }
  const shifts = rows.map((row) => {
    checkRow(row, rows[0], width);
    const entries = integersOf({ ...row, cells: row.cells.map((cell) => (cell === DASH ? "-1" : cell)) });
    for (const shift of entries) checkShift(shift, lift, row.line);
    return entries;
  });
  return liftShifts(shifts, lift);
}

/** `isBare` says that the user has vouched for every cell. */
export function readShiftTable(
  table: NumberRow[],
  lift: number,
  reading: Reading,
  { group, isBare }: { group?: number; isBare: boolean },
): ParityCheckMatrix {
  const refuseDoubt = (edge: string, run: string[]): boolean => {
    if (isBare || run.length < 4) return false;
    throw errorAt(
      table[0].line,
      `the first ${edge} counts up, so it may be labels or shifts. Remove it, or give format=shifts to keep it.`,
    );
  };
  const rows = chooseGroup(withoutNumbering(table, refuseDoubt, reading), Infinity, group, reading);
  return readShifts(rows, lift, rows[0].cells.length, reading);
}

export function readQc([header, ...body]: NumberRow[], reading: Reading): ParityCheckMatrix {
  if (header.cells.length !== 3)
    throw errorAt(header.line, "a .qc file starts with its block columns, its block rows and Z.");
  const [width, height, lift] = integersOf(header);
  within(`line ${header.line}`, () => checkSize(width * lift, height * lift, 0));
  if (lift < 1) throw errorAt(header.line, `Z cannot be ${lift}.`);
  if (body.length < height) {
    throw errorAt(
      (body.at(-1) ?? header).line,
      `the file is truncated: it has ${body.length} of ${height} rows of shifts.`,
    );
  }
  if (body.length > height + 1)
    throw errorAt(body[height + 1].line, `the header promises only ${height} rows of shifts.`);
  const matrix = readShifts(body.slice(0, height), lift, width, reading);
  if (body.length === height) return matrix;
  checkRow(body[height], body[height], width);
  const isSent = integersOf(body[height]);
  if (isSent.some((flag) => flag !== 0 && flag !== 1)) {
    throw errorAt(
      body[height].line,
      `after ${height} rows of shifts comes the puncturing line, but this one is not binary.`,
    );
  }
  reading.note(`line ${body[height].line} says which block columns are sent`);
  return {
    ...matrix,
    punctured: [...Array(matrix.columns).keys()].filter((column) => !isSent[Math.floor(column / lift)]),
  };
}
