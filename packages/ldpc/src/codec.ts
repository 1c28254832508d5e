import {
  type Arena,
  type BatchCodec,
  type BatchSoftDecoder,
  bitsAt,
  fixedPointOf,
  kernelLoader,
  knownBitPinner,
  LANES,
  loadTileKernel,
  type SoftUse,
  tilesOf,
  WORD_BYTES,
  withRoundedInput,
} from "@polarweave/core/internal";
import type { EncoderPlan } from "./encoder/plan.js";
import { type Kernel, wasm } from "./generated/kernel.js";
import type { ParityCheckMatrix } from "./matrix.js";
import type { DecoderSettings } from "./options.js";
import { usefulChecks } from "./trimming.js";

const loadKernel = kernelLoader<Kernel>(wasm);

export interface Structure {
  matrix: ParityCheckMatrix;
  plan: EncoderPlan;
  /** The columns that are sent, ascending. */
  sentColumns: number[];
  /** Where each message bit lies among those, or -1 if it is punctured. */
  messagePositions: number[];
}

function bindEncoder(arena: Arena, kernel: Kernel, { matrix, plan, sentColumns }: Structure): BatchCodec["encode"] {
  const tiles = loadTileKernel(arena);
  const [n, k] = [sentColumns.length, plan.messageColumns.length];
  const [sent, carriers, program] = [sentColumns, plan.messageColumns, plan.program].map((table) => arena.store(table));
  const word = arena.allocateBits(matrix.columns + plan.spare, LANES);
  return (messages, codewords, frames) => {
    for (let frame = 0; frame < frames; frame += LANES) {
      tiles.scatter(bitsAt(messages, k, frame), word, carriers, k);
      kernel.runEquations(program, plan.program.length, word);
      tiles.gather(word, bitsAt(codewords, n, frame), sent, n);
    }
  };
}

/** Returns the most edges of a check. */
function configureGraph(
  arena: Arena,
  kernel: Kernel,
  { matrix, plan, sentColumns, messagePositions }: Structure,
): number {
  const { columns } = matrix;
  const rows = usefulChecks(matrix, plan.messageColumns);
  let edges = 0;
  const checkEnds = rows.map((row) => {
    edges += row.length;
    return edges * WORD_BYTES;
  });
  kernel.configureGraph(columns, rows.length, arena.store(checkEnds), arena.store(rows.flat()));
  kernel.configureFrame(
    sentColumns.length,
    arena.store(sentColumns),
    plan.messageColumns.length,
    arena.store(plan.messageColumns),
    arena.store(messagePositions),
  );
  return rows.reduce((most, row) => Math.max(most, row.length), 0);
}

function configureDecoder(arena: Arena, kernel: Kernel, code: Structure, settings: DecoderSettings): void {
  const largestDegree = configureGraph(arena, kernel, code);
  const { rule, schedule, iterations, scale, offset, arithmetic } = settings;
  if (rule === "spa" && schedule === "flooding") {
    const { columns, rows } = code.matrix;
    const edges = rows.reduce((sum, row) => sum + row.length, 0);
    kernel.listByColumn(arena.allocate(columns * WORD_BYTES), arena.allocate(edges * WORD_BYTES));
  }
  const fixed = fixedPointOf(settings);
  if (fixed) kernel.configureFixedPoint(fixed.step, fixed.limit);
  else if (rule === "minsum" && arithmetic === "auto") kernel.allowInt16();
  const rounded = fixed ? fixed.step * Math.round(offset / fixed.step) : offset;
  kernel.configureRule(rule === "minsum", schedule === "layered", iterations, scale, rounded);
  kernel.layOutMemory(largestDegree, arena.allocate(kernel.layOutMemory(largestDegree, 0)));
}

/** The batch path of an LDPC code. Known bits need every message column to be sent. */
export function bindLdpc(arena: Arena, code: Structure, settings: DecoderSettings): BatchCodec {
  const kernel = loadKernel(arena);
  configureDecoder(arena, kernel, code, settings);
  const acceptsKnown = !code.messagePositions.includes(-1);
  const pin = knownBitPinner(arena, code.sentColumns.length, code.messagePositions);
  const codec: BatchCodec = {
    refillsLanes: true,
    encode: bindEncoder(arena, kernel, code),
    decode(llrs, out, frames, known) {
      if (known && acceptsKnown) pin(llrs, frames, known);
      kernel.decode(llrs, frames, out.bits, out.ok, out.llrs ?? 0);
    },
    takeIterations: kernel.takeIterations,
  };
  const fixed = fixedPointOf(settings);
  return fixed
    ? withRoundedInput(arena, codec, { n: code.sentColumns.length, k: code.messagePositions.length }, fixed)
    : codec;
}

/** A step is one layered iteration, of sum-product or of min-sum. */
export function bindSoftLdpc(arena: Arena, code: Structure, { rule }: SoftUse): BatchSoftDecoder {
  const kernel = loadKernel(arena);
  const largestDegree = configureGraph(arena, kernel, code);
  const layOut = (start: number): number => kernel.layOutSoftStep(rule !== "maxlog", largestDegree, start);
  layOut(arena.allocate(layOut(0)));
  const [sizes, stateBytes] = [
    { n: code.sentColumns.length, k: code.messagePositions.length },
    kernel.softStateBytes(),
  ];
  return {
    stateBytes,
    messagePositions: code.messagePositions,
    step(frames) {
      for (const { count, codeword, message, codewordOut, messageOut, ok, fresh, state } of tilesOf(
        frames,
        sizes,
        stateBytes,
      )) {
        const isFresh = arena.words[fresh / WORD_BYTES];
        arena.words[ok / WORD_BYTES] = kernel.softStep(
          count,
          codeword,
          message,
          codewordOut,
          messageOut,
          state,
          isFresh,
        );
      }
    },
  };
}
