// @polarweave/core alone: seeded randomness, and checking a layout.
import { checkLayout, createRandom } from "@polarweave/core";

const random = createRandom(1, "my study");
const start = random.below(7);
const slots = Int32Array.from({ length: 8 }, (_, slot) => (slot < 7 ? (start + slot) % 7 : -1));
checkLayout({ outerWords: 1, slots }, { outer: { n: 7, k: 4 }, inner: { n: 8, k: 4 } });
console.log("a valid layout:", slots.join(" "));
