import type { Channel, ChannelTraits, ErrorChain } from "@polarweave/core";
import {
  type Arena,
  BATCH,
  BATCH_VERSION,
  type BatchChannel,
  type BatchOffer,
  kernelLoader,
  type Pointer,
  ROW_BYTES,
} from "@polarweave/core/internal";
import { type Kernel, wasm } from "./generated/kernel.js";
import { quantiles } from "./quantiles.js";

const instantiate = kernelLoader<Kernel>(wasm);
/** What the noise needs after its tables. */
const NOISE_SCRATCH_BYTES = 49 * ROW_BYTES;
/** The channels of an arena share one copy of the tables. */
const noiseTables = new WeakMap<Arena, Pointer>();

function storeTables(arena: Arena): Pointer {
  const { body, tail } = quantiles();
  const at = arena.allocate(body.byteLength + tail.byteLength + NOISE_SCRATCH_BYTES);
  arena.bytes.set(new Uint8Array(body.buffer), at);
  arena.bytes.set(new Uint8Array(tail.buffer), at + body.byteLength);
  noiseTables.set(arena, at);
  return at;
}

export function loadKernel(arena: Arena): Kernel {
  const kernel = instantiate(arena);
  kernel.configureNoise(noiseTables.get(arena) ?? storeTables(arena));
  return kernel;
}

/** The channels at the points of a sweep take turns in an arena, so they share whatever grows with the frame. */
const shared = new WeakMap<Arena, Map<string, Pointer>>();

export function sharedIn(arena: Arena, key: string, allocate: () => Pointer): Pointer {
  const pointers = shared.get(arena) ?? new Map<string, Pointer>();
  const pointer = pointers.get(key) ?? allocate();
  shared.set(arena, pointers.set(key, pointer));
  return pointer;
}

/** Completes a channel. Its traits and chain are not enumerable, so that a user's altered copy of it does not claim them. */
export function withBatchPath(
  methods: Channel,
  traits: ChannelTraits,
  bind: (arena: Arena) => BatchChannel,
  chain?: ErrorChain,
): Channel {
  const offer: BatchOffer<BatchChannel> = { version: BATCH_VERSION, methods: { ...methods }, bind };
  return Object.defineProperties(Object.assign(methods, { [BATCH]: offer }), {
    traits: { value: traits, writable: true },
    chain: { value: chain, writable: true },
  });
}
