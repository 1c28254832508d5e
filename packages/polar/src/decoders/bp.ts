import { type BatchCodec, bitsAt, LANES, llrsAt, ROW_BYTES, WORD_BYTES } from "@polarweave/core/internal";
import type { Framing } from "../framing.js";

/** Belief propagation, which stops a frame once its decisions on u encode to its decisions on x. */
export function bpDecoder(framing: Framing, exact: boolean, iterations: number): BatchCodec["decode"] {
  const { arena, kernel, kinds, positions, code } = framing;
  const { n, k, systematic, crc } = code;
  const memory = arena.allocate(kernel.configureBp(kinds, n, exact, iterations, 0));
  kernel.configureBp(kinds, n, exact, iterations, memory);
  if (!crc) {
    return (llrs, out, frames, known) =>
      kernel.decodeBp(
        llrs,
        frames,
        positions,
        k,
        systematic,
        out.bits,
        out.llrs ?? 0,
        known?.mask ?? 0,
        known?.bits ?? 0,
      );
  }

  // With a CRC the kernel sees a longer message, one tile at a time.
  const length = k + crc.width;
  const [bits, mask, values] = [0, 1, 2].map(() => arena.allocateBits(length, LANES));
  const soft = arena.allocateLlrs(length, LANES);
  const copy = (to: number, from: number, bytes: number): unknown => arena.bytes.copyWithin(to, from, from + bytes);
  return (llrs, out, frames, known) => {
    for (let frame = 0; frame < frames; frame += LANES) {
      if (known) copy(mask, bitsAt(known.mask, k, frame), k * WORD_BYTES);
      if (known) copy(values, bitsAt(known.bits, k, frame), k * WORD_BYTES);
      const count = Math.min(LANES, frames - frame);
      kernel.decodeBp(
        llrsAt(llrs, n, frame),
        count,
        positions,
        length,
        systematic,
        bits,
        soft,
        known ? mask : 0,
        values,
      );
      copy(bitsAt(out.bits, k, frame), bits, k * WORD_BYTES);
      if (out.llrs) copy(llrsAt(out.llrs, k, frame), soft, k * ROW_BYTES);
      arena.words[bitsAt(out.ok, 1, frame) / WORD_BYTES] = framing.passing(bits, bits + k * WORD_BYTES);
    }
  };
}
