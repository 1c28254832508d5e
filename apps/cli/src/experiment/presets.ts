import { InputError } from "@polarweave/core";
import { suggest } from "@polarweave/core/internal";
import type { Experiment } from "./schema.js";

export const PAPER_OUTER = "tanner";
/** The paper gives no design point. At this one the code has its 36 correlated positions. */
export const PAPER_INNER = "polar:n=256,k=64,construction=tal-vardy,design=-3";

const PRESETS: Record<string, Experiment> = {
  paper: {
    title: "Tanner (155,64) outside polar (256,64)",
    esn0: "-5.5:0.5:-2",
    links: [
      { label: "No interleaver, SC", interleaver: "none", esn0: "-5.5:0.5:-1.5" },
      { label: "BI, SC", interleaver: "bi", esn0: "-5.5:0.25:-4" },
      { label: "CBI, SC", interleaver: "cbi", esn0: "-5.5:0.5:-2.5" },
      { label: "No interleaver, BP", interleaver: "none", inner: `${PAPER_INNER},decoder=bp` },
    ],
  },
};

export function presetNamed(name: string): Experiment {
  if (Object.hasOwn(PRESETS, name)) return PRESETS[name];
  throw new InputError(`There is no preset "${name}". ${suggest(name, Object.keys(PRESETS))}`);
}
