import { expect, test } from "vitest";
import { checkLayout } from "../src/index.js";
import { layoutCost } from "../src/internal.js";

const geometry = { outer: { n: 3, k: 2 }, inner: { n: 4, k: 2 } };
const layoutOf = (outerWords, slots) => ({ outerWords, slots: Int32Array.from(slots) });

test.each([
  [layoutOf(1, [0, 1, 1, 2]), /bit 1 of word 0 is sent twice, in slots 1 and 2/],
  [layoutOf(1, [0, 1, -1, -1]), /bit 2 of word 0 is never sent/],
  [layoutOf(1, [0, 1, 2, 3]), /slot 3 holds 3/],
  [layoutOf(1, [0, 1, 2]), /not whole blocks/],
  [layoutOf(1e12, [0, 1]), /cannot carry/],
  [layoutOf(0.5, []), /outerWords/],
  [{ outerWords: 1, slots: [0, 1, 2, -1] }, /Int32Array/],
  [undefined, /Int32Array/],
])("a faulty layout is refused with its fault (%#)", (layout, fault) => {
  expect(() => checkLayout(layout, geometry)).toThrow(fault);
});

test("costs agree with a count by hand", () => {
  // Word 0 lies in blocks 0 to 2 and word 1 in blocks 1 to 3. Five bits are held when word 0 becomes whole.
  const layout = layoutOf(2, [0, -1, 1, 3, 2, 4, 5, -1]);
  expect(layoutCost(layout, geometry)).toEqual({
    outerWords: 2,
    innerBlocks: 4,
    padding: 2,
    rate: 4 / 16,
    latency: 3,
    buffer: 5,
  });
});
