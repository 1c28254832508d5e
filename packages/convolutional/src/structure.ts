import type { TrellisStructure } from "@polarweave/core/internal";
import type { Frame } from "./codec.js";
import type { Settings } from "./options.js";
import { labelOf, type Trellis } from "./trellis.js";

/** The trellis with its branches numbered by their message bits, as the search for light codewords takes it. */
export function structureOfFrame(trellis: Trellis, { positions }: Frame, { k, ending }: Settings): TrellisStructure {
  const [branches, outputs] = [2 << trellis.delays, trellis.polynomials.length];
  const [next, labels] = [new Int32Array(branches), new Uint8Array(branches)];
  for (let branch = 0; branch < branches; branch++) {
    const label = labelOf(trellis, branch);
    const index = 2 * (branch % (branches / 2)) + (label >> outputs);
    next[index] = branch >> 1;
    labels[index] = label % (1 << outputs);
  }
  return { kind: "trellis", k, next, labels, outputs, positions, bitesTail: ending === "tail-biting" };
}
