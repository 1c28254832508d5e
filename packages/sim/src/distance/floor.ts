// Gives a curve the floor that its light words make.
import { InputError } from "@polarweave/core";
import { valueAt } from "../estimate/place.js";
import type { Floor } from "../generated/result-types.js";
import { outerOf } from "../link/stages.js";
import type { PlannedCurve } from "../plan/plan.js";
import { bitsPerSymbolOf, operatingPoint } from "../plan/sweep.js";
import type { Procedure } from "../schedule/procedure.js";
import { spectrumOf } from "./spectrum.js";

const WORK = 4e9;
const PROBES = { esn0: [0, 4], p: [0.01, 0.1] };
/** Modulated channels find their Bhattacharyya parameter by quadrature. */
const TOLERANCE = 0.003;

const BHATTACHARYYA: Record<Floor["pairwise"], { parameter: "esn0" | "p"; of(value: number, bits: number): number }> = {
  gaussian: { parameter: "esn0", of: (esn0, bits) => Math.exp(-(10 ** (esn0 / 10)) / bits) },
  // The bits of one symbol would share a gain.
  rayleigh: { parameter: "esn0", of: (esn0, bits) => (bits === 1 ? 1 / (1 + 10 ** (esn0 / 10)) : Number.NaN) },
  flips: { parameter: "p", of: (p) => 2 * Math.sqrt(p * (1 - p)) },
  erasures: { parameter: "p", of: (p) => p },
};

/** Knows a channel by what it says of itself, or throws the reason why its pairwise error rate is not known. */
function pairwiseOf({ channel, heading, example }: PlannedCurve): Floor["pairwise"] {
  const { traits } = channel.at(valueAt(example.place));
  if (heading.link.memory)
    throw new InputError("The channel has memory, so the weight of a word does not give its error rate.");
  if (!traits) throw new InputError("The channel has no traits, so its error rate for a word is not known.");
  if (!traits.isSymmetric)
    throw new InputError(
      "The bits of this modulation are not alike, so the weight of a word does not give its error rate.",
    );
  const { parameter } = channel.plugin;
  const fits = (name: Floor["pairwise"]): boolean =>
    BHATTACHARYYA[name].parameter === parameter &&
    traits.isHard === (name === "flips") &&
    traits.erases === (name === "erasures") &&
    PROBES[parameter].every((value) => {
      const ratio =
        operatingPoint(channel, value).bhattacharyya / BHATTACHARYYA[name].of(value, bitsPerSymbolOf(channel));
      return Math.abs(ratio - 1) < TOLERANCE;
    });
  const name = (Object.keys(BHATTACHARYYA) as Floor["pairwise"][]).find(fits);
  if (name) return name;
  throw new InputError(
    "It is known only for Gaussian noise with BPSK or QPSK, fast Rayleigh fading with BPSK, flips and erasures.",
  );
}

/** Adds `floor` to the curve's heading, or says why it cannot. */
export function* addFloor(curve: PlannedCurve, seed: number, notify: (message: string) => void): Procedure {
  const { link } = curve.example;
  try {
    const pairwise = pairwiseOf(curve);
    if (curve.points.some((point) => point.link !== link) || curve.pointAt(valueAt(curve.example.place)).link !== link)
      throw new InputError("Its code is designed anew at each point. Fix the design.");
    const { spectrum, exact } = yield* spectrumOf(curve.example, { seed, work: WORK });
    if (spectrum.length === 0) throw new InputError("No light word was found.");
    const [frames, bitsPerSymbol] = [link.wordsPerPeriod, bitsPerSymbolOf(curve.channel)];
    const floor: Floor = { spectrum, exact, frames, bits: frames * outerOf(link).code.k, pairwise, bitsPerSymbol };
    Object.assign(curve.heading, { floor });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify(`${curve.heading.label} has no floor. ${error.message}`);
  }
}
