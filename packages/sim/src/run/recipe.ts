// Whether a link's error rates can be predicted, and from what.
import { type Code, createRandom, InputError, type Layout } from "@polarweave/core";
import { gcd, PADDING } from "@polarweave/core/internal";
import { periodsPerBatch } from "../link/batching.js";
import type { Blueprint, Replaying } from "../link/blueprint.js";
import type { BuiltCode } from "../link/codes.js";
import { hardLlrFor } from "../link/hard-llr.js";
import { valueAt } from "../results/point.js";
import { magnitudeAt, natureOf } from "./channel-nature.js";
import type { PlannedCurve, PlannedPoint } from "./plan.js";
import { bitsPerSymbolOf } from "./sweep.js";

const MAX_SLOTS = 2 ** 21;

/** The two steps of a prediction at one place. */
export interface Recipe {
  /** Links with the same key can share a sample. */
  key: string;
  sampling: Blueprint;
  batch: { blocks: number; channelBits: number };
  /** Of the outer code alone. */
  replaying: Blueprint;
  study: Pick<Replaying, "layout" | "blockBits" | "hardLlr">;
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

/** The same layout, with each block of `length` slots cut into cells. The last cell of each is padded. */
function inCells({ outerWords, slots }: Layout, length: number, cell: number): Layout {
  const padded = Math.ceil(length / cell) * cell;
  const cut = new Int32Array((slots.length / length) * padded).fill(PADDING);
  for (let block = 0; block * length < slots.length; block++)
    cut.set(slots.subarray(block * length, (block + 1) * length), block * padded);
  return { outerWords, slots: cut };
}

/** Bits that meet the channel uncoded fail in pieces of their own: whole symbols of both the code and the modulation. */
function cellOf({ link }: PlannedPoint, { channel }: PlannedCurve): number | undefined {
  const { code } = link.concatenation?.inner ?? link.outer;
  if (link.concatenation && !(isTransparent(code) && natureOf(channel, code.n).isIndependent)) return undefined;
  const [ofCode, ofChannel] = [link.outer.code.symbolBits ?? 1, Math.ceil(bitsPerSymbolOf(channel))];
  return Math.min(code.n, (ofCode * ofChannel) / gcd(ofCode, ofChannel));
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
  const [sent, cell, value] = [concatenation?.inner ?? outer, cellOf(point, plan), valueAt(point.place)];
  const { n, k } = sent.code;
  const sampling: Blueprint = { ...alone(sent), study: { kind: "sample", cell } };
  const frames = sampling.periodsPerBatch;
  const layout = concatenation?.layout ?? { outerWords: 1, slots: Int32Array.from({ length: n }, (_, bit) => bit) };
  const seesTheChannel = !concatenation && outer.code.corrects === undefined;
  return {
    key: JSON.stringify([sent.plugin.name, sent.identity, channel, value, cell]),
    sampling,
    batch: { blocks: frames * (cell ? Math.floor(n / cell) : 1), channelBits: frames * n },
    replaying: alone(outer),
    study: {
      layout: cell ? inCells(layout, n, cell) : layout,
      blockBits: cell ?? k,
      hardLlr: seesTheChannel ? magnitudeAt(plan.channel, value, n) : hardLlrFor(outer.code),
    },
  };
}
