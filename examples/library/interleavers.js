// @polarweave/interleavers alone: a layout, what it costs, and the way through it and back.
import { cbi, deinterleave, interleave, layoutMetrics } from "@polarweave/interleavers";

const geometry = { outer: { n: 15, k: 11 }, inner: { n: 16, k: 8, correlated: [3, 5, 6, 7] } };
const layout = cbi.layout(geometry, {});
console.log(layoutMetrics(layout, geometry));

const words = Uint8Array.from({ length: layout.outerWords * geometry.outer.n }, (_, i) => i % 2);
console.log("decoded:", deinterleave(layout, interleave(layout, words)).join() === words.join());
