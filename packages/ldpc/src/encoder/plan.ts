import { InputError } from "@polarweave/core";
import { edgeCount, type ParityCheckMatrix } from "../matrix.js";
import { solveGap } from "./gap.js";
import { type Triangulation, triangulate } from "./triangulate.js";

/** A systematic encoder, as data. */
export interface EncoderPlan {
  /** Where the message goes, ascending. There are as many as columns less the rank. */
  messageColumns: number[];
  /** Equations that complete the word, in order: a target, a count, and that many positions to XOR. */
  program: Int32Array;
  /** Positions past the last column that the program uses as scratch space. */
  spare: number;
}

/** The dense part of the encoder grows with the square of the gap. */
const MAX_GAP = 4096;

/** Standards put the parity bits last, so those columns are tried alone first. They are kept if their gap is cheap. */
function chooseTriangulation(matrix: ParityCheckMatrix): Triangulation {
  const conventional = triangulate(matrix, matrix.columns - matrix.rows.length);
  const cheapGap = Math.min(MAX_GAP, 4 * Math.sqrt(edgeCount(matrix)));
  const chosen = conventional.gapRows.length <= cheapGap ? conventional : triangulate(matrix, 0);
  if (chosen.gapRows.length <= MAX_GAP) return chosen;
  throw new InputError(
    `the matrix is too dense to encode: ${chosen.gapRows.length} checks resist sparse elimination, past the limit of ${MAX_GAP}.`,
  );
}

/** Finds the rank and an encoder of any matrix, by sparse elimination. */
export function planEncoder(matrix: ParityCheckMatrix): EncoderPlan {
  const { columns, rows } = matrix;
  const triangulation = chooseTriangulation(matrix);
  const { pivots, gapRows } = triangulation;
  const gap = solveGap(matrix, triangulation);

  const program: number[] = [];
  const equate = (target: number, sources: readonly number[]): void => {
    program.push(target, sources.length);
    for (const source of sources) program.push(source);
  };
  const solvePivots = (): void => {
    for (const { row, column } of pivots.toReversed())
      equate(
        column,
        rows[row].filter((other) => other !== column),
      );
  };
  // A trial with the gap columns at zero shows which gap rows fail, and those tell the gap columns.
  if (gap.length > 0) {
    for (const { column } of gap) equate(column, []);
    solvePivots();
    for (const [i, row] of gapRows.entries()) equate(columns + i, rows[row]);
    for (const { column, syndromes } of gap)
      equate(
        column,
        syndromes.map((i) => columns + i),
      );
  }
  solvePivots();

  const parity = new Set([...pivots, ...gap].map(({ column }) => column));
  const messageColumns = [...Array(columns).keys()].filter((column) => !parity.has(column));
  return { messageColumns, program: Int32Array.from(program), spare: gapRows.length };
}
