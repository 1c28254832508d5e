// @polarweave/convolutional alone: the (171,133) code, punctured to rate 3/4.
import { createConvolutional } from "@polarweave/convolutional";

const code = createConvolutional({ k: 300, rate: "3/4" });
const message = Uint8Array.from({ length: code.k }, (_, i) => i % 2);

// LLR = ln P(0)/P(1). Every fortieth bit arrives wrong.
const llrs = Float32Array.from(code.encode(message), (bit, i) => (bit ? -2 : 2) * (i % 40 === 0 ? -1 : 1));
console.log("decoded:", code.decode(llrs).bits.join() === message.join());
