import { type Code, defineCode } from "@polarweave/core";
import {
  type Arena,
  type BatchCodec,
  checkOptions,
  codeFromBatch,
  FIRST_REVISION,
  type Pointer,
} from "@polarweave/core/internal";
import { Field, hex } from "./field.js";
import { kernelFor, tileByTile } from "./kernel.js";
import { doubtAbout, type ReedSolomonOptions, type RsSettings, type RsShape, rsSchema, shapeOf } from "./rs-options.js";

/** What CCSDS sends for each bit of an element, from the lowest, in Berlekamp's dual basis. */
const DUAL_BASIS = [0x7b, 0xaf, 0x99, 0xfa, 0x86, 0xec, 0xef, 0x8d];

const inDualBasis = (element: number): number =>
  DUAL_BASIS.reduce((sum, image, bit) => sum ^ ((element >> bit) & 1 ? image : 0), 0);

/** The generator, less its leading 1, times each value of a low byte and then of a high byte. Rows are whole vectors. */
function storeMultiples(arena: Arena, field: Field, generator: number[]): Pointer {
  const stride = 8 * Math.ceil((generator.length - 1) / 8);
  const table = new Uint16Array(512 * stride);
  for (let row = 0; row < 512; row++) {
    const factor = row < 256 ? row : (row - 256) << 8;
    if (factor <= field.order)
      table.set(
        generator.slice(1).map((term) => field.times(term, factor)),
        row * stride,
      );
  }
  return arena.store(new Int32Array(table.buffer));
}

function bind(
  arena: Arena,
  { n, k, m, root, extended, isDual }: RsShape,
  field: Field,
  generator: number[],
): BatchCodec {
  const kernel = kernelFor(arena, field, n, n - k + 1);
  const toSent = new Int32Array(field.order + 1).map((_, element) => (isDual ? inDualBasis(element) : element));
  const toElement = new Int32Array(toSent.length);
  for (const [element, sent] of toSent.entries()) toElement[sent] = element;
  const tables = [storeMultiples(arena, field, generator), arena.store(toElement), arena.store(toSent)] as const;
  kernel.configureRs(n, k, m, root % field.order, extended);
  kernel.layOutRs(...tables, arena.allocate(kernel.layOutRs(...tables, 0)));
  return tileByTile(
    arena,
    { n: (n + Number(extended)) * m, k: k * m },
    { encode: kernel.encodeRs, decode: kernel.decodeRs },
  );
}

function assemble(settings: RsSettings): Code {
  const shape = shapeOf(settings);
  const { m, poly, root, step, isDual } = shape;
  const field = new Field(m, poly, step);
  const generator = field.polynomialWithRoots(Array.from({ length: shape.n - shape.k }, (_, i) => root + i));
  const [symbols, messageSymbols] = [shape.n + Number(shape.extended), shape.k];
  const sizes = { symbolBits: m, corrects: Math.floor((symbols - messageSymbols) / 2) };
  const describe = (): Record<string, unknown> => ({
    symbols,
    messageSymbols,
    ...sizes,
    distance: symbols - messageSymbols + 1,
    fieldPolynomial: hex(field.polynomial),
    firstRoot: root,
    rootStep: step,
    basis: isDual ? "dual" : "conventional",
    generator,
  });
  const facts = { n: symbols * m, k: messageSymbols * m, ...sizes, verifies: true, acceptsKnown: true, describe };
  return codeFromBatch(facts, (arena) => bind(arena, shape, field, generator));
}

export const rs = defineCode({
  name: "rs",
  summary: "A Reed-Solomon code, which corrects errors and erasures",
  revision: FIRST_REVISION,
  options: rsSchema,
  prepare(settings, context): undefined {
    const doubt = doubtAbout(settings);
    if (doubt) context.warn(doubt);
  },
  create: assemble,
});

/**
 * Builds a Reed-Solomon code. Like any Code it works on bits: the message and then the parity, highest power first,
 * and the top bit of each symbol first. A symbol with an LLR of exactly 0 is an erasure.
 *
 * @example
 * const code = createReedSolomon({ standard: "ccsds" });
 */
export function createReedSolomon(options: ReedSolomonOptions): Code {
  return assemble(checkOptions(rs, options));
}
