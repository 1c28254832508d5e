import { InputError } from "@polarweave/core";
import { laneSlotsFor } from "../engine/receivers/exchange.js";
import { informationIn, LLR_HISTOGRAM_LENGTH, PRIORS } from "../estimate/information.js";
import type { LinkSpec } from "../generated/option-types.js";
import type { LinkDescription, Place } from "../generated/result-types.js";
import { lastCodeOf, outerOf, stagesOf } from "../link/stages.js";
import type { BuiltLink } from "../plan/built-link.js";
import type { PlannedPoint } from "../plan/plan.js";
import { listIn } from "../schedule/sums.js";
import type { Host } from "./host.js";
import { measurePoint, type PointOptions, type PointTask } from "./measure-point.js";

/** The information that a decoder is given, and that which it gives back, in bits. */
export interface ExitPoint {
  prior: number;
  extrinsic: number;
}

/** A concatenation, and one value of its channel. */
export interface ExitChartOptions extends PointOptions {
  /** Its receiver is the turbo one. */
  link: LinkSpec;
}

/** How information passes between the two decoders of a turbo receiver. */
export interface ExitChart extends Place {
  link: LinkDescription;
  seed: number;
  /** What each decoder makes of Gaussian LLRs. */
  inner: ExitPoint[];
  outer: ExitPoint[];
  /** What goes into and comes out of the inner decoder in each round of the real receiver. */
  trajectory: ExitPoint[];
  /** Whether the curves leave a tunnel all the way. */
  isOpen: boolean;
  /** A signal ended the measurement early, so its figures are rougher. */
  isCutShort?: true;
}

const BITS_PER_FIGURE = 2e5;
const MOST_PERIODS = 4;
/** A tunnel that leads this far has led to the right words, apart from a floor. */
const DECODED = 0.98;

function along(curve: readonly ExitPoint[], prior: number): number {
  const at = Math.max(
    1,
    curve.findIndex((point) => point.prior >= prior),
  );
  const [from, to] = [curve[at - 1], curve[at]];
  return from.extrinsic + ((to.extrinsic - from.extrinsic) * (prior - from.prior)) / (to.prior - from.prior);
}

function hasTunnel(inner: readonly ExitPoint[], outer: readonly ExitPoint[]): boolean {
  let information = 0;
  for (let round = 0; round < 1000 && information < DECODED; round++)
    information = along(outer, along(inner, information));
  return information >= DECODED;
}

/** The bits that pass between the decoders in a batch, which measures the periods that have lanes. */
function bitsOfBatch(link: BuiltLink, periods: number): number {
  const { code, join } = outerOf(link);
  if (join) return periods * (join.interleaver ? code.k : code.n);
  const [{ layout, copies = 1 }] = stagesOf(link, "interleaver");
  const [words, blocks] = [layout.outerWords / copies, layout.slots.length / lastCodeOf(link).code.k / copies];
  return laneSlotsFor([words, blocks], periods * copies) * words * code.n;
}

function taskFor({ link, blueprint }: PlannedPoint): PointTask {
  const periodsPerBatch = Math.min(MOST_PERIODS, blueprint.periodsPerBatch);
  return {
    blueprint: { ...blueprint, periodsPerBatch, measurement: { name: "transfer" } },
    batches: Math.ceil(BITS_PER_FIGURE / bitsOfBatch(link, periodsPerBatch)),
  };
}

export async function exitChartOn(host: Host, options: ExitChartOptions): Promise<ExitChart> {
  const link = { ...options.link, receiver: options.link.receiver ?? "turbo" };
  if (link.code || link.receiver === "feedback")
    throw new InputError("An EXIT chart is of two codes and the turbo receiver between them.");
  const {
    curve: { heading, example },
    seed,
    sums,
    isFinished,
  } = await measurePoint(host, "An EXIT chart", link, options, taskFor);

  const information = (name: string, i: number): number =>
    informationIn(listIn(sums, `${name} ${i}`, LLR_HISTOGRAM_LENGTH));
  const [inner, outer] = ["inner", "outer"].map((side) =>
    PRIORS.map((prior, i) => ({ prior, extrinsic: information(side, i) })),
  );
  const rounds = Array.from({ length: heading.link.rounds ?? 1 }, (_, i) => ({
    prior: information("before", i),
    extrinsic: information("after", i),
  }));
  // The trajectory ends where it stops moving.
  const { prior: last } = rounds[rounds.length - 1];
  const trajectory = rounds.slice(0, rounds.findLastIndex(({ prior }) => Math.abs(prior - last) > 1e-3) + 2);
  const ending = !isFinished && { isCutShort: true as const };
  return {
    link: heading.link,
    ...example.place,
    seed,
    inner,
    outer,
    trajectory,
    isOpen: hasTunnel(inner, outer),
    ...ending,
  };
}
