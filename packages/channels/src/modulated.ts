// A Channel on a Modem: its batch path, and single frames.
import type { Channel, ChannelTraits, Random } from "@polarweave/core";
import { type Arena, type BatchChannel, bitsAt, LANES, llrsAt, WORD_BYTES, withArena } from "@polarweave/core/internal";
import { bindGaussian } from "./gaussian-path.js";
import { withBatchPath } from "./kernel.js";
import { type Fade, hasMemory, Modem, orderOf, type Signal, VECTOR_LANES } from "./modem.js";
import { bitsPerSymbol, CONSTELLATIONS, type ModulationSettings } from "./modulations.js";
import { methodsWithMemory } from "./periods.js";
import { chainOfSymbols } from "./symbol-errors.js";

function bind(arena: Arena, signal: Signal): BatchChannel {
  let modem: Modem | undefined;
  let seed: Random | undefined;
  let fades: Fade[] = [];
  let next = 0;
  return {
    bindGaussian: (length, blocks) => bindGaussian(arena, signal, length, blocks),
    reseed(random, { periods }) {
      [seed, next] = [random, 0];
      fades = Array.from({ length: hasMemory(signal) ? periods : 0 }, () => ({ gain: 0, age: 0 }));
    },
    transmit(bits, llrs, length, frames) {
      modem ??= new Modem(arena, signal, length);
      const { symbols } = modem;
      if (next === 0) modem.reseed(seed as Random);
      for (let frame = 0; frame < frames; frame += LANES, next += LANES) {
        modem.send(bitsAt(bits, length, frame), llrsAt(llrs, length, frame), (lane) => ({
          fade: fades[(next + lane) % fades.length],
          symbols: signal.doppler && frame + lane >= frames ? 0 : symbols,
          leadsVector: fades.length % VECTOR_LANES === 0,
        }));
      }
    },
  };
}

/** Cuts a frame of `length` bits into a piece for each lane, which are sent as the blocks of one period. */
function frameSender(arena: Arena, signal: Signal, length: number, fade: Fade): Channel["transmit"] {
  const order = orderOf(length, signal);
  const symbols = order.length / bitsPerSymbol(signal);
  const piece = Math.ceil(symbols / LANES);
  const rows = piece * bitsPerSymbol(signal);
  const modem = new Modem(arena, { ...signal, shuffle: false }, rows);
  const [packed, received] = [arena.allocateBits(rows, LANES), arena.allocateLlrs(rows, LANES)];
  return (bits, random) => {
    const words = arena.wordsAt(packed, rows).fill(0);
    order.forEach((position, i) => {
      words[i % rows] |= (position < 0 ? random.below(2) : bits[position]) << Math.floor(i / rows);
    });
    modem.reseed(random);
    modem.send(packed, received, (lane) => ({ fade, symbols: Math.max(0, Math.min(piece, symbols - lane * piece)) }));
    const llrs = new Float32Array(length);
    for (let i = 0; i < length; i++)
      llrs[order[i]] = arena.floats[received / WORD_BYTES + (i % rows) * LANES + Math.floor(i / rows)];
    return llrs;
  };
}

export function traitsOf(settings: ModulationSettings): ChannelTraits {
  const isScattered = settings.shuffle && bitsPerSymbol(settings) > 1;
  return {
    isHard: false,
    erases: false,
    isSymmetric: CONSTELLATIONS[settings.modulation].width === 1,
    ...(isScattered && { order: (length) => orderOf(length, settings).subarray(0, length) }),
  };
}

/** A program may well alternate between a few lengths of frame. */
const MOST_SENDERS = 8;

export function modulatedChannel(signal: Signal): Channel {
  const fade: Fade = { gain: 0, age: 0 };
  const senders = new Map<number, Channel["transmit"]>();
  const send: Channel["transmit"] = (bits, random) => {
    const sender = senders.get(bits.length) ?? withArena((arena) => frameSender(arena, signal, bits.length, fade));
    if (senders.size > MOST_SENDERS) senders.clear();
    senders.set(bits.length, sender);
    return sender(bits, random);
  };
  const restart = (): void => {
    [fade.age, fade.nodes] = [0, undefined];
  };
  const methods = methodsWithMemory(restart, send);
  const needed = hasMemory(signal) ? methods : { transmit: methods.transmit };
  const chain = hasMemory(signal) ? undefined : chainOfSymbols(signal);
  return withBatchPath(needed, traitsOf(signal), (arena) => bind(arena, signal), chain);
}
