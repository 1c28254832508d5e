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

/** The batch path of a code, once it has decoded these lists of LLRs for hard output. `read` takes what is wanted of it. */
export function afterDecoding({ offerOf, withArena, writeLlrs }, code, frames, read) {
  return withArena((arena) => {
    const [codec, { length }] = [offerOf(code).bind(arena), frames];
    const llrs = arena.allocateLlrs(code.n, length);
    for (const [i, frame] of frames.entries()) writeLlrs(arena, llrs, i, frame);
    codec.decode(llrs, { bits: arena.allocateBits(code.k, length), ok: arena.allocateBits(1, length) }, length);
    return read(codec);
  });
}
