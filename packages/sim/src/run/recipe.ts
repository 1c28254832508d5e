// Whether a link's error rates can be predicted, and from what.
import { type Code, createRandom, InputError, type Layout } from "@polarweave/core";
import { gcd, PADDING } from "@polarweave/core/internal";
import { periodsPerBatch } from "../link/batching.js";
import type { Blueprint, Replaying, Sampling } from "../link/blueprint.js";
import type { BuiltCode } from "../link/codes.js";
import { hardLlrFor } from "../link/hard-llr.js";
import { valueAt } from "../results/point.js";
import { magnitudeAt, natureOf } from "./channel-nature.js";
import { dependenceOf } from "./data-dependence.js";
import type { PlannedCurve, PlannedPoint } from "./plan.js";
import { bitsPerSymbolOf } from "./sweep.js";

const MAX_SLOTS = 2 ** 21;
/** The words of a code with fewer message bits than this do not pass for random bits within a block. */
const SHORT_MESSAGE = 32;
/** In a layout of cells, a slot that is past the end of its frame. */
const ABSENT = -2;

/** The two steps of a prediction at one place. */
export interface Recipe {
  /** Links with the same key can share a sample. */
  key: string;
  sampling: Blueprint;
  /** The blocks of one batch of the sample: in all, and by class. */
  batch: { blocks: number; byClass: number[]; channelBits: number };
  /** Of the outer code alone. */
  replaying: Blueprint;
  study: Pick<Replaying, "layout" | "blockBits" | "classes" | "dependence" | "hardLlr">;
}

function objectionToSingle({ channel, example }: PlannedCurve): string | undefined {
  const { code, text } = example.link.outer;
  const { erases, isHard, isIndependent } = natureOf(channel, code.n);
  if (!isIndependent)
    return `the errors of ${channel.text} come in clusters within a word, beyond its neighbouring bits`;
  if (erases) return `${channel.text} erases bits, and a prediction knows only right and wrong ones`;
  if (isHard || code.corrects !== undefined) return undefined;
  return `${text} decodes the soft values of ${channel.text}, and a single code needs hard decisions, as on bsc`;
}

/** Why a link is outside the method, if it is. */
export function objectionTo(plan: PlannedCurve): string | undefined {
  const { concatenation } = plan.example.link;
  if (plan.heading.link.memory) return `${plan.channel.text} has memory, so blocks do not fail independently`;
  if (!concatenation) return objectionToSingle(plan);
  const { settings, layout } = concatenation;
  if (settings.receiver === "turbo") return "its turbo receiver passes LLRs, and an error pattern holds none";
  if (settings.rounds > 1) return "its receiver takes several rounds, so blocks do not fail independently";
  if (settings.handover === "soft")
    return "it has soft hand-over, and an error pattern holds no LLRs. Give --handover hard";
  if (layout.slots.length <= MAX_SLOTS) return undefined;
  return `its period has ${layout.slots.length} slots, past the limit of ${MAX_SLOTS}`;
}

export function checkPredictable(plan: PlannedCurve): void {
  const objection = objectionTo(plan);
  if (objection) throw new InputError(`"${plan.heading.label}" cannot be predicted: ${objection}.`);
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
function cellsOf({ link }: PlannedPoint, { channel }: PlannedCurve): Cells {
  const { code } = link.concatenation?.inner ?? link.outer;
  if (link.concatenation && !(isTransparent(code) && natureOf(channel, code.n).isIndependent)) return {};
  const order = natureOf(channel, code.n).order?.(code.n);
  const [ofCode, ofChannel] = [order ? 1 : (link.outer.code.symbolBits ?? 1), Math.ceil(bitsPerSymbolOf(channel))];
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

/** A prediction that takes the symbols of a channel one by one rests on their independence. */
export function doubtAbout(plan: PlannedCurve): string | undefined {
  const { channel, example } = plan;
  if (!cellsOf(example, plan).cell || natureOf(channel, example.link.outer.code.n).isDeclared) return undefined;
  return `${channel.text} has no traits, so its symbols are taken to fail independently. A short trial agrees, but would miss weak clustering.`;
}

/** For a link that has no objection. */
export function recipeFor(point: PlannedPoint, plan: PlannedCurve): Recipe {
  const { outer, concatenation } = point.link;
  const { channel, plugins } = point.blueprint;
  const alone = ({ part, code }: BuiltCode): Blueprint => ({
    outer: part,
    channel,
    plugins,
    periodsPerBatch: periodsPerBatch(code.n, 1),
  });
  const [sent, cells, value] = [concatenation?.inner ?? outer, cellsOf(point, plan), valueAt(point.place)];
  const { n, k } = sent.code;
  const layout: Layout = concatenation?.layout ?? { outerWords: 1, slots: new Int32Array(n).map((_, bit) => bit) };
  const [slots, blockBits] = cells.cell ? [inCells(layout.slots, n, cells), cells.cell] : [layout.slots, k];
  const seesTheChannel = !concatenation && outer.code.corrects === undefined;
  const study = {
    layout: { outerWords: layout.outerWords, slots },
    blockBits,
    dependence: dependenceOf(plan),
    hardLlr: seesTheChannel ? magnitudeAt(plan.channel, value, n) : hardLlrFor(outer.code),
  };
  const replaying = alone(outer);

  // Where errors depend on the data, and the blocks do not carry random bits, the sample is of the link's own blocks.
  if (concatenation && study.dependence && (layout.slots.includes(PADDING) || outer.code.k < SHORT_MESSAGE)) {
    const [{ classes, sizes }, { periods, channelBits }] = [classesOf(slots, blockBits), point.batch];
    return {
      key: `${plan.heading.id} ${value}`,
      sampling: { ...point.blueprint, study: { kind: "sample", ...cells, classes } },
      batch: { blocks: periods * classes.length, byClass: sizes.map((size) => size * periods), channelBits },
      replaying,
      study: { ...study, classes },
    };
  }
  const sampling: Blueprint = { ...alone(sent), study: { kind: "sample", ...cells } };
  const blocks = sampling.periodsPerBatch * (cells.cell ? Math.floor(n / cells.cell) : 1);
  return {
    key: JSON.stringify([sent.plugin.name, sent.identity, channel, value, cells.cell]),
    sampling,
    batch: { blocks, byClass: [blocks], channelBits: sampling.periodsPerBatch * n },
    replaying,
    study,
  };
}
