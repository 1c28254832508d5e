import type { Pointer } from "@polarweave/core/internal";
import type { Chain } from "../batch/chain.js";

/** The messages of a batch, as they were sent and as they were decoded. */
export interface Outcome {
  chain: Chain;
  sent: Pointer;
  decoded: Pointer;
  /** Of all its periods, if the receiver counts them. */
  rounds?: number;
}

/** Looks at each batch once the receiver is done with it, and changes nothing. Only probes see both ends. */
export interface Probe<Finding> {
  observe(outcome: Outcome): Finding;
}
