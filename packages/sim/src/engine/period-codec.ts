import {
  type Arena,
  type Registry,
  readBits,
  readFlag,
  withArena,
  writeBits,
  writeLlrs,
} from "@polarweave/core/internal";
import type { PlainStage } from "../link/blueprint.js";
import type { Link } from "../link/stages.js";
import { type BoundLink, bindLink } from "./bound-link.js";
import type { Receiver } from "./receivers/receiver.js";
import { receiverFor } from "./receivers/table.js";
import { Transmitter } from "./transmitter.js";

/** The two ends of a link with no channel between them, one period at a time. It makes and checks test vectors. */
export class PeriodCodec {
  readonly #link: BoundLink;
  readonly #transmitter: Transmitter;
  readonly #receiver: Receiver;

  private constructor(arena: Arena, link: Link<PlainStage>, plugins: Registry) {
    this.#link = bindLink(arena, link, 1, plugins);
    this.#transmitter = new Transmitter(this.#link);
    this.#receiver = receiverFor(this.#link);
  }

  static of(link: Link<PlainStage>, plugins: Registry): PeriodCodec {
    return withArena((arena) => new PeriodCodec(arena, link, plugins));
  }

  /** From the message of each word to the blocks that are sent. */
  encode(messages: readonly ArrayLike<number>[]): Uint8Array[] {
    const { arena, sent } = this.#link;
    for (const [word, message] of messages.entries()) writeBits(arena, this.#transmitter.messages, word, message);
    this.#transmitter.encode();
    const { bits, count } = this.#transmitter.channelFrames;
    return Array.from({ length: count }, (_, block) => readBits(arena, bits, sent.codec.n, block));
  }

  /** From the LLRs of each block to the message of each word. `ok` means something only if the outer code verifies. */
  decode(blocks: readonly ArrayLike<number>[]): { bits: Uint8Array; ok: boolean }[] {
    const { arena, outer, words } = this.#link;
    let next = 0;
    const read = (llrs: number, count: number): void => {
      for (let frame = 0; frame < count; frame++) writeLlrs(arena, llrs, frame, blocks[next++]);
    };
    this.#receiver.receive(this.#transmitter.deinterleave({ read }), {});
    const { bits, ok } = this.#receiver.decoded;
    return Array.from({ length: words }, (_, word) => ({
      bits: readBits(arena, bits, outer.k, word),
      ok: outer.verifies === true && readFlag(arena, ok, word),
    }));
  }
}
