// A list with an entry for each slot, as `inspect --export` writes for scripts and hardware.
import { checkLayout, type Geometry, InputError, type Layout } from "@polarweave/core";
import { type IndexList, PADDING, type Reading } from "@polarweave/core/internal";
import { type Choices, permutationLayout, refuseChoices } from "./permutation.js";

/** A memory has no sign, so there -1 is a word of ones that is too large to be an index. */
function paddingIn({ entries }: IndexList): number {
  const most = entries.reduce((largest, { value }) => Math.max(largest, value), 0);
  const isAllOnes = /^1+$/.test(most.toString(2));
  return isAllOnes && most >= entries.length && entries.some(({ value }) => value === 0) ? most : PADDING;
}

export function readListed(list: IndexList, geometry: Geometry, choices: Choices, reading: Reading): Layout {
  const { entries, kind } = list;
  if (kind === "information set") throw new InputError("it is an information set, which polar:file= reads.");
  const [padding, { n }] = [paddingIn(list), geometry.outer];
  const bits = entries.filter(({ value }) => value !== padding).length;
  const cyclic = kind === "cyclic layout" && { cyclic: true };
  const isPadded = bits < entries.length && (kind ? kind !== "permutation" : bits % n === 0);
  if (!isPadded) {
    const unit = choices.unit ?? (kind && 1);
    return { ...permutationLayout(entries, geometry, { ...choices, unit }, reading), ...cyclic };
  }
  refuseChoices(choices);
  if (bits % n !== 0)
    throw new InputError(`its ${bits} entries that are not padding are not whole words of ${n} bits.`);
  const stray = entries.find(({ value }) => value !== padding && (value < 0 || value >= bits));
  if (stray) throw new InputError(`the index ${stray.value} is outside 0 to ${bits - 1}.`);
  reading.note(`it is a layout of ${entries.length} slots, of which ${entries.length - bits} are padding`);
  const slots = Int32Array.from(entries, ({ value }) => (value === padding ? PADDING : value));
  const layout = { outerWords: bits / n, slots, ...cyclic };
  checkLayout(layout, geometry);
  return layout;
}
