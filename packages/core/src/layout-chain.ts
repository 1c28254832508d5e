import type { Geometry, Layout } from "./contracts.js";
import { checkPeriod, PADDING } from "./layout.js";
import { copiesAround, lcm, spansOf, tiled, timeOf, timingOf } from "./layout-timing.js";

const ADVICE = "Use smaller depths, or depths with more factors in common.";

/** Sends the output of `first`, without its padding and cut into words again, through `second`. */
export function chainLayouts(first: Layout, second: Layout, geometry: Geometry): Layout {
  const [{ n }, { k }] = [geometry.outer, geometry.inner];
  const words = lcm(first.outerWords, second.outerWords);
  const period = (words / second.outerWords) * second.slots.length;
  checkPeriod(period / k, geometry, ADVICE);
  const [before, after] = [{ ...first, slots: first.slots.filter((bit) => bit !== PADDING) }, second].map((layout) =>
    timingOf(layout, n),
  );
  const timing = { times: new Int32Array(words * n).map((_, bit) => timeOf(after, timeOf(before, bit))), period };
  if (!first.cyclic && !second.cyclic) return tiled(timing, n, 1, false);
  const { firsts, lasts } = spansOf(timing, n);
  const copies = copiesAround(
    lasts.reduce((most, last, word) => Math.max(most, last - firsts[word] + 1), 0),
    period,
  );
  checkPeriod((copies * period) / k, geometry, ADVICE);
  return tiled(timing, n, copies, true);
}
