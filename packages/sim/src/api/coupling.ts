import { type Code, InputError, type Spec } from "@polarweave/core";
import { binomialInterval } from "../estimate/intervals.js";
import type { Place } from "../generated/result-types.js";
import { outerOf } from "../link/stages.js";
import type { CouplingPlan } from "../measure/coupling.js";
import type { PlannedPoint } from "../plan/plan.js";
import { listIn, type Sums } from "../schedule/sums.js";
import type { Host } from "./host.js";
import { measurePoint, type PointOptions, type PointTask } from "./measure-point.js";

/** A polar code, and one value of its channel. */
export interface CouplingOptions extends PointOptions {
  code: Spec;
  /** The default is 1e6, or fewer of a long code. */
  maxFrames?: number;
  /** Also finds the correlations among at most this many information bits, evenly spaced. */
  correlatedBits?: number;
}

/** For an information column i, A_i is the information rows of the generator that have a 1 in that column. */
export interface CouplingColumn {
  column: number;
  /** A_i, which starts with the column itself. */
  rows: number[];
  /** Frames in which bit i was wrong, and those of them in which another bit of A_i was wrong too. */
  errors: number;
  coupledErrors: number;
  /** Their ratio. Null if bit i was never wrong, or A_i has no other row. */
  coefficient: number | null;
  interval: [number, number] | null;
}

/** How the bit errors of a polar code occur together. */
export interface Coupling extends Place {
  code: string;
  channel: string;
  seed: number;
  frames: number;
  columns: CouplingColumn[];
  /** Pearson's correlation between the errors at each two of these indices of u. NaN where one was never wrong. */
  correlations?: { indices: number[]; matrix: number[][] };
}

const DEFAULT_FRAMES = 1e6;
const DEFAULT_BITS = 256e6;

function columnsOf({ n, indices }: CouplingPlan, sums: Sums): CouplingColumn[] {
  const carriesData = new Set(indices);
  return indices.map((column, i) => {
    const rows: number[] = [];
    for (let row = column; row < n; row = (row + 1) | column) if (carriesData.has(row)) rows.push(row);
    const [errors, coupledErrors] = ["errors", "coupled"].map((name) => listIn(sums, name, indices.length)[i]);
    const counts = { column, rows, errors, coupledErrors };
    if (errors === 0 || rows.length === 1) return { ...counts, coefficient: null, interval: null };
    return { ...counts, coefficient: coupledErrors / errors, interval: binomialInterval(coupledErrors, errors) };
  });
}

function correlationsOf({ indices, watched }: CouplingPlan, sums: Sums, frames: number): Coupling["correlations"] {
  const rates = watched.map((position) => listIn(sums, "errors", indices.length)[position] / frames);
  const joint = listIn(sums, "joint", rates.length ** 2);
  const matrix = rates.map((p, a) =>
    rates.map((q, b) => (joint[a * rates.length + b] / frames - p * q) / Math.sqrt(p * (1 - p) * q * (1 - q))),
  );
  return { indices: watched.map((position) => indices[position]), matrix };
}

export async function couplingOn(host: Host, options: CouplingOptions): Promise<Coupling> {
  const taskFor = ({ link, blueprint, batch }: PlannedPoint): PointTask & { plan: CouplingPlan } => {
    const { code, text } = outerOf(link);
    const { n, k, informationSet }: Code & { informationSet?: readonly number[] } = code;
    if (!informationSet) throw new InputError(`coupling needs a polar code, and ${text} has no information set.`);
    const shown = Math.min(k, options.correlatedBits ?? 0);
    const plan = {
      n: 2 ** Math.ceil(Math.log2(1 + informationSet[informationSet.length - 1])),
      indices: informationSet.slice(0, k),
      watched: Array.from({ length: shown }, (_, i) => Math.floor((i * k) / shown)),
    };
    const batches = Math.ceil((options.maxFrames ?? Math.min(DEFAULT_FRAMES, DEFAULT_BITS / n)) / batch.frames);
    return { blueprint: { ...blueprint, measurement: { name: "coupling", options: plan } }, batches, plan };
  };
  const {
    curve,
    task: { plan },
    seed,
    sums,
  } = await measurePoint(host, "coupling", { code: options.code }, options, taskFor);
  const [{ code = "", channel }, frames] = [curve.heading.link, Number(sums.frames ?? 0)];
  return {
    ...{ code, channel, ...curve.example.place, seed, frames },
    columns: columnsOf(plan, sums),
    ...(plan.watched.length > 0 && { correlations: correlationsOf(plan, sums, frames) }),
  };
}
