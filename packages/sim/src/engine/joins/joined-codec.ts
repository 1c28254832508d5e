// A parallel or a product join is one code to the rest of its link. This is its batch path.

import { type Arena, bitsAt, LANES, loadTileKernel, WORD_BYTES } from "@polarweave/core/internal";
import type { Join } from "../../link/blueprint.js";
import { wiringOf } from "../../link/wiring.js";
import type { BoundJoin, Codec } from "../codec.js";
import { JoinedDecoder } from "./joined-decoder.js";

/** Each word of a tile of frames is a tile of its own code, so bits move 32 frames at a time. */
function encoderOf({ arena, codecs: { outer, inner }, wiring }: BoundJoin): Codec["encode"] {
  const { n, k, outerWords } = wiring;
  const innerWords = wiring.innerMessages.length / inner.k;
  const list = arena.allocateBits(k + outerWords * outer.n + innerWords * inner.n, LANES);
  const [ofOuter, ofInner] = [k, k + outerWords * outer.n].map((first) => list + first * WORD_BYTES);
  const innerMessages = arena.allocateBits(innerWords * inner.k, LANES);
  const [tiles, toInner, toFrame] = [
    loadTileKernel(arena),
    arena.store(wiring.innerMessages),
    arena.store(wiring.sent),
  ];
  return (messages, codewords, frames) => {
    for (let first = 0; first < frames; first += LANES) {
      const [tile, lanes] = [bitsAt(messages, k, first), Math.min(LANES, frames - first)];
      arena.bytes.copyWithin(list, tile, tile + k * WORD_BYTES);
      outer.encode(list, ofOuter, (outerWords - 1) * LANES + lanes);
      tiles.gather(list, innerMessages, toInner, innerWords * inner.k);
      inner.encode(innerMessages, ofInner, (innerWords - 1) * LANES + lanes);
      tiles.gather(list, bitsAt(codewords, n, first), toFrame, n);
    }
  };
}

export function joinCodecs(arena: Arena, codecs: BoundJoin["codecs"], plain: Join): Codec {
  const join: BoundJoin = { arena, codecs, wiring: wiringOf(codecs, plain), settings: plain.settings };
  const decoder = new JoinedDecoder(join);
  return {
    n: join.wiring.n,
    k: join.wiring.k,
    verifies: codecs.outer.verifies || codecs.inner.verifies,
    join,
    refillsLanes: true,
    encode: encoderOf(join),
    decode: (llrs, out, frames) => decoder.decode(llrs, out, frames),
    roundsSoFar: () => decoder.rounds,
  };
}
