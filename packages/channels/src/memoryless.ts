import type { Channel, ChannelTraits, ErrorChain } from "@polarweave/core";
import {
  type Arena,
  type BatchChannel,
  bitsAt,
  checkBits,
  GENERATOR_BYTES,
  LANES,
  llrsAt,
  type Pointer,
  seedGenerator,
  tilesFor,
  WORD_BYTES,
  withArena,
} from "@polarweave/core/internal";
import type { Kernel } from "./generated/kernel.js";
import { loadKernel, withBatchPath } from "./kernel.js";

/** Sends `rows` words of bits, with the generator at `state`. */
type Send = (kernel: Kernel, state: Pointer, bits: Pointer, llrs: Pointer, rows: number) => void;

function bindChannel(arena: Arena, send: Send): BatchChannel {
  const kernel = loadKernel(arena);
  const state = arena.allocate(GENERATOR_BYTES);
  return {
    reseed: (random) => seedGenerator(arena, state, random),
    transmit(bits, llrs, length, frames) {
      for (let frame = 0; frame < frames; frame += LANES) {
        send(kernel, state, bitsAt(bits, length, frame), llrsAt(llrs, length, frame), length);
      }
    },
  };
}

/** Without memory all bits are alike, so a single frame can lie across the lanes, 32 bits to a row. */
function frameSender(arena: Arena, send: Send, rows: number): Channel["transmit"] {
  const channel = bindChannel(arena, send);
  const packed = arena.allocateBits(rows, LANES);
  const llrs = arena.allocateLlrs(rows, LANES);
  return (bits, random) => {
    const words = arena.wordsAt(packed, rows).fill(0);
    for (let i = 0; i < bits.length; i++) words[Math.floor(i / LANES)] |= bits[i] << (i % LANES);
    channel.reseed(random, { periods: LANES, frames: LANES });
    channel.transmit(packed, llrs, tilesFor(bits.length), LANES);
    return arena.floats.slice(llrs / WORD_BYTES, llrs / WORD_BYTES + bits.length);
  };
}

/** A Channel, with its batch path, from the kernel call that sends bits through it. `more` adds to that path. */
export function memorylessChannel(
  traits: ChannelTraits,
  send: Send,
  chain?: ErrorChain,
  more?: (arena: Arena) => Partial<BatchChannel>,
): Channel {
  let capacity = 0;
  let sendFrame: Channel["transmit"] | undefined;
  const methods: Channel = {
    transmit(bits, random) {
      checkBits("The frame", bits, bits.length);
      if (!sendFrame || bits.length > capacity) {
        capacity = 2 * bits.length;
        sendFrame = withArena((arena) => frameSender(arena, send, tilesFor(capacity)));
      }
      return sendFrame(bits, random);
    },
  };
  return withBatchPath(methods, traits, (arena) => ({ ...bindChannel(arena, send), ...more?.(arena) }), chain);
}
