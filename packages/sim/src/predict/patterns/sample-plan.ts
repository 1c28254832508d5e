// What the sample of a prediction is of, and how its blocks carry the link's words.

import { type Code, createRandom, type Layout } from "@polarweave/core";
import { gcd, PADDING } from "@polarweave/core/internal";
import { valueAt } from "../../estimate/place.js";
import { periodsPerBatch } from "../../link/batching.js";
import type { Blueprint } from "../../link/blueprint.js";
import { hardLlrFor } from "../../link/hard-llr.js";
import { channelOf, concatenationOf, lastCodeOf, outerOf } from "../../link/stages.js";
import type { Sampling } from "../../measure/patterns.js";
import type { BuiltCode } from "../../plan/part-builder.js";
import type { PlannedCurve, PlannedPoint } from "../../plan/plan.js";
import { bitsPerSymbolOf } from "../../plan/sweep.js";
import { magnitudeAt, natureOf } from "../channel-nature.js";
import { dependenceOf } from "./data-dependence.js";
import type { Dependence } from "./doubt.js";
import type { ReplayPlan } from "./replay-plan.js";

/** The words of a code with fewer message bits than this do not pass for random bits within a block. */
const SHORT_MESSAGE = 32;
/** In a layout of cells, a slot that is past the end of its frame. */
const ABSENT = -2;

/** The two steps of a prediction at one place. */
export interface SamplePlan {
  /** Links with the same key can share a sample. */
  key: string;
  sampling: Blueprint;
  /** The blocks of one batch of the sample: in all, and by class. */
  batch: { blocks: number; byClass: number[]; channelBits: number };
  /** Of the outer code alone. */
  replaying: Blueprint;
  replayPlan: Pick<ReplayPlan, "layout" | "blockBits" | "classes" | "hardLlr">;
  dependence?: Dependence;
}

/** Whether a code sends its bits as they are, and decides each alone. */
function isTransparent(code: Code): boolean {
  if (code.n !== code.k) return false;
  const random = createRandom("transparent");
  const bits = random.bits(code.k);
  const decided = code.decode(Float32Array.from(bits, (bit) => (0.01 + random.float()) * (1 - 2 * bit))).bits;
  return [code.encode(bits), decided].every((result) => bits.every((bit, i) => result[i] === bit));
}

type Cells = Pick<Sampling, "cell" | "order">;

/** The slots of a layout, with each block of `length` cut into cells. The last cell of each may be short. */
function inCells(slots: Int32Array, length: number, { cell = length, order }: Cells): Int32Array {
  const padded = Math.ceil(length / cell) * cell;
  return new Int32Array((slots.length / length) * padded).map((_, slot) => {
    const [block, position] = [Math.floor(slot / padded), slot % padded];
    return position < length ? slots[block * length + (order?.[position] ?? position)] : ABSENT;
  });
}

/**
 * Bits that meet the channel uncoded fail in pieces of their own. Those are whole symbols of the modulation, and of the
 * code too unless the channel scatters its bits.
 */
export function cellsOf({ link }: PlannedPoint, { channel }: PlannedCurve): Cells {
  const { code } = lastCodeOf(link);
  if (concatenationOf(link) && !(isTransparent(code) && natureOf(channel, code.n).isIndependent)) return {};
  const order = natureOf(channel, code.n).order?.(code.n);
  const [ofCode, ofChannel] = [order ? 1 : (outerOf(link).code.symbolBits ?? 1), Math.ceil(bitsPerSymbolOf(channel))];
  return {
    cell: Math.min(code.n, (ofCode * ofChannel) / gcd(ofCode, ofChannel)),
    order: order && Int32Array.from(order),
  };
}

/** Numbers the blocks by where they have no data. */
function classesOf(slots: Int32Array, blockBits: number): { classes: Int32Array; sizes: number[] } {
  const [numbers, sizes] = [new Map<string, number>(), [] as number[]];
  const classes = new Int32Array(slots.length / blockBits).map((_, block) => {
    const key = slots
      .slice(block * blockBits, (block + 1) * blockBits)
      .map((bit) => Math.min(0, bit))
      .join("");
    const number = numbers.get(key) ?? numbers.size;
    numbers.set(key, number);
    sizes[number] = (sizes[number] ?? 0) + 1;
    return number;
  });
  return { classes, sizes };
}

/** For a link that has no objection. */
export function samplePlanFor(point: PlannedPoint, plan: PlannedCurve): SamplePlan {
  const [outer, concatenation] = [outerOf(point.link), concatenationOf(point.link)];
  const alone = ({ part, code }: BuiltCode): Blueprint => ({
    ...point.blueprint,
    stages: [{ kind: "code", role: "outer", ...part }, channelOf(point.blueprint)],
    settings: undefined,
    periodsPerBatch: periodsPerBatch(code.n, 1),
  });
  const [sent, cells, value] = [concatenation?.inner ?? outer, cellsOf(point, plan), valueAt(point.place)];
  const { n, k } = sent.code;
  const layout: Layout = concatenation?.interleaver.layout ?? {
    outerWords: 1,
    slots: new Int32Array(n).map((_, bit) => bit),
  };
  const [slots, blockBits] = cells.cell ? [inCells(layout.slots, n, cells), cells.cell] : [layout.slots, k];
  const seesTheChannel = !concatenation && outer.code.corrects === undefined;
  const replayPlan = {
    layout: { outerWords: layout.outerWords, slots },
    blockBits,
    hardLlr: seesTheChannel ? magnitudeAt(plan.channel, value, n) : hardLlrFor(outer.code),
  };
  const [replaying, dependence] = [alone(outer), dependenceOf(plan)];

  // Where errors depend on the data, and the blocks do not carry random bits, the sample is of the link's own blocks.
  if (concatenation && dependence && (layout.slots.includes(PADDING) || outer.code.k < SHORT_MESSAGE)) {
    const [{ classes, sizes }, { periods, channelBits }] = [classesOf(slots, blockBits), point.batch];
    return {
      key: `${plan.heading.id} ${value}`,
      sampling: { ...point.blueprint, measurement: { name: "patterns", options: { ...cells, classes } } },
      batch: { blocks: periods * classes.length, byClass: sizes.map((size) => size * periods), channelBits },
      replaying,
      dependence,
      replayPlan: { ...replayPlan, classes },
    };
  }
  const sampling: Blueprint = { ...alone(sent), measurement: { name: "patterns", options: cells } };
  const blocks = sampling.periodsPerBatch * (cells.cell ? Math.floor(n / cells.cell) : 1);
  return {
    key: JSON.stringify([
      sent.plugin.name,
      sent.identity,
      plan.channel.plugin.name,
      plan.channel.identity,
      value,
      cells.cell,
    ]),
    sampling,
    batch: { blocks, byClass: [blocks], channelBits: sampling.periodsPerBatch * n },
    replaying,
    dependence,
    replayPlan,
  };
}
