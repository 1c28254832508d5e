import { InputError } from "@polarweave/core";
import { checkOptions, decodeText, errorAt, Reading, readTable, type Table } from "@polarweave/core/internal";
import { z } from "zod";
import type { ParityCheckMatrix } from "../matrix.js";
import { readAlist } from "./alist.js";
import { readDense } from "./dense.js";
import { detectFormat, FORMATS, type MatrixFormat, startsWithSize } from "./detect.js";
import { readRowLists, readTriplets } from "./lists.js";
import { BANNER, readMatrixMarket } from "./matrix-market.js";
import { orient } from "./orientation.js";
import { readQc, readShiftTable } from "./quasi-cyclic.js";

/** How to read a matrix file. Only a bare table of shifts needs any of these. */
export interface MatrixFileOptions {
  /** The circulant size Z of a table of shifts. */
  lift?: number;
  /** Overrules the format that the content suggests. */
  format?: MatrixFormat;
  /** In a file of several tables, the name of the matrix, or its number from 1 if it has none. */
  variable?: string;
  /** Whether the file has the rows for the columns. By default that is told from its shape and rank. */
  transpose?: boolean;
  /** Called with each judgement that the reading rests on. */
  onNotice?(message: string): void;
}

export const fileSchema = z.object({
  lift: z.int().min(1).optional().describe("the circulant size Z of a bare shift table"),
  format: z.enum(FORMATS).optional().describe("overrules the format that the content suggests"),
  variable: z.coerce.string().optional().describe("the matrix's name or number, in a file of several"),
  transpose: z.boolean().optional().describe("whether the file has rows for columns; by default told from its shape"),
});

const NAMES: Record<MatrixFormat, string> = {
  alist: "an alist",
  qc: "a .qc file",
  shifts: "a table of shifts",
  "matrix-market": "a Matrix Market file",
  dense: "a dense matrix",
  triplets: "a list of entries",
  rows: "a list of the columns of each row",
};

const USUAL_NAMES = /^(H|H_?(b|base|qc|mat|matrix)|pcm|parity_?check(_?matrix)?|base_?(matrix|graph)|shifts)$/i;

function checkLift(format: MatrixFormat, lift: number | undefined, stated?: number): void {
  if (format === "shifts" && lift === undefined)
    throw new InputError("a table of shifts needs its circulant size, as lift=Z.");
  if (lift === undefined || lift === stated || format === "shifts" || format === "triplets") return;
  throw new InputError(
    `lift is for a bare table of shifts, but this is ${NAMES[format]}${stated ? ` with Z = ${stated}` : ""}. Leave lift out.`,
  );
}

/** The rows of a dense matrix or a table of shifts, checked against any size that the file states. */
function bodyOf({ rows, size }: Table, reading: Reading): Table["rows"] {
  if (size && rows.length !== size[0]) {
    throw errorAt(
      rows[rows.length - 1].line,
      `the matrix is truncated or damaged: it has ${rows.length} of ${size[0]} rows.`,
    );
  }
  if (!startsWithSize(rows)) return rows;
  reading.note(`line ${rows[0].line} is taken for its size`);
  return rows.slice(1);
}

function readAsStored(
  text: string,
  { lift, format: asked, variable }: MatrixFileOptions,
  reading: Reading,
): [MatrixFormat, ParityCheckMatrix] {
  const banner = BANNER.exec(text);
  if (asked ? asked === "matrix-market" : banner) {
    checkLift("matrix-market", lift);
    if (!banner) throw new InputError('a Matrix Market file starts with "%%MatrixMarket".');
    return ["matrix-market", readMatrixMarket(text, banner, reading)];
  }
  const group = /^\d+$/.test(variable ?? "") && !/[[{]/.test(text) ? Number(variable) : undefined;
  const table = readTable(text, reading, {
    variable: group === undefined ? variable : undefined,
    usualNames: USUAL_NAMES,
  });
  if (table.name === "G") reading.warn("G usually names a generator matrix, but it is read as the parity checks");
  const format = asked ?? detectFormat(table, lift);
  checkLift(format, lift, format === "qc" ? Number(table.rows[0].cells[2]) : undefined);
  if (format === "triplets" || format === "rows") reading.correct(format);
  if (format === "alist") return [format, readAlist(table.rows)];
  if (format === "qc") return [format, readQc(table.rows, reading)];
  if (format === "triplets") return [format, readTriplets(table, reading, lift)];
  if (format === "rows") return [format, readRowLists(table, reading)];
  const rows = bodyOf(table, reading);
  if (lift === undefined) return [format, readDense(rows, reading, group)];
  return [format, readShiftTable(rows, lift, reading, { group, isBare: asked !== undefined })];
}

export function readMatrix(
  content: string | Uint8Array,
  options: MatrixFileOptions,
  reading: Reading,
): ParityCheckMatrix {
  const [format, stored] = readAsStored(decodeText(content), options, reading);
  reading.steps.unshift(`it is ${NAMES[format]}, of ${stored.rows.length} rows and ${stored.columns} columns`);
  return orient(stored, options.transpose, reading);
}

/** Reads a parity-check matrix from the content of a file, and tells the format from that content. */
export function parseMatrix(content: string | Uint8Array, options: MatrixFileOptions = {}): ParityCheckMatrix {
  const { lift, format, variable, transpose, onNotice } = options;
  const checked = checkOptions({ name: "parseMatrix", options: fileSchema }, { lift, format, variable, transpose });
  const reading = new Reading();
  const matrix = readMatrix(content, checked, reading);
  for (const notice of reading.notices) onNotice?.(notice);
  return matrix;
}
