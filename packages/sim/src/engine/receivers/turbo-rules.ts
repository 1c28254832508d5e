import { ignoredBySoftStep } from "@polarweave/core/internal";
import type { Settings } from "../../generated/option-types.js";
import type { Codes, ReceiverRules } from "./receiver.js";

function noticesOf({ code, given, text }: Codes["outer"], { steps }: Settings): string[] {
  const notices = ignoredBySoftStep(code, given).map(
    (name) => `${text}: ${name} has no effect under the turbo receiver, which takes the code's soft step.`,
  );
  if (steps === "maxlog" && code.softDecoder?.length === 0)
    notices.push(`${text}: steps has no effect on it, since its softDecoder takes no rule.`);
  return notices;
}

/** What the turbo receiver is in any join, given the defaults that it has there. */
export const turboRules = (usualRounds: number, dampingFor: (steps: Settings["steps"]) => number): ReceiverRules => ({
  passes: "LLRs",
  defaults: (_codes, { steps }) => ({
    handover: "soft",
    rounds: usualRounds,
    steps: "exact",
    damping: dampingFor(steps),
  }),
  objection({ handover }, { outer, inner }) {
    const lacking = [outer, inner].find(({ code }) => typeof code.softDecoder !== "function");
    if (lacking)
      return `The turbo receiver needs a soft-in, soft-out decoder in both codes, and ${lacking.text} has no softDecoder.`;
    return handover === "hard" ? "The turbo receiver passes LLRs, so it has no hard hand-over." : undefined;
  },
  notices: ({ outer, inner }, settings) => [outer, inner].flatMap((code) => noticesOf(code, settings)),
  waitsForPeriod: ({ rounds = usualRounds }) => rounds > 1,
  label: ({ join, rounds = usualRounds, steps, damping }, varies) => [
    (!join || varies("receiver")) && "turbo",
    steps === "maxlog" && "max-log",
    rounds !== usualRounds && `${rounds} round${rounds === 1 ? "" : "s"}`,
    varies("damping") && damping !== undefined && !(join && damping === dampingFor(steps)) && `damping ${damping}`,
  ],
});
