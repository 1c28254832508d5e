// A channel with memory as a plugin: BPSK in Rayleigh fading that drifts, with the gain known to the receiver.
import { defineChannel } from "@polarweave/core";
import { z } from "zod";

export default defineChannel({
  name: "rayleigh",
  summary: "BPSK in Rayleigh fading that drifts from bit to bit",
  parameter: "esn0",
  options: z.object({ coherence: z.number().min(1).default(1).describe("bits over which the gain forgets its past") }),
  create(esn0, { coherence }) {
    const variance = 0.5 / 10 ** (esn0 / 10);
    const kept = 1 - 1 / coherence;
    const fresh = Math.sqrt((1 - kept ** 2) / 2);
    // The complex gain. It passes from one block to the next, and only `startPeriod` forgets it.
    let [x, y] = [1, 0];
    return {
      startPeriod(random) {
        [x, y] = [random.normal() * Math.SQRT1_2, random.normal() * Math.SQRT1_2];
      },
      transmit: (bits, random) =>
        Float32Array.from(bits, (bit) => {
          x = kept * x + fresh * random.normal();
          y = kept * y + fresh * random.normal();
          const gain = Math.sqrt(x * x + y * y);
          const received = gain * (1 - 2 * bit) + Math.sqrt(variance) * random.normal();
          return (2 * gain * received) / variance;
        }),
    };
  },
});
