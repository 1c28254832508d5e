import {
  type Arena,
  type Registry,
  readBits,
  readFlag,
  withArena,
  writeBits,
  writeLlrs,
} from "@polarweave/core/internal";
import { bindChain, type Chain } from "../batch/chain.js";
import type { Blueprint } from "../link/blueprint.js";
import { receiverFor } from "../receivers/choose.js";
import type { Receiver } from "../receivers/receiver.js";
import { Transmitter } from "../transmitter/transmitter.js";

const noLap = (): void => {};

/** The two ends of a link with no channel between them, one period at a time. It makes and checks test vectors. */
export class PeriodCodec {
  readonly #chain: Chain;
  readonly #transmitter: Transmitter;
  readonly #receiver: Receiver;

  private constructor(arena: Arena, link: Pick<Blueprint, "outer" | "concatenation">, plugins: Registry) {
    this.#chain = bindChain(arena, { ...link, periodsPerBatch: 1 }, plugins);
    this.#transmitter = new Transmitter(this.#chain);
    this.#receiver = receiverFor(this.#chain);
  }

  static of(link: Pick<Blueprint, "outer" | "concatenation">, plugins: Registry): PeriodCodec {
    return withArena((arena) => new PeriodCodec(arena, link, plugins));
  }

  /** From the message of each word to the blocks that are sent. */
  encode(messages: readonly ArrayLike<number>[]): Uint8Array[] {
    const { arena, sent } = this.#chain;
    for (const [word, message] of messages.entries()) writeBits(arena, this.#transmitter.messages, word, message);
    this.#transmitter.encode(noLap);
    return Array.from({ length: sent.frames }, (_, block) =>
      readBits(arena, this.#transmitter.frames, sent.codec.n, block),
    );
  }

  /** From the LLRs of each block to the message of each word. `ok` means something only if the outer code verifies. */
  decode(blocks: readonly ArrayLike<number>[]): { bits: Uint8Array; ok: boolean }[] {
    const { arena, outer, words } = this.#chain;
    let next = 0;
    const read = (llrs: number, count: number): void => {
      for (let frame = 0; frame < count; frame++) writeLlrs(arena, llrs, frame, blocks[next++]);
    };
    this.#receiver.receive({ read }, noLap);
    const { bits, ok } = this.#receiver.decoded;
    return Array.from({ length: words }, (_, word) => ({
      bits: readBits(arena, bits, outer.k, word),
      ok: readFlag(arena, ok, word),
    }));
  }
}
