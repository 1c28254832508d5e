import { item, setItem } from "./lanes";

/**
 * The parity of a cyclic code, or a CRC, for one tile of k-bit messages, by long division, most significant bit first and from a zero register.
 * `taps` lists how far each lower term of the polynomial lies below the leading one. `quotient` has room for k
 * words, with `width` zero words on either side.
 */
export function crcRemainder(
  message: usize,
  k: i32,
  out: usize,
  width: i32,
  taps: usize,
  tapCount: i32,
  quotient: usize,
): void {
  for (let i = 0; i < k + width; i++) {
    let word = i < k ? item(message, i) : 0;
    for (let t = 0; t < tapCount; t++) word ^= item(quotient, width + i - item(taps, t));
    if (i < k) setItem(quotient, width + i, word);
    else setItem(out, i - k, word);
  }
}
