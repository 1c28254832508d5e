import { InputError } from "@polarweave/core";
import {
  checkOptions,
  decodeText,
  errorAt,
  MAX_CODE_LENGTH,
  Reading,
  readTable,
  type Table,
} from "@polarweave/core/internal";
import { z } from "zod";
import type { ParityCheckMatrix } from "../matrix.js";
import { readAddressTable } from "./address-table.js";
import { readAlist } from "./alist.js";
import { readBaseGraph } from "./base-graph.js";
import { readDense } from "./dense.js";
import { detectFormat, FORMATS, type MatrixFormat, startsWithSize } from "./detect.js";
import { liftBaseGraph } from "./lifting.js";
import { readRowLists, readTriplets } from "./lists.js";
import { BANNER, readMatrixMarket } from "./matrix-market.js";
import { orient } from "./orientation.js";
import { readQc, readShiftTable } from "./quasi-cyclic.js";

/** How to read a matrix file. Only the tables that leave the size open need any of these. */
export interface MatrixFileOptions {
  /** The circulant size Z of a table of shifts. */
  lift?: number;
  /** The length of the code of an address table, as in DVB-S2. */
  n?: number;
  /** For a base graph, as in 5G: the bits of the message, and those that are sent. */
  k?: number;
  sent?: number;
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
  n: z.int().min(1).optional().describe("the code's length, for an address table as in DVB-S2"),
  k: z.int().min(1).optional().describe("message bits, for a base graph as in 5G"),
  sent: z
    .int()
    .min(1)
    .max(MAX_CODE_LENGTH, `past the limit of ${MAX_CODE_LENGTH}`)
    .optional()
    .describe("bits that are sent, for a base graph"),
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
  addresses: "an address table",
  "base-graph": "a base graph",
};

const USUAL_NAMES = /^(H|H_?(b|base|qc|mat|matrix)|pcm|parity_?check(_?matrix)?|base_?(matrix|graph)|shifts)$/i;

function checkLift(format: MatrixFormat, lift: number | undefined, stated?: number): void {
  if (format === "shifts" && lift === undefined)
    throw new InputError("a table of shifts needs its circulant size, as lift=Z.");
  if (lift === undefined || lift === stated || ["shifts", "triplets", "base-graph"].includes(format)) return;
  throw new InputError(
    `lift is for a bare table of shifts, but this is ${NAMES[format]}${stated ? ` with Z = ${stated}` : ""}. Leave lift out.`,
  );
}

/** Refuses a size that the format does not take. */
function checkSizes(format: MatrixFormat, { n, k, sent, transpose }: MatrixFileOptions): void {
  if (n !== undefined && format !== "addresses")
    throw new InputError(
      `n is for an address table, but this is ${NAMES[format]}. ${format === "base-graph" ? "Give k and sent" : "Leave n out"}.`,
    );
  if ((k ?? sent) !== undefined && format !== "base-graph")
    throw new InputError(
      `k and sent are for a base graph, but this is ${NAMES[format]}. Give ${format === "addresses" ? "n, and " : ""}shorten or puncture for another length.`,
    );
  if (transpose && isStandard(format)) throw new InputError(`${NAMES[format]} cannot be transposed.`);
}

const isStandard = (format: MatrixFormat): boolean => format === "addresses" || format === "base-graph";

/** A table of a standard may be too small to show its format, and the size that is given then tells it. */
function formatOf(table: Table, { lift, n, k, sent }: MatrixFileOptions): MatrixFormat {
  const widths = table.rows.map(({ cells }) => cells.length);
  if ((k ?? sent) !== undefined && widths.filter((width) => width >= 8 && width <= 10).length > widths.length / 2)
    return "base-graph";
  const detected = detectFormat(table, lift);
  const hasAddresses = table.rows.every(
    ({ cells }) => cells.some((cell) => /[2-9]/.test(cell)) && cells.every((cell) => Number(cell) >= 0),
  );
  return n !== undefined && hasAddresses && ["dense", "qc"].includes(detected) ? "addresses" : detected;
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

function readAsStored(text: string, options: MatrixFileOptions, reading: Reading): [MatrixFormat, ParityCheckMatrix] {
  const { lift, format: asked, variable } = options;
  const banner = BANNER.exec(text);
  if (asked ? asked === "matrix-market" : banner) {
    checkLift("matrix-market", lift);
    checkSizes("matrix-market", options);
    if (!banner) throw new InputError('a Matrix Market file starts with "%%MatrixMarket".');
    return ["matrix-market", readMatrixMarket(text, banner, reading)];
  }
  const group = /^\d+$/.test(variable ?? "") && !/[[{]/.test(text) ? Number(variable) : undefined;
  const table = readTable(text, reading, {
    variable: group === undefined ? variable : undefined,
    usualNames: USUAL_NAMES,
  });
  if (table.name === "G") reading.warn("G usually names a generator matrix, but it is read as the parity checks");
  const format = asked ?? formatOf(table, options);
  checkSizes(format, options);
  checkLift(format, lift, format === "qc" ? Number(table.rows[0].cells[2]) : undefined);
  if (format === "triplets" || format === "rows") reading.correct(format);
  if (format === "addresses") return [format, readAddressTable(table.rows, options.n, asked !== undefined, reading)];
  if (format === "base-graph") return [format, liftBaseGraph(readBaseGraph(table.rows, reading), options, reading)];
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
  return isStandard(format) ? stored : orient(stored, options.transpose, reading);
}

/** Reads a parity-check matrix from the content of a file, and tells the format from that content. */
export function parseMatrix(content: string | Uint8Array, options: MatrixFileOptions = {}): ParityCheckMatrix {
  const { lift, n, k, sent, format, variable, transpose, onNotice } = options;
  const checked = checkOptions(
    { name: "parseMatrix", options: fileSchema },
    { lift, n, k, sent, format, variable, transpose },
  );
  const reading = new Reading();
  const matrix = readMatrix(content, checked, reading);
  for (const notice of reading.notices) onNotice?.(notice);
  return matrix;
}
