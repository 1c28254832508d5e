// The receivers of the parallel and the product join. A frame is one word to them, so they wait for no other.
import type { ReceiverRules } from "../receivers/receiver.js";
import { turboRules } from "../receivers/turbo-rules.js";

const USUAL_ROUNDS = 10;

/** Max-log steps are too sure of themselves. */
export const parallelTurbo: ReceiverRules = {
  ...turboRules(USUAL_ROUNDS, (steps) => (steps === "maxlog" ? 0.75 : 1)),
  waitsForPeriod: () => false,
};

/** The damping is Pyndiah's alpha, the same in every round. */
export const productTurbo: ReceiverRules = { ...turboRules(USUAL_ROUNDS, () => 0.5), waitsForPeriod: () => false };

/** Iterated hard decoding. */
export const productFeedback: ReceiverRules = {
  passes: "verified words",
  defaults: () => ({ handover: "hard", rounds: USUAL_ROUNDS }),
  objection: ({ handover }) =>
    handover === "soft"
      ? "In a product join the feedback receiver passes hard decisions. For LLRs, give --receiver turbo."
      : undefined,
  waitsForPeriod: () => false,
  label: ({ rounds = USUAL_ROUNDS }) => [
    "hard decisions",
    rounds !== USUAL_ROUNDS && `${rounds} round${rounds === 1 ? "" : "s"}`,
  ],
};
