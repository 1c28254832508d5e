import { decideInt16Row, INT16_ROW_BYTES } from "../../core/assembly/int16";
import { decideRow, ROW_BYTES, setItem } from "../../core/assembly/lanes";

/** Hard decisions on rows of floats or of int16. Returns the lanes in which their parity is odd. */
// @inline
export function decide(llrs: usize, size: i32, bits: usize, isInt16: bool): u32 {
  let parity: u32 = 0;
  for (let i = 0; i < size; i++, llrs += isInt16 ? INT16_ROW_BYTES : ROW_BYTES) {
    const word = isInt16 ? decideInt16Row(llrs) : decideRow(llrs);
    setItem(bits, i, word);
    parity ^= word;
  }
  return parity;
}
