// One period of the paper's link, in a browser.
import { createAwgn } from "@polarweave/channels";
import { createRandom } from "@polarweave/core";
import { cbi, deinterleave, interleave } from "@polarweave/interleavers";
import { createTanner } from "@polarweave/ldpc";
import { createPolar } from "@polarweave/polar";

const [outer, inner] = [createTanner(), createPolar({ n: 256, k: 64, construction: "tal-vardy", design: -3 })];
const [layout, channel, random] = [cbi.layout({ outer, inner }, {}), createAwgn({ esn0: -3 }), createRandom(1)];
const pieces = (values, size) =>
  Array.from({ length: values.length / size }, (_, i) => values.subarray(i * size, (i + 1) * size));

const messages = Array.from({ length: layout.outerWords }, () => random.bits(outer.k));
const slots = interleave(
  layout,
  messages.flatMap((message) => [...outer.encode(message)]),
);
let errors = 0;
const handed = pieces(slots, inner.k).flatMap((block) => {
  const sent = inner.encode(block);
  const llrs = channel.transmit(sent, random);
  errors += sent.filter((bit, i) => bit !== Number(llrs[i] < 0)).length;
  return Array.from(inner.decode(llrs).bits, (bit) => (bit ? -3 : 3));
});
const right = pieces(deinterleave(layout, handed), outer.n).filter(
  (llrs, i) => outer.decode(llrs).bits.join() === messages[i].join(),
);
export default () => `${right.length} of ${messages.length} words decoded after ${errors} channel errors`;
