import type { Code, Decoded } from "../contracts.js";
import { checkBits, checkLlrs } from "../frame-checks.js";
import { type Arena, withArena } from "./arena.js";
import { BATCH_VERSION, type BatchCodec, type BatchSoftDecoder, type SoftUse } from "./contract.js";
import { readBits, readFlag, readLlrs, writeBits, writeLlrs } from "./frames.js";
import { BATCH, type BatchOffer } from "./offer.js";
import { softFromBatch } from "./soft-from-batch.js";

type Facts = Omit<Code, "encode" | "decode" | "softDecoder">;
type Methods = Pick<Code, "encode" | "decode" | "softDecoder">;

/** Runs single frames through lane 0 of a private tile. */
function frameMethods(
  arena: Arena,
  { n, k, softOutput, verifies }: Facts,
  bind: (arena: Arena) => BatchCodec,
): Methods {
  const codec = bind(arena);
  const [message, mask, codeword, ok] = [k, k, n, 1].map((length) => arena.allocateBits(length, 1));
  const received = arena.allocateLlrs(n, 1);
  const out = { bits: arena.allocateBits(k, 1), ok, llrs: softOutput ? arena.allocateLlrs(k, 1) : undefined };
  return {
    encode(bits) {
      checkBits("The message", bits, k);
      writeBits(arena, message, 0, bits);
      codec.encode(message, codeword, 1);
      return readBits(arena, codeword, n, 0);
    },
    decode(llrs, known) {
      checkLlrs("The frame", llrs, n);
      writeLlrs(arena, received, 0, llrs);
      if (known) {
        const values = Array.from(known, (value) => (value === -1 ? 0 : value));
        checkBits("The list of known bits", values, k);
        writeBits(arena, message, 0, values);
        writeBits(
          arena,
          mask,
          0,
          Array.from(known, (value) => Number(value !== -1)),
        );
      }
      codec.decode(received, out, 1, known && { mask, bits: message });
      const decoded: Decoded = { bits: readBits(arena, out.bits, k, 0) };
      if (out.llrs) decoded.llrs = readLlrs(arena, out.llrs, k, 0);
      if (verifies) decoded.ok = readFlag(arena, ok, 0);
      if (codec.takeIterations) decoded.iterations = codec.takeIterations();
      return decoded;
    },
  };
}

/** Completes a Code from its batch path, so that one implementation serves both single frames and the simulator. */
export function codeFromBatch<F extends Facts>(
  facts: F,
  bind: (arena: Arena) => BatchCodec,
  bindSoft?: (arena: Arena, use: SoftUse) => BatchSoftDecoder,
): F & Methods {
  let single: Methods | undefined;
  const ready = (): Methods => {
    single ??= withArena((arena) => frameMethods(arena, facts, bind));
    return single;
  };
  const methods: Methods = {
    encode: (message) => ready().encode(message),
    decode: (llrs, known) => ready().decode(llrs, known),
    ...(bindSoft && { softDecoder: softFromBatch(facts, bindSoft) }),
  };
  const bindAll = (arena: Arena): BatchCodec => ({
    ...bind(arena),
    bindSoft: bindSoft && ((use = {}) => bindSoft(arena, use)),
  });
  const offer: BatchOffer<BatchCodec> = { version: BATCH_VERSION, methods, bind: bindAll };
  return { ...facts, ...methods, [BATCH]: offer };
}
