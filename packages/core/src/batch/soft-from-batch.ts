import type { Code, SoftDecoder } from "../contracts.js";
import { checkLlrs } from "../frame-checks.js";
import { type Arena, withArena } from "./arena.js";
import { type BatchSoftDecoder, type SoftUse, WORD_BYTES } from "./contract.js";
import { readFlag, readLlrs, writeLlrs } from "./frames.js";

type Facts = Pick<Code, "n" | "k" | "verifies">;

/** All the decoders of a code take turns in lane 0 of one private tile, and each brings its own state. */
function starter(arena: Arena, { n, k, verifies }: Facts, batch: BatchSoftDecoder): () => SoftDecoder {
  const [codeword, codewordOut, message, messageOut] = [n, n, k, k].map((length) => arena.allocateLlrs(length, 1));
  const [ok, fresh, state] = [WORD_BYTES, WORD_BYTES, batch.stateBytes].map((bytes) => arena.allocate(bytes));
  return () => {
    let kept: Uint8Array | undefined;
    return {
      messagePositions: batch.messagePositions,
      step(ofCodeword, ofMessage) {
        checkLlrs("The frame", ofCodeword, n);
        checkLlrs("The message's LLRs", ofMessage, k);
        writeLlrs(arena, codeword, 0, ofCodeword);
        writeLlrs(arena, message, 0, ofMessage);
        arena.words[fresh / WORD_BYTES] = kept ? 0 : -1;
        if (kept) arena.bytes.set(kept, state);
        batch.step({ count: 1, codeword, message, codewordOut, messageOut, ok, fresh, isSteady: false, state });
        kept = arena.bytes.slice(state, state + batch.stateBytes);
        const learnt = { codeword: readLlrs(arena, codewordOut, n, 0), message: readLlrs(arena, messageOut, k, 0) };
        return verifies ? { ...learnt, ok: readFlag(arena, ok, 0) } : learnt;
      },
    };
  };
}

/** Makes `Code.softDecoder` from its batch path. */
export function softFromBatch(
  facts: Facts,
  bind: (arena: Arena, use: SoftUse) => BatchSoftDecoder,
): (rule?: SoftUse["rule"]) => SoftDecoder {
  const starters: Record<string, () => SoftDecoder> = {};
  return (rule) => {
    const name = rule ?? "exact";
    starters[name] ??= withArena((arena) => starter(arena, facts, bind(arena, { rule })));
    return starters[name]();
  };
}
