import {
  type Arena,
  bitsAt,
  type DecoderOutput,
  type KnownBits,
  LANES,
  llrsAt,
  type Pointer,
  readBits,
  WORD_BYTES,
} from "@polarweave/core/internal";
import type { Structure } from "./framing.js";

/**
 * An erased bit is guessed to be 0, and a message of zeros has a CRC of zeros, so a frame can pass the CRC though
 * nothing arrived. The check clears the flag where fewer bits arrived, or were known, than the message has. To save time
 * it counts them only for that message, and for frames whose last bit is erased.
 */
export function guessCheck(
  arena: Arena,
  { n, k, shortened }: Structure,
): (llrs: Pointer, out: DecoderOutput, frames: number, known?: KnownBits) => void {
  const isShortened = new Set(shortened);
  const rows = [...Array(n).keys()].filter((row) => !isShortened.has(row));
  const evidenceOf = (llrs: Pointer, frame: number, known?: KnownBits): number => {
    const first = llrsAt(llrs, n, frame) / WORD_BYTES + (frame % LANES);
    let count = known ? readBits(arena, known.mask, k, frame).reduce((sum, bit) => sum + bit, 0) : 0;
    for (let i = 0; i < rows.length && count < k; i++) count += Number(arena.floats[first + rows[i] * LANES] !== 0);
    return count;
  };
  return (llrs, out, frames, known) => {
    for (let first = 0; first < frames; first += LANES) {
      const flags = arena.wordsAt(bitsAt(out.ok, 1, first), 1);
      const message = arena.wordsAt(bitsAt(out.bits, k, first), k);
      let suspects = flags[0];
      for (let i = 0; i < k && suspects !== 0; i++) suspects &= ~message[i];
      const lastRow = llrsAt(llrs, n, first) / WORD_BYTES + rows[rows.length - 1] * LANES;
      for (let lane = 0; lane < Math.min(LANES, frames - first); lane++) {
        const isSuspect = (suspects >>> lane) & 1 || arena.floats[lastRow + lane] === 0;
        if (isSuspect && evidenceOf(llrs, first + lane, known) < k) flags[0] &= ~(1 << lane);
      }
    }
  };
}
