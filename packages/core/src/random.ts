import type { Random } from "./contracts.js";

const rotate = (x: number, by: number): number => (x << by) | (x >>> (32 - by));

/** The quarter round of ChaCha, a bijection that mixes four words. */
function mix(s: Int32Array): void {
  s[0] += s[1];
  s[3] = rotate(s[3] ^ s[0], 16);
  s[2] += s[3];
  s[1] = rotate(s[1] ^ s[2], 12);
  s[0] += s[1];
  s[3] = rotate(s[3] ^ s[0], 8);
  s[2] += s[3];
  s[1] = rotate(s[1] ^ s[2], 7);
}

function hashToState(text: string): Int32Array {
  const state = Int32Array.of(0x243f6a88, 0x13198a2e, 0x299f31d0, 0x082efa98); // Digits of pi.
  for (let i = 0; i < text.length; i++) {
    state[0] ^= text.charCodeAt(i);
    for (let round = 0; round < 4; round++) mix(state);
  }
  return state;
}

/**
 * A generator (xoshiro128++) whose stream depends on the keys alone. Different keys give independent streams, so
 * `createRandom(seed, "noise", frame)` can name one for each purpose.
 */
export function createRandom(...keys: (number | string)[]): Random {
  const s = hashToState(JSON.stringify(keys));
  const uint32 = (): number => {
    const result = (rotate(s[0] + s[3], 7) + s[0]) >>> 0;
    const shifted = s[1] << 9;
    s[2] ^= s[0];
    s[3] ^= s[1];
    s[1] ^= s[2];
    s[0] ^= s[3];
    s[2] ^= shifted;
    s[3] = rotate(s[3], 11);
    return result;
  };
  const float = (): number => ((uint32() >>> 5) * 2 ** 26 + (uint32() >>> 6)) / 2 ** 53;
  return {
    uint32,
    float,
    below: (bound) => Math.floor(float() * bound),
    normal: () => Math.sqrt(-2 * Math.log(1 - float())) * Math.cos(2 * Math.PI * float()),
    bits: (count) => new Uint8Array(count).map(() => uint32() >>> 31),
  };
}

/** Puts the values in a uniformly random order, in place. */
export function shuffle(values: Int32Array, random: Random): void {
  for (let i = values.length - 1; i > 0; i--) {
    const j = random.below(i + 1);
    [values[i], values[j]] = [values[j], values[i]];
  }
}
