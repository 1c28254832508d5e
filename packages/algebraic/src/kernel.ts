import {
  type Arena,
  type BatchCodec,
  bitsAt,
  kernelLoader,
  knownBitPinner,
  LANES,
  llrsAt,
  type Pointer,
  WORD_BYTES,
} from "@polarweave/core/internal";
import type { Field } from "./field.js";
import { type Kernel, wasm } from "./generated/kernel.js";
import { storeTermTables } from "./term-tables.js";

const loadKernel = kernelLoader<Kernel>(wasm);

/** For words of `places` symbols, whose locators have up to `terms` terms. */
export function kernelFor(arena: Arena, field: Field, places: number, terms: number): Kernel {
  const kernel = loadKernel(arena);
  kernel.configureField(
    field.order,
    arena.store(field.powers),
    arena.store(field.logs),
    arena.store(field.quadraticRoots()),
  );
  const tables = storeTermTables(arena, field, places, terms);
  kernel.configureSearch(arena.store(tables), tables.length);
  return kernel;
}

/** What a code does to the first `frames` lanes of one tile. `decode` returns the lanes that succeed. */
interface TileCodec {
  encode(message: Pointer, frames: number, codeword: Pointer): void;
  decode(llrs: Pointer, frames: number, message: Pointer): number;
}

/** The batch path of a code of n bits that sends its k message bits first. */
export function tileByTile(arena: Arena, { n, k }: { n: number; k: number }, codec: TileCodec): BatchCodec {
  const pin = knownBitPinner(
    arena,
    n,
    new Int32Array(k).map((_, i) => i),
  );
  return {
    refillsLanes: false,
    encode(messages, codewords, frames) {
      for (let first = 0; first < frames; first += LANES) {
        codec.encode(bitsAt(messages, k, first), Math.min(LANES, frames - first), bitsAt(codewords, n, first));
      }
    },
    decode(llrs, out, frames, known) {
      if (known) pin(llrs, frames, known);
      for (let first = 0; first < frames; first += LANES) {
        const succeeded = codec.decode(
          llrsAt(llrs, n, first),
          Math.min(LANES, frames - first),
          bitsAt(out.bits, k, first),
        );
        arena.words[bitsAt(out.ok, 1, first) / WORD_BYTES] = succeeded;
      }
    },
  };
}
