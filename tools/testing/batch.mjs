// Decoding many frames at once, as the simulator does.

/** `internal` is @polarweave/core/internal. Each frame is `{ llrs, known }`, and either all have `known` or none. */
export function decodeTogether(internal, code, frames) {
  const { offerOf, readBits, readFlag, withArena, writeBits, writeLlrs } = internal;
  return withArena((arena) => {
    const codec = offerOf(code).bind(arena);
    const llrs = arena.allocateLlrs(code.n, frames.length);
    const [mask, bits, decided, ok] = [code.k, code.k, code.k, 1].map((length) =>
      arena.allocateBits(length, frames.length),
    );
    for (const [i, { llrs: values, known }] of frames.entries()) {
      writeLlrs(arena, llrs, i, values);
      if (!known) continue;
      writeBits(
        arena,
        mask,
        i,
        known.map((bit) => Number(bit >= 0)),
      );
      writeBits(
        arena,
        bits,
        i,
        known.map((bit) => Number(bit === 1)),
      );
    }
    codec.decode(llrs, { bits: decided, ok }, frames.length, frames[0].known && { mask, bits });
    return frames.map((_, i) => ({ bits: [...readBits(arena, decided, code.k, i)], ok: readFlag(arena, ok, i) }));
  });
}
