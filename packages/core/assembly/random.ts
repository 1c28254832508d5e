// Four xoshiro128 generators side by side (Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators").
// Their state is four vectors in memory.

// @inline
function rotate(x: v128, by: i32): v128 {
  return v128.or(i32x4.shl(x, by), i32x4.shr_u(x, 32 - by));
}

/**
 * Random bits from the generator at `state`: xoshiro128++, whose low bits are as good as its high. Rounds `bytes` up to
 * a multiple of 16.
 */
export function fillRandom(state: usize, out: usize, bytes: usize): void {
  let a = v128.load(state);
  let b = v128.load(state, 16);
  let c = v128.load(state, 32);
  let d = v128.load(state, 48);
  for (const end = out + bytes; out < end; out += 16) {
    v128.store(out, i32x4.add(rotate(i32x4.add(a, d), 7), a));
    const shifted = i32x4.shl(b, 9);
    c = v128.xor(c, a);
    d = v128.xor(d, b);
    b = v128.xor(b, c);
    a = v128.xor(a, d);
    c = v128.xor(c, shifted);
    d = rotate(d, 11);
  }
  v128.store(state, a);
  v128.store(state, b, 16);
  v128.store(state, c, 32);
  v128.store(state, d, 48);
}
