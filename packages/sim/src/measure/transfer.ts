// The measurements of an EXIT chart (ten Brink, "Convergence Behavior of Iteratively Decoded Parallel Concatenated Codes").

import { createRandom } from "@polarweave/core";
import type { Concatenation } from "../engine/bound-link.js";
import { Exchange } from "../engine/receivers/exchange.js";
import { Transmitter } from "../engine/transmitter.js";
import { deviationFor, LLR_HISTOGRAM_LENGTH, PRIORS, SETTLING_STEPS } from "../estimate/information.js";
import { concatenationOf } from "../link/stages.js";
import { listIn } from "../schedule/sums.js";
import { ExchangedBits } from "./exchanged-bits.js";
import { joinedTransfer } from "./joined-transfer.js";
import type { Measurement } from "./measurement.js";

/**
 * For a link whose decoders pass LLRs. Its sums are histograms of LLRs: what the `inner` and the `outer` decoder make of
 * each prior, and what the real receiver has `before` and `after` the inner decoder's step in each round.
 */
export const informationTransfer: Measurement = {
  bind(link) {
    if (link.outer.join) return joinedTransfer(link, link.outer.join);
    const [{ arena, sent }, concatenation] = [link, concatenationOf(link) as Concatenation];
    const [transmitter, exchange] = [new Transmitter(link), new Exchange(link, concatenation)];
    const [llrs, deviations] = [arena.allocateLlrs(sent.codec.n, sent.frames), PRIORS.map(deviationFor)];
    const [{ inner, outer, wires }, laneSlots] = [exchange, [...Array(exchange.laneSlots).keys()]];
    const restart = (): void => laneSlots.forEach((laneSlot) => void exchange.load(laneSlot, llrs, laneSlot));

    return ({ value, seed, number }, sums) => {
      const random = createRandom("exit chart", seed, number);
      transmitter.send({ value, number }, random).read(llrs, sent.frames);
      const bits = new ExchangedBits(link, concatenation, transmitter.codewords, laneSlots);
      const histogram = (name: string): number[] => listIn(sums, name, LLR_HISTOGRAM_LENGTH);

      for (const [i, deviation] of deviations.entries()) {
        restart();
        bits.inject(inner.frames.message ?? 0, wires.from, deviation, random);
        bits.inject(outer.frames.codeword, wires.to, deviation, random);
        for (const side of [inner, outer]) {
          for (let steps = side.decoder.isStateless ? 1 : SETTLING_STEPS; steps > 0; steps--) exchange.step(side);
        }
        bits.measure(inner.frames.messageOut, wires.from, histogram(`inner ${i}`));
        bits.measure(outer.frames.codewordOut ?? 0, wires.to, histogram(`outer ${i}`));
      }

      restart();
      for (let round = 0; round < concatenation.settings.rounds; round++) {
        bits.measure(inner.frames.message ?? 0, wires.from, histogram(`before ${round}`));
        exchange.step(inner);
        exchange.toOuter();
        bits.measure(outer.frames.codeword, wires.to, histogram(`after ${round}`));
        exchange.step(outer);
        exchange.toInner();
      }
    };
  },
};
