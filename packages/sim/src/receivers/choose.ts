import type { Chain } from "../batch/chain.js";
import { Feedback } from "./feedback.js";
import { FrontEnd } from "./front-end.js";
import { OnePass } from "./one-pass.js";
import type { Receiver } from "./receiver.js";
import { Turbo } from "./turbo.js";

export function receiverFor(chain: Chain): Receiver {
  const { joint } = chain;
  if (!joint) return new FrontEnd(chain);
  if (joint.settings.receiver === "turbo") return new Turbo(chain, joint);
  return joint.settings.rounds > 1 ? new Feedback(chain, joint) : new OnePass(chain, joint);
}
