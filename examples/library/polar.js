// @polarweave/polar alone: encode a message, damage it, and decode it.
import { createPolar } from "@polarweave/polar";

const code = createPolar({ n: 256, k: 64, decoder: "scl", crc: "crc11" });
const message = Uint8Array.from({ length: code.k }, (_, i) => i % 2);

// LLR = ln P(0)/P(1). Every ninth bit arrives wrong.
const llrs = Float32Array.from(code.encode(message), (bit, i) => (bit ? -2 : 2) * (i % 9 === 0 ? -1 : 1));
const { bits, ok } = code.decode(llrs);
console.log("decoded:", ok && bits.join() === message.join());
