// What the outer code of a turbo receiver needs from the inner one, to keep the tunnel open.
import { LANES } from "@polarweave/core/internal";
import { deviationFor } from "../../estimate/information.js";
import type { Blueprint } from "../../link/blueprint.js";
import { outerOf } from "../../link/stages.js";
import { totalOf } from "../../schedule/batch-series.js";
import { type Procedure, together } from "../../schedule/procedure.js";
import type { DesignTask } from "../designer.js";
import type { CurvePlan } from "./transfer-curves.js";

/** The information that the inner decoder is given, at which the tunnel is measured. */
export const PRIORS = [0.04, 0.1, 0.2, 0.32, 0.46, 0.6, 0.75, 0.88, 0.96];

const INPUTS = Array.from({ length: 19 }, (_, i) => (i + 1) / 20);
const BITS = 2 ** 18;

/** For each prior, the information from which the outer decoder gives back that much. */
export function* neededInformation({ curve, seed }: DesignTask): Procedure<number[]> {
  const { blueprint: whole, link } = curve.example;
  const { n } = outerOf(link).code;
  const options: CurvePlan = { tiles: Math.ceil(BITS / n / LANES), rule: link.settings?.steps };
  const measurement = { name: "outerCurve", options };
  const blueprint: Blueprint = {
    stages: [outerOf(whole)],
    plugins: whole.plugins,
    periodsPerBatch: LANES,
    measurement,
  };
  const totals = yield* together(INPUTS.map((input) => totalOf({ blueprint, value: deviationFor(input), seed })));
  const outputs = totals.map(({ doubt }) => 1 - Number(doubt) / (options.tiles * LANES * n));
  const points = [[0, 0], ...INPUTS.map((input, i) => [input, outputs[i]]), [1, 1]];
  return PRIORS.map((prior) => {
    const [[x0, y0], [x1, y1]] = points.slice(points.findIndex(([, output]) => output >= prior) - 1);
    return x0 + ((x1 - x0) * (prior - y0)) / (y1 - y0);
  });
}
