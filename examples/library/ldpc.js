// @polarweave/ldpc alone: the Tanner code, and a code from the text of a matrix file.
import { createLdpc, createTanner, parseMatrix } from "@polarweave/ldpc";

const hamming = parseMatrix("1 1 0 1 1 0 0\n1 0 1 1 0 1 0\n0 1 1 1 0 0 1");

for (const code of [createTanner(), createLdpc(hamming, { rule: "minsum" })]) {
  const message = Uint8Array.from({ length: code.k }, (_, i) => i % 2);
  // LLR = ln P(0)/P(1). Every fifth bit is erased.
  const llrs = Float32Array.from(code.encode(message), (bit, i) => (i % 5 === 1 ? 0 : bit ? -2 : 2));
  const { bits, ok } = code.decode(llrs);
  console.log("decoded:", ok && bits.join() === message.join());
}
