// The batch path of a code or a channel: its own if it has one of our version, and else its methods, frame by frame.

import {
  type Channel,
  type ChannelPlugin,
  type Code,
  type CodePlugin,
  createRandom,
  InputError,
  type SoftDecoder,
} from "@polarweave/core";
import {
  type Arena,
  BATCH_VERSION,
  type BatchChannel,
  type BatchCodec,
  type BatchSoftDecoder,
  checkBits,
  checkIterations,
  checkLlrs,
  offerOf,
  type Pointer,
  readBits,
  readFlag,
  readLlrs,
  type SoftUse,
  writeBits,
  writeLlrs,
} from "@polarweave/core/internal";
import { blame } from "../plugins/blame.js";
import type { Codec } from "./codec.js";

function ownPath<Path>(owner: object, arena: Arena): Path | undefined {
  const offer = offerOf<Path>(owner);
  return offer?.version === BATCH_VERSION ? offer.bind(arena) : undefined;
}

function eachFrame(plugin: CodePlugin | ChannelPlugin, frames: number, action: (frame: number) => void): void {
  blame(plugin, "run", () => {
    for (let frame = 0; frame < frames; frame++) action(frame);
  });
}

function softFrameByFrame(plugin: CodePlugin, code: Code, arena: Arena, { rule }: SoftUse): BatchSoftDecoder {
  const { n, k } = code;
  const start = (): SoftDecoder => {
    const decoder = code.softDecoder?.(rule);
    if (typeof decoder?.step === "function") return decoder;
    throw new InputError("softDecoder() must return { step }.");
  };
  const decoders: SoftDecoder[] = [];
  return {
    stateBytes: 0,
    messagePositions: blame(plugin, "run", start).messagePositions,
    step: ({ count, codeword, message, codewordOut, messageOut, ok, fresh }) =>
      eachFrame(plugin, count, (frame) => {
        if (readFlag(arena, fresh, frame) || !decoders[frame]) decoders[frame] = start();
        const priors = message ? readLlrs(arena, message, k, frame) : new Float32Array(k);
        const learnt = decoders[frame].step(readLlrs(arena, codeword, n, frame), priors);
        checkLlrs("the `codeword` of step()", learnt?.codeword ?? [], n);
        checkLlrs("the `message` of step()", learnt.message ?? [], k);
        if (codewordOut) writeLlrs(arena, codewordOut, frame, learnt.codeword);
        writeLlrs(arena, messageOut, frame, learnt.message);
        writeBits(arena, ok, frame, [learnt.ok ? 1 : 0]);
      }),
  };
}

function frameByFrame(plugin: CodePlugin, code: Code, arena: Arena): BatchCodec {
  const { n, k } = code;
  let iterations: number | undefined;
  return {
    refillsLanes: false,
    takeIterations() {
      const taken = iterations;
      iterations = undefined;
      return taken;
    },
    bindSoft: (use = {}) => softFrameByFrame(plugin, code, arena, use),
    encode: (messages, codewords, frames) =>
      eachFrame(plugin, frames, (frame) => {
        const codeword = code.encode(readBits(arena, messages, k, frame));
        checkBits("the result of encode()", codeword, n);
        writeBits(arena, codewords, frame, codeword);
      }),
    decode: (llrs, out, frames, known) =>
      eachFrame(plugin, frames, (frame) => {
        const [mask, values] = known ? [known.mask, known.bits].map((bits) => readBits(arena, bits, k, frame)) : [];
        const hints = mask && Int8Array.from(mask, (isKnown, i) => (isKnown ? values[i] : -1));
        const decoded = code.decode(readLlrs(arena, llrs, n, frame), hints);
        if (!decoded?.bits) throw new InputError("decode() must return { bits }, and not a promise.");
        checkBits("the result of decode()", decoded.bits, k);
        writeBits(arena, out.bits, frame, decoded.bits);
        writeBits(arena, out.ok, frame, [decoded.ok ? 1 : 0]);
        if (decoded.iterations !== undefined) {
          checkIterations(decoded.iterations);
          iterations = (iterations ?? 0) + decoded.iterations;
        }
        if (!out.llrs) return;
        const soft = decoded.llrs ?? [];
        checkLlrs("the soft output of decode()", soft, k);
        writeLlrs(arena, out.llrs, frame, soft);
      }),
  };
}

export function bindCode(plugin: CodePlugin, code: Code, arena: Arena): Codec {
  const { n, k, symbolBits, corrects, verifies } = code;
  return {
    n,
    k,
    symbolBits,
    corrects,
    verifies,
    ...(ownPath<BatchCodec>(code, arena) ?? frameByFrame(plugin, code, arena)),
  };
}

function blockByBlock(plugin: ChannelPlugin, channel: Channel, arena: Arena): BatchChannel {
  let [random, next] = [createRandom(), 0];
  let batch: Parameters<BatchChannel["reseed"]>[1] = { periods: 1, frames: 1 };
  let waiting: Float32Array[] = [];
  const send = (bits: Pointer, length: number, frame: number): Float32Array => {
    const received = channel.transmit(readBits(arena, bits, length, frame), random);
    checkLlrs("the result of transmit()", received, length);
    return received;
  };
  // A channel with memory takes one period after another, which is not the order of the frames. So it goes ahead.
  const sendAll = (bits: Pointer, length: number): void =>
    eachFrame(plugin, batch.periods, (period) => {
      channel.startPeriod?.(
        random,
        ((batch.number ?? 0) * batch.frames + period * (batch.frames / batch.periods)) * length,
      );
      for (let frame = period; frame < batch.frames; frame += batch.periods)
        waiting[frame] = Float32Array.from(send(bits, length, frame));
    });
  return {
    reseed(stream, size) {
      [random, batch, next, waiting] = [stream, size, 0, Array(size.frames)];
    },
    transmit(bits, llrs, length, frames) {
      if (channel.startPeriod && next === 0) sendAll(bits, length);
      eachFrame(plugin, frames, (frame) => writeLlrs(arena, llrs, frame, waiting[next++] ?? send(bits, length, frame)));
      if (next === batch.frames) waiting = [];
    },
  };
}

export function bindChannel(plugin: ChannelPlugin, channel: Channel, arena: Arena): BatchChannel {
  return ownPath<BatchChannel>(channel, arena) ?? blockByBlock(plugin, channel, arena);
}
