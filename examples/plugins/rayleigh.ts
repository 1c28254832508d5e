// A channel as a plugin: BPSK in Rayleigh block fading, with the gain known to the receiver.
import { defineChannel } from "@polarweave/core";
import { z } from "zod";

export default defineChannel({
  name: "rayleigh",
  summary: "BPSK in Rayleigh fading that the receiver knows",
  parameter: "esn0",
  options: z.object({ coherence: z.int().min(1).default(1).describe("bits of a frame that share one gain") }),
  create(esn0, { coherence }) {
    const variance = 0.5 / 10 ** (esn0 / 10);
    return {
      transmit(bits, random) {
        const llrs = new Float32Array(bits.length);
        for (let i = 0, gain = 0; i < bits.length; i++) {
          if (i % coherence === 0) gain = Math.sqrt(-Math.log(1 - random.float()));
          const received = gain * (1 - 2 * bits[i]) + Math.sqrt(variance) * random.normal();
          llrs[i] = (2 * gain * received) / variance;
        }
        return llrs;
      },
    };
  },
});
