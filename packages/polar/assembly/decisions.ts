import { decideRow, ROW_BYTES, setItem } from "../../core/assembly/lanes";
import { decideShortRow, SHORT_ROW_BYTES } from "../../core/assembly/shorts";

/** Hard decisions on rows of floats or of shorts. Returns the lanes in which their parity is odd. */
// @inline
export function decide(llrs: usize, size: i32, bits: usize, isShort: bool): u32 {
  let parity: u32 = 0;
  for (let i = 0; i < size; i++, llrs += isShort ? SHORT_ROW_BYTES : ROW_BYTES) {
    const word = isShort ? decideShortRow(llrs) : decideRow(llrs);
    setItem(bits, i, word);
    parity ^= word;
  }
  return parity;
}
