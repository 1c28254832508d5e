// What the sample of a prediction is of, and how its blocks carry the link's words.

import type { Layout } from "@polarweave/core";
import { gcd, PADDING } from "@polarweave/core/internal";
import { valueAt } from "../../estimate/place.js";
import type { Blueprint } from "../../link/blueprint.js";
import { hardLlrFor } from "../../link/hard-llr.js";
import { concatenationOf, lastCodeOf, outerOf } from "../../link/stages.js";
import type { PlannedCurve, PlannedPoint } from "../../plan/plan.js";
import { bitsPerSymbolOf } from "../../plan/sweep.js";
import { magnitudeAt, natureOf } from "../channel-nature.js";
import { dependenceOf } from "../data-dependence.js";
import { blueprintOfOne, type Cells, inCells, isTransparent } from "../link-pieces.js";
import type { Dependence } from "./doubt.js";
import type { ReplayPlan } from "./replay-plan.js";

/** The words of a code with fewer message bits than this do not pass for random bits within a block. */
const SHORT_MESSAGE = 32;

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
  const [replaying, dependence] = [blueprintOfOne(outer, point), dependenceOf(plan)];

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
  const sampling: Blueprint = { ...blueprintOfOne(sent, point), measurement: { name: "patterns", options: cells } };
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
