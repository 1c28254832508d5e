import { type Code, defineCode, InputError, type PrepareContext } from "@polarweave/core";
import {
  CORRECTIONS,
  checkOptions,
  codeFromBatch,
  FORMED_LLRS,
  type ReadingRecord,
  readOwnFile,
} from "@polarweave/core/internal";
import { z } from "zod";
import { bindLdpc, bindSoftLdpc } from "./codec.js";
import { type EncoderPlan, planEncoder } from "./encoder/plan.js";
import { fileSchema, readMatrix } from "./formats/read.js";
import { girthOf } from "./girth.js";
import { checkMatrix, edgeCount, type ParityCheckMatrix, transpose } from "./matrix.js";
import { type DecoderOptions, type DecoderSettings, decoderSchema } from "./options.js";

/** An LDPC code with a systematic encoder. `n` counts the columns that are sent, and `k` is columns less the rank. */
export interface LdpcCode extends Code {
  readonly matrix: ParityCheckMatrix;
  /** The columns that carry the message, ascending. */
  readonly messageColumns: readonly number[];
}

export interface Prepared {
  matrix: ParityCheckMatrix;
  plan: EncoderPlan;
  reading?: ReadingRecord;
}

export function prepareMatrix(matrix: ParityCheckMatrix): Prepared {
  if (edgeCount(matrix) === 0) throw new InputError("the matrix has no ones, so it checks nothing.");
  const plan = planEncoder(matrix);
  const [n, k] = [matrix.columns - (matrix.punctured?.length ?? 0), plan.messageColumns.length];
  if (k === 0) {
    const hint =
      matrix.rows.length > matrix.columns
        ? " It has more rows than columns: is it transposed? Give transpose=true."
        : "";
    throw new InputError(`the matrix has full column rank, so it leaves no message bits.${hint}`);
  }
  if (k > n) throw new InputError(`puncturing leaves ${n} bits to carry a message of ${k}.`);
  return { matrix, plan };
}

/** How many of the lists have each length. */
function degreesOf(lists: readonly (readonly number[])[]): Record<number, number> {
  const counts: Record<number, number> = {};
  for (const { length } of lists) counts[length] = (counts[length] ?? 0) + 1;
  return counts;
}

export function assemble(settings: DecoderSettings, { matrix, plan, reading }: Prepared): LdpcCode {
  const { columns, rows } = matrix;
  const { messageColumns } = plan;
  const punctured = new Set(matrix.punctured);
  const sentColumns = [...Array(columns).keys()].filter((column) => !punctured.has(column));
  const positionOf = new Map(sentColumns.map((column, position) => [column, position]));
  const messagePositions = messageColumns.map((column) => positionOf.get(column) ?? -1);
  const facts = {
    n: sentColumns.length,
    k: messageColumns.length,
    matrix,
    messageColumns,
    softOutput: true,
    verifies: true,
    acceptsKnown: !messagePositions.includes(-1),
    [CORRECTIONS]: { always: reading?.corrections, soft: [FORMED_LLRS] },
    describe: () => ({
      columns,
      checks: rows.length,
      rank: columns - messageColumns.length,
      edges: edgeCount(matrix),
      girth: girthOf(matrix),
      columnDegrees: degreesOf(transpose(rows, columns)),
      checkDegrees: degreesOf(rows),
      ...(reading && { reading: reading.steps }),
    }),
  };
  const code = { matrix, plan, sentColumns, messagePositions };
  return codeFromBatch(
    facts,
    (arena) => bindLdpc(arena, code, settings),
    (arena) => bindSoftLdpc(arena, code),
  );
}

export function warnOfIdleOptions({ rule, scale, offset }: DecoderSettings, context: PrepareContext): void {
  if (rule === "spa" && (scale !== 1 || offset !== 0))
    context.warn("scale and offset have no effect without rule=minsum.");
}

export const ldpc = defineCode<DecoderSettings & z.output<typeof fileSchema> & { file: string }, Prepared>({
  name: "ldpc",
  summary: "An LDPC code from a matrix file: alist, .qc, shift table, Matrix Market, dense or lists",
  revision: 1,
  options: z.object({
    file: z.string().describe("the parity-check matrix; its format is told from its content"),
    ...fileSchema.shape,
    ...decoderSchema.shape,
  }),
  prepare(settings, context): Prepared {
    warnOfIdleOptions(settings, context);
    return readOwnFile(settings.file, context, (content, reading) =>
      prepareMatrix(readMatrix(content, settings, reading)),
    );
  },
  create: assemble,
});

/**
 * Builds the LDPC code of a parity-check matrix, with its encoder and decoder.
 *
 * @example
 * const code = createLdpc(parseMatrix(alistText), { rule: "minsum", schedule: "layered", scale: 0.75 });
 */
export function createLdpc(matrix: ParityCheckMatrix, options: DecoderOptions = {}): LdpcCode {
  checkMatrix(matrix);
  return assemble(checkOptions({ name: "The LDPC decoder", options: decoderSchema }, options), prepareMatrix(matrix));
}
