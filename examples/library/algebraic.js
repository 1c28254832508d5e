// @polarweave/algebraic alone: a Reed-Solomon and a BCH code each mend a burst of wrong bits.
import { createBch, createReedSolomon } from "@polarweave/algebraic";

for (const code of [createReedSolomon({ standard: "ccsds" }), createBch({ n: 255, t: 8 })]) {
  const message = Uint8Array.from({ length: code.k }, (_, i) => i % 2);
  const burst = (code.corrects ?? 0) * (code.symbolBits ?? 1);
  // LLR = ln P(0)/P(1).
  const { bits, ok } = code.decode(
    Float32Array.from(code.encode(message), (bit, i) => (bit ? -1 : 1) * (i < burst ? -1 : 1)),
  );
  console.log("decoded:", ok && bits.join() === message.join());
}
