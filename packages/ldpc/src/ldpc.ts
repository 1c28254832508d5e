import { type Code, defineCode, InputError, type PrepareContext } from "@polarweave/core";
import {
  CORRECTIONS,
  checkOptions,
  codeFromBatch,
  FORMED_LLRS,
  fixedPointOf,
  IGNORED_BY_SOFT_STEP,
  ignoredOptions,
  matchCodec,
  matchSoftDecoder,
  type ReadingRecord,
  readOwnFile,
} from "@polarweave/core/internal";
import { z } from "zod";
import { bindLdpc, bindSoftLdpc } from "./codec.js";
import { type EncoderPlan, planEncoder } from "./encoder/plan.js";
import { fileSchema, readMatrix } from "./formats/read.js";
import { girthOf } from "./girth.js";
import { checkMatrix, edgeCount, type ParityCheckMatrix, transpose } from "./matrix.js";
import {
  codeSchema,
  type DecoderOptions,
  type DecoderSettings,
  type TrimOptions,
  type TrimSettings,
} from "./options.js";
import { trim } from "./trimming.js";

/** An LDPC code with a systematic encoder. `n` counts the bits that are sent, and `k` the message bits that are not shortened. */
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

export function prepareMatrix(mother: ParityCheckMatrix, trimming: TrimSettings): Prepared {
  if (edgeCount(mother) === 0) throw new InputError("the matrix has no ones, so it checks nothing.");
  const whole = planEncoder(mother);
  if (whole.messageColumns.length === 0) {
    const hint =
      mother.rows.length > mother.columns
        ? " It has more rows than columns: is it transposed? Give transpose=true."
        : "";
    throw new InputError(`the matrix has full column rank, so it leaves no message bits.${hint}`);
  }
  const matrix = trim(mother, whole.messageColumns, trimming);
  // The encoder is never given the shortened bits, so they stay 0.
  const zeros = new Set(matrix.shortened);
  const plan = { ...whole, messageColumns: whole.messageColumns.filter((column) => !zeros.has(column)) };
  const [n, k] = [matrix.columns - (matrix.punctured?.length ?? 0) - zeros.size, plan.messageColumns.length];
  if (k + zeros.size !== whole.messageColumns.length || k === 0)
    throw new InputError("the shortened columns must be some of the message's. Is the matrix damaged?");
  if (k > n) throw new InputError(`puncturing leaves ${n} bits to carry a message of ${k}.`);
  if ((matrix.sent ?? n) < n) throw new InputError(`sent is ${matrix.sent}, but ${n} columns are not punctured.`);
  return { matrix, plan };
}

/** How many of the lists have each length. */
function degreesOf(lists: readonly (readonly number[])[]): Record<number, number> {
  const counts: Record<number, number> = {};
  for (const { length } of lists) counts[length] = (counts[length] ?? 0) + 1;
  return counts;
}

export function assemble(settings: DecoderSettings, { matrix, plan, reading }: Prepared): LdpcCode {
  if (fixedPointOf(settings) && settings.rule !== "minsum") throw new InputError("bits needs rule=minsum.");
  const { columns, rows } = matrix;
  const { messageColumns } = plan;
  const { punctured = [], shortened = [] } = matrix;
  const unsent = new Set([...punctured, ...shortened]);
  const sentColumns = [...Array(columns).keys()].filter((column) => !unsent.has(column));
  const [n, k] = [sentColumns.length, messageColumns.length];
  const positionOf = new Map(sentColumns.map((column, position) => [column, position]));
  const messagePositions = messageColumns.map((column) => positionOf.get(column) ?? -1);
  const facts = {
    n: matrix.sent ?? n,
    k,
    matrix,
    messageColumns,
    softOutput: true,
    verifies: true,
    acceptsKnown: !messagePositions.includes(-1),
    [CORRECTIONS]: { always: reading?.corrections, soft: [FORMED_LLRS] },
    [IGNORED_BY_SOFT_STEP]: ignoredOptions(settings, ["iterations", "bits", "fraction"], {
      rule: "spa",
      schedule: "layered",
      scale: 1,
      offset: 0,
      arithmetic: "float",
    }),
    describe: () => ({
      columns,
      checks: rows.length,
      rank: columns - k - shortened.length,
      ...(unsent.size > 0 && { punctured: punctured.length, shortened: shortened.length }),
      edges: edgeCount(matrix),
      girth: girthOf(matrix),
      columnDegrees: degreesOf(transpose(rows, columns)),
      checkDegrees: degreesOf(rows),
      ...(reading && { reading: reading.steps }),
    }),
  };
  const code = { matrix, plan, sentColumns, messagePositions };
  const repeats = facts.n > n && { n, k, sent: Array.from({ length: facts.n }, (_, i) => i % n), shortened: [] };
  return codeFromBatch(
    facts,
    (arena) =>
      repeats ? matchCodec(arena, bindLdpc(arena, code, settings), repeats) : bindLdpc(arena, code, settings),
    (arena, use) => {
      const decoder = bindSoftLdpc(arena, code, use);
      return repeats ? matchSoftDecoder(arena, decoder, repeats) : decoder;
    },
  );
}

export function warnOfIdleOptions({ rule, scale, offset }: DecoderSettings, context: PrepareContext): void {
  if (rule === "spa" && (scale !== 1 || offset !== 0))
    context.warn("scale and offset have no effect without rule=minsum.");
}

export const ldpc = defineCode<
  DecoderSettings & TrimSettings & z.output<typeof fileSchema> & { file: string },
  Prepared
>({
  name: "ldpc",
  summary:
    "An LDPC code from a matrix file: alist, .qc, shift table, Matrix Market, dense, lists, or a table of DVB-S2 or 5G",
  revision: 1,
  options: z.object({
    file: z.string().describe("the parity-check matrix; its format is told from its content"),
    ...fileSchema.shape,
    ...codeSchema.shape,
  }),
  prepare(settings, context): Prepared {
    warnOfIdleOptions(settings, context);
    return readOwnFile(settings.file, context, (content, reading) =>
      prepareMatrix(readMatrix(content, settings, reading), settings),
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
export function createLdpc(matrix: ParityCheckMatrix, options: DecoderOptions & TrimOptions = {}): LdpcCode {
  checkMatrix(matrix);
  const settings = checkOptions({ name: "The LDPC decoder", options: codeSchema }, options);
  return assemble(settings, prepareMatrix(matrix, settings));
}
