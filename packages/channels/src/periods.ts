import type { Channel, Random } from "@polarweave/core";
import { checkBits } from "@polarweave/core/internal";

/**
 * The methods of a channel with memory. Its frames continue the period that was last started. Until one is, each frame
 * is a period of its own.
 */
export function methodsWithMemory(
  start: (random: Random, firstBit?: number) => void,
  send: Channel["transmit"],
): Channel {
  let hasStarted = false;
  return {
    startPeriod(random, firstBit) {
      hasStarted = true;
      start(random, firstBit);
    },
    transmit(bits, random) {
      checkBits("The frame", bits, bits.length);
      if (!hasStarted) start(random);
      return send(bits, random);
    },
  };
}
