import { InputError } from "@polarweave/core";
import type { Reading } from "@polarweave/core/internal";
import { planEncoder } from "../encoder/plan.js";
import { type ParityCheckMatrix, transpose } from "../matrix.js";

/** A transposed matrix leaves only its dependent checks as message bits, and real codes have fewer than this share. */
const DEPENDENT_SHARE = 1 / 4;

/**
 * Some programs store a matrix with its rows for its columns. Such a matrix is taller than it is wide, but so is one
 * with many redundant checks. What tells them apart is that the first leaves next to no message.
 */
export function orient(matrix: ParityCheckMatrix, asked: boolean | undefined, reading: Reading): ParityCheckMatrix {
  const { columns, rows, punctured } = matrix;
  if (!(asked ?? (rows.length > columns && !punctured))) return matrix;
  if (punctured) throw new InputError("a matrix with punctured columns cannot be transposed. Leave transpose out.");
  const turned = { columns: rows.length, rows: transpose(rows, columns) };
  if (asked) {
    reading.note("it is transposed, as asked");
    return turned;
  }
  const rank = turned.columns - planEncoder(turned).messageColumns.length;
  const shape = `it has ${rows.length} rows and only ${columns} columns`;
  if (columns - rank > DEPENDENT_SHARE * columns) {
    reading.warn(`${shape}, and is read as it stands, with redundant checks (transpose=true turns it)`);
    return matrix;
  }
  reading.warn(
    `${shape}, which leaves k = ${columns - rank}, so it is taken to be stored transposed (transpose=false keeps it)`,
  );
  reading.correct("transposed");
  return turned;
}
