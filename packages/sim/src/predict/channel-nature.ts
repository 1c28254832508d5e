// What a channel does within a frame. Where its plugin does not say, a few frames are sent to find out.
import { type ChannelTraits, createRandom } from "@polarweave/core";
import type { BuiltChannel } from "../plan/part-builder.js";
import { bitsPerSymbolOf } from "../plan/sweep.js";
import { blame } from "../plugins/blame.js";

export interface Nature extends ChannelTraits {
  /** Its symbols fail independently, and are made of the bits that `order` says. */
  isIndependent: boolean;
  /** The channel says all this itself. */
  isDeclared: boolean;
}

const [FRAMES, LONGEST_FRAME] = [400, 1024];
/** Six standard errors above 1, for a ratio of variances from that many frames. */
const MOST_DISPERSION = 1 + 6 * Math.sqrt(2 / FRAMES);

/** Six standard errors above 0, for a correlation. So many positions are compared with all the others. */
const [MOST_CORRELATION, PROBED_POSITIONS] = [6 / Math.sqrt(FRAMES), 8];

const known = new WeakMap<BuiltChannel, Nature>();

function variance(values: readonly number[]): number {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  return values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length;
}

/** Whether the size of an LLR tells of one in another symbol, as when the bits are shuffled before they are mapped. */
function hasScatteredSymbols(sizes: readonly number[][], symbol: number): boolean {
  const variances = sizes.map(variance);
  return sizes.slice(0, PROBED_POSITIONS).some((own, i) =>
    sizes.some((other, j) => {
      if (Math.floor(i / symbol) === Math.floor(j / symbol) || Math.min(variances[i], variances[j]) < 1e-9)
        return false;
      const covariance = (variance(own.map((size, frame) => size + other[frame])) - variances[i] - variances[j]) / 2;
      return Math.abs(covariance) > MOST_CORRELATION * Math.sqrt(variances[i] * variances[j]);
    }),
  );
}

/** Values of a channel's parameter, from where it makes a few errors in a hundred to where hardly any code works. */
export function noisyValuesOf(channel: BuiltChannel): number[] {
  if (channel.plugin.parameter === "p") return [0.05, 0.1, 0.2, 0.3, 0.45, 0.7, 0.9];
  return [0, 3, 6, 9, 13, 18, 24].map((worse) => 3 * bitsPerSymbolOf(channel) - worse);
}

function examine(channel: BuiltChannel, length: number): Nature {
  const [made, random, symbol] = [
    channel.at(noisyValuesOf(channel)[0]),
    createRandom("nature"),
    Math.ceil(bitsPerSymbolOf(channel)),
  ];
  if (made.traits) return { ...made.traits, isIndependent: true, isDeclared: true };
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
  const erases = zeros > 1e-4 * FRAMES * length;
  return { erases, isHard: least === most, isSymmetric: false, isIndependent, isDeclared: false };
}

export function natureOf(channel: BuiltChannel, frameBits: number): Nature {
  const nature =
    known.get(channel) ?? blame(channel.plugin, "setup", () => examine(channel, Math.min(frameBits, LONGEST_FRAME)));
  known.set(channel, nature);
  return nature;
}

/** The one magnitude of a hard channel's LLRs. */
export function magnitudeAt({ plugin, at }: BuiltChannel, value: number, frameBits: number): number {
  const send = (): Float32Array => at(value).transmit(new Uint8Array(frameBits), createRandom());
  return Math.abs(blame(plugin, "setup", send)[0]);
}

/** Whether the channel can be made at a value of its parameter. */
export function accepts(channel: BuiltChannel, value: number): boolean {
  try {
    channel.at(value);
    return true;
  } catch {
    return false;
  }
}
