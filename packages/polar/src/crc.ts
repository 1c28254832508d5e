import { InputError } from "@polarweave/core";
import { suggest } from "@polarweave/core/internal";

export interface Crc {
  width: number;
  /** For each term below the leading one, how many powers lower it is. */
  taps: number[];
}

/** `polynomial/width`, without the leading term. crc6, crc11, crc16 and crc24a to c are those of 3GPP TS 38.212. */
const NAMED: Record<string, string> = {
  crc4: "0x3/4",
  crc6: "0x21/6",
  crc8: "0x07/8",
  crc11: "0x621/11",
  crc16: "0x1021/16",
  "crc16-ccitt": "0x1021/16",
  "crc16-ibm": "0x8005/16",
  crc24a: "0x864cfb/24",
  crc24b: "0x800063/24",
  crc24c: "0xb2b117/24",
  crc32: "0x04c11db7/32",
  crc32c: "0x1edc6f41/32",
};

const MAX_WIDTH = 64;

/** Reads a CRC's name, or a polynomial with its width such as `0x1021/16`. */
export function parseCrc(text: string): Crc {
  const name = text.toLowerCase().replace(/^crc[-_]/, "crc");
  const match = /^(0x[0-9a-f]+)\/(\d+)$/.exec(Object.hasOwn(NAMED, name) ? NAMED[name] : name);
  if (!match) {
    const custom = "A polynomial of your own needs its width, as in 0x1021/16.";
    throw new InputError(`There is no CRC "${text}". ${suggest(name, Object.keys(NAMED))} ${custom}`);
  }
  const [polynomial, width] = [BigInt(match[1]), Number(match[2])];
  if (width < 1 || width > MAX_WIDTH) throw new InputError(`crc=${text}: the width must be from 1 to ${MAX_WIDTH}.`);
  if (polynomial >> BigInt(width) > 1n)
    throw new InputError(`crc=${text}: the polynomial is wider than ${width} bits.`);
  if (polynomial % 2n === 0n) {
    throw new InputError(`crc=${text}: the polynomial must be odd. Write it with its constant term as the lowest bit.`);
  }
  const powers = [...Array(width).keys()].filter((power) => (polynomial >> BigInt(power)) & 1n);
  return { width, taps: powers.map((power) => width - power) };
}
