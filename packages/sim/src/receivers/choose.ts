import type { Chain } from "../batch/chain.js";
import { Feedback } from "./feedback.js";
import { FrontEnd } from "./front-end.js";
import { OnePass } from "./one-pass.js";
import type { Receiver } from "./receiver.js";

export function receiverFor(chain: Chain): Receiver {
  const { joint } = chain;
  if (!joint) return new FrontEnd(chain);
  return joint.settings.rounds > 1 ? new Feedback(chain, joint) : new OnePass(chain, joint);
}
