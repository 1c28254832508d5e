// Which links the method of error patterns fits.

import { receiverKindOf, waitsForPeriod } from "../../engine/receivers/table.js";
import { channelInterleaverOf, concatenationOf, lastCodeOf, outerOf } from "../../link/stages.js";
import type { PlannedCurve } from "../../plan/plan.js";
import { natureOf } from "../channel-nature.js";
import { cellsOf } from "./sample-plan.js";

const MAX_SLOTS = 2 ** 21;
export const SOFT_HANDOVER = "it has soft hand-over, and an error pattern holds no LLRs. Give --handover hard";

function objectionToSingle({ channel, example }: PlannedCurve): string | undefined {
  const { code, text } = outerOf(example.link);
  const { erases, isHard, isIndependent } = natureOf(channel, code.n);
  if (!isIndependent)
    return `the errors of ${channel.text} come in clusters within a word, beyond its neighbouring bits`;
  if (erases) return `${channel.text} erases bits, and a prediction knows only right and wrong ones`;
  if (isHard || code.corrects !== undefined) return undefined;
  return `${text} decodes the soft values of ${channel.text}, and a single code needs hard decisions, as on bsc`;
}

/** Why a link is outside the method, if it is. */
export function objectionToPatterns(plan: PlannedCurve): string | undefined {
  const concatenation = concatenationOf(plan.example.link);
  if (plan.heading.link.memory) return `${plan.channel.text} has memory, so blocks do not fail independently`;
  if (channelInterleaverOf(plan.example.link))
    return "its channel interleaver mixes the blocks, which only a channel with a chain allows for";
  if (!concatenation) return objectionToSingle(plan);
  const {
    settings,
    interleaver: { layout },
  } = concatenation;
  if (receiverKindOf(settings).passes === "LLRs")
    return `its ${settings.receiver} receiver passes LLRs, and an error pattern holds none`;
  if (waitsForPeriod(settings)) return "its receiver takes several rounds, so blocks do not fail independently";
  if (settings.handover === "soft") return SOFT_HANDOVER;
  if (layout.slots.length <= MAX_SLOTS) return undefined;
  return `its period has ${layout.slots.length} slots, past the limit of ${MAX_SLOTS}`;
}

/** A prediction that takes the symbols of a channel one by one rests on their independence. */
export function doubtAboutPatterns(plan: PlannedCurve): string | undefined {
  const { channel, example } = plan;
  if (!cellsOf(example, plan).cell || natureOf(channel, lastCodeOf(example.link).code.n).isDeclared) return undefined;
  return `${channel.text} has no traits, so its symbols are taken to fail independently. A short trial agrees, but would miss weak clustering.`;
}
