// Noise and fading as a function of normal numbers that the caller keeps, so that it can move them a little at a time.
import {
  type Arena,
  bitsAt,
  type GaussianPath,
  GENERATOR_BYTES,
  LANES,
  llrsAt,
  ROW_BYTES,
  seedGenerator,
} from "@polarweave/core/internal";
import { DriftingGains } from "./doppler.js";
import { configured, orderOf, type Signal } from "./modem.js";
import { amplitudeAt, bitsPerSymbol, CONSTELLATIONS } from "./modulations.js";

export function bindGaussian(arena: Arena, signal: Signal, length: number, blocks: number): GaussianPath {
  const [{ coherence, doppler, rice }, constellation] = [signal, CONSTELLATIONS[signal.modulation]];
  const [kernel, order, state] = [configured(arena, signal), orderOf(length, signal), arena.allocate(GENERATOR_BYTES)];
  const [symbols, dimensions] = [order.length / bitsPerSymbol(signal), constellation.isAxis ? constellation.parts : 2];
  const [table, noiseRows] = [arena.store(order), blocks * symbols * dimensions];
  const gains = coherence > 0 ? arena.allocateLlrs(blocks * symbols, LANES) : 0;
  const drifting =
    doppler === undefined ? undefined : new DriftingGains(arena, kernel, { doppler, rice }, blocks * symbols);
  const rows = noiseRows + (drifting?.rows ?? (gains && 2 * Math.ceil((blocks * symbols) / coherence)));
  const partOf = new Int32Array(length);
  for (const [i, position] of order.entries()) partOf[position] = Math.floor(i / constellation.width);
  const rowsPerPart = dimensions / constellation.parts;
  return {
    rows,
    noiseRows,
    noiseRowsOf(bit) {
      const first = Math.floor(bit / length) * symbols * dimensions + partOf[bit % length] * rowsPerPart;
      return Array.from({ length: rowsPerPart }, (_, i) => first + i);
    },
    reseed: (random) => seedGenerator(arena, state, random),
    fill: (numbers) => kernel.fillNormal(state, numbers, rows),
    send(esn0, numbers, bits, llrs, stride) {
      kernel.configureSignal(amplitudeAt(constellation, esn0), 0, 0);
      if (drifting) drifting.fromNumbers(numbers + noiseRows * ROW_BYTES, gains);
      else if (gains)
        kernel.gainsFromNumbers(numbers + noiseRows * ROW_BYTES, gains, blocks * symbols, coherence, rice);
      for (let block = 0; block < blocks; block++) {
        const [frame, first] = [block * stride, block * symbols * ROW_BYTES];
        kernel.transmitGiven(
          bitsAt(bits, length, frame),
          llrsAt(llrs, length, frame),
          table,
          symbols,
          numbers + first * dimensions,
          gains && gains + first,
        );
      }
    },
  };
}
