// What a channel does within a frame. A plugin does not declare it, so a few frames are sent to find out.
import { type Channel, createRandom } from "@polarweave/core";
import type { Resolved } from "@polarweave/core/internal";
import { blame } from "../plugins/blame.js";
import { bitsPerSymbolOf } from "./sweep.js";

export interface Nature {
  /** Some LLRs are 0. */
  erases: boolean;
  /** All LLRs have one magnitude. */
  isHard: boolean;
  /** The errors of a frame vary no more than those of independent symbols, and the bits of a symbol lie side by side. */
  isIndependent: boolean;
}

const [FRAMES, LONGEST_FRAME] = [400, 1024];
/** Six standard errors above 1, for a ratio of variances from that many frames. */
const MOST_DISPERSION = 1 + 6 * Math.sqrt(2 / FRAMES);

/** Six standard errors above 0, for a correlation. So many positions are compared with all the others. */
const [MOST_CORRELATION, PROBED_POSITIONS] = [6 / Math.sqrt(FRAMES), 8];

const known = new WeakMap<Resolved<"channel">, Nature>();

function variance(values: readonly number[]): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length;
}

/** Whether the size of an LLR tells of one in another symbol, as when the bits are shuffled before they are mapped. */
function hasScatteredSymbols(sizes: readonly number[][], symbol: number): boolean {
  const spreads = sizes.map(variance);
  return sizes.slice(0, PROBED_POSITIONS).some((own, i) =>
    sizes.some((other, j) => {
      if (Math.floor(i / symbol) === Math.floor(j / symbol) || Math.min(spreads[i], spreads[j]) < 1e-9) return false;
      const covariance = (variance(own.map((size, frame) => size + other[frame])) - spreads[i] - spreads[j]) / 2;
      return Math.abs(covariance) > MOST_CORRELATION * Math.sqrt(spreads[i] * spreads[j]);
    }),
  );
}

/** The channel where it makes a few errors in a hundred. */
function noisy(channel: Resolved<"channel">): Channel {
  const { plugin, options } = channel;
  return plugin.create(plugin.parameter === "p" ? 0.05 : 3 * bitsPerSymbolOf(channel), options);
}

function examine(channel: Resolved<"channel">, length: number): Nature {
  const [made, random, symbol] = [noisy(channel), createRandom("nature"), Math.ceil(bitsPerSymbolOf(channel))];
  const symbols = Math.ceil(length / symbol);
  const [ofFrames, ofSymbols] = [FRAMES, FRAMES * symbols].map((size) => Array<number>(size).fill(0));
  const sizes = Array.from({ length }, (): number[] => []);
  let [least, most, zeros] = [Infinity, 0, 0];
  for (let frame = 0; frame < FRAMES; frame++) {
    const bits = random.bits(length);
    for (const [i, llr] of made.transmit(bits, random).entries()) {
      [least, most] = [Math.min(least, Math.abs(llr)), Math.max(most, Math.abs(llr))];
      sizes[i].push(Math.asinh(Math.min(1e30, Math.abs(llr))));
      zeros += Number(llr === 0);
      if (Number(llr < 0) === bits[i]) continue;
      ofFrames[frame]++;
      ofSymbols[frame * symbols + Math.floor(i / symbol)]++;
    }
  }
  const isIndependent =
    variance(ofFrames) <= MOST_DISPERSION * symbols * variance(ofSymbols) && !hasScatteredSymbols(sizes, symbol);
  // Rounding gives a soft channel a stray 0 now and then.
  return { erases: zeros > 1e-4 * FRAMES * length, isHard: least === most, isIndependent };
}

export function natureOf(channel: Resolved<"channel">, frameBits: number): Nature {
  const nature =
    known.get(channel) ?? blame(channel.plugin, "setup", () => examine(channel, Math.min(frameBits, LONGEST_FRAME)));
  known.set(channel, nature);
  return nature;
}

/** The one magnitude of a hard channel's LLRs. */
export function magnitudeAt({ plugin, options }: Resolved<"channel">, value: number, frameBits: number): number {
  const send = (): Float32Array => plugin.create(value, options).transmit(new Uint8Array(frameBits), createRandom());
  return Math.abs(blame(plugin, "setup", send)[0]);
}
