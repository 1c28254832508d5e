// Between tiles of bits and tiles of symbols. A row of symbols has 16 bits for each of the 32 lanes.
import { item, setItem } from "../../core/assembly/lanes";

export const SYMBOL_ROW_BYTES: usize = 64;

// @inline
export function symbolAt(symbols: usize, index: i32, lane: i32): i32 {
  return load<u16>(symbols + <usize>index * SYMBOL_ROW_BYTES + (lane << 1));
}

// @inline
export function setSymbol(symbols: usize, index: i32, lane: i32, value: i32): void {
  store<u16>(symbols + <usize>index * SYMBOL_ROW_BYTES + (lane << 1), value);
}

/** Shifts into each of eight symbols its bit of `bits`, as `picks` finds it. */
// @inline
function shiftIn(symbols: v128, bits: v128, picks: v128): v128 {
  return i16x8.sub(i16x8.add(symbols, symbols), i16x8.eq(v128.and(bits, picks), picks));
}

/** A symbol is `width` positions, top bit first. */
export function toSymbols(bits: usize, count: i32, width: i32, symbols: usize): void {
  const low = i16x8(1, 2, 4, 8, 16, 32, 64, 128);
  const high = i16x8.shl(low, 8);
  for (let i = 0; i < count; i++, symbols += SYMBOL_ROW_BYTES) {
    let a = i16x8.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (const end = bits + (width << 2); bits < end; bits += 4) {
      const first = v128.load16_splat(bits);
      const second = v128.load16_splat(bits, 2);
      a = shiftIn(a, first, low);
      b = shiftIn(b, first, high);
      c = shiftIn(c, second, low);
      d = shiftIn(d, second, high);
    }
    v128.store(symbols, a);
    v128.store(symbols, b, 16);
    v128.store(symbols, c, 32);
    v128.store(symbols, d, 48);
  }
}

export function toBits(symbols: usize, count: i32, width: i32, bits: usize): void {
  for (let i = 0; i < count; i++, symbols += SYMBOL_ROW_BYTES) {
    for (let bit = 0; bit < width; bit++) {
      let word = 0;
      for (let v = 0; v < 4; v++)
        word |= i16x8.bitmask(i16x8.shl(v128.load(symbols + (v << 4)), 16 - width + bit)) << (v << 3);
      setItem(bits, i * width + bit, word);
    }
  }
}

/** Adds an error to one symbol of one lane, in a tile of bits. */
export function flipSymbol(bits: usize, index: i32, width: i32, lane: i32, error: i32): void {
  for (; error !== 0; error &= error - 1) {
    const position = (index + 1) * width - 1 - ctz(error);
    setItem(bits, position, item(bits, position) ^ (1 << lane));
  }
}
