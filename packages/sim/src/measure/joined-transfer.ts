import { createRandom } from "@polarweave/core";
import { type Pointer, readBits, WORD_BYTES } from "@polarweave/core/internal";
import type { BoundLink } from "../engine/bound-link.js";
import type { BoundJoin } from "../engine/codec.js";
import { JoinedExchange, type Side } from "../engine/joins/joined-exchange.js";
import { Transmitter } from "../engine/transmitter.js";
import {
  countLlr,
  deviationFor,
  gaussianLlr,
  LLR_HISTOGRAM_LENGTH,
  PRIORS,
  SETTLING_STEPS,
} from "../estimate/information.js";
import { listIn } from "../schedule/sums.js";
import type { MeasureBatch } from "./measurement.js";

const EVERY_LANE = -1;

/**
 * transfer.ts for a parallel or a product join. Both decoders hear the channel, and neither counts its LLRs of the shared
 * bits as learnt.
 */
export function joinedTransfer(link: BoundLink, join: BoundJoin): MeasureBatch {
  const [{ arena, sent }, { wiring, settings }] = [link, join];
  const [transmitter, exchange] = [new Transmitter(link), new JoinedExchange(join)];
  const [llrs, deviations] = [arena.allocateLlrs(wiring.n, sent.frames), PRIORS.map(deviationFor)];
  const [{ sides }, lanes] = [exchange, [...Array(Math.min(exchange.lanes, sent.frames)).keys()]];
  const outer = sides.find(({ role }) => role === "outer") as Side;
  const [source, length]: [Pointer, number] =
    wiring.shares === "message" ? [transmitter.messages, wiring.k] : [transmitter.frames, wiring.n];

  return ({ value, seed, number }, sums) => {
    const random = createRandom("exit chart", seed, number);
    transmitter.send({ value, number }, random).read(llrs, sent.frames);
    const bits = lanes.map((lane) => readBits(arena, source, length, lane));
    const forEachLearnt = ({ learnt, offsets }: Side, action: (bit: number, at: number) => void): void => {
      const table = arena.wordsAt(offsets, length);
      for (const lane of lanes)
        for (let i = 0; i < length; i++) action(bits[lane][i], (learnt + table[i]) / WORD_BYTES + lane);
    };
    const measure = (side: Side, name: string): void => {
      const histogram = listIn(sums, name, LLR_HISTOGRAM_LENGTH);
      forEachLearnt(side, (bit, at) => countLlr(histogram, bit, arena.floats[at]));
    };
    const restart = (deviation: number): void => {
      for (const lane of lanes) exchange.load(lane, llrs, lane);
      for (const side of sides) {
        forEachLearnt(side, (bit, at) => {
          arena.floats[at] = gaussianLlr(bit, deviation, random);
        });
        exchange.passFrom(side, EVERY_LANE);
      }
    };

    for (const [i, deviation] of deviations.entries()) {
      restart(deviation);
      for (const side of sides) {
        for (let steps = side.isStateless ? 1 : SETTLING_STEPS; steps > 0; steps--) side.step();
        measure(side, `${side.role} ${i}`);
      }
    }

    restart(0);
    for (let round = 0; round < settings.rounds; round++) {
      for (const side of sides) {
        if (side !== outer) measure(outer, `before ${round}`);
        side.step();
        exchange.passFrom(side);
        if (side !== outer) measure(side, `after ${round}`);
      }
    }
  };
}
