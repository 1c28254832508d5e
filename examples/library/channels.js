// @polarweave/channels, with randomness from core: hard decisions on BPSK in noise.
import { createAwgn } from "@polarweave/channels";
import { createRandom } from "@polarweave/core";

const random = createRandom(1);
const bits = random.bits(100_000);
const llrs = createAwgn({ esn0: 4 }).transmit(bits, random);
const ber = bits.filter((bit, i) => bit !== Number(llrs[i] < 0)).length / bits.length;
console.log(`BER ${ber}, where theory gives 0.0125`);
console.log("decoded:", Math.abs(ber - 0.0125) < 0.002);
