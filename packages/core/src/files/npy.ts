// NumPy's .npy format, versions 1 to 3: a magic string, a header that is a Python literal, and the array's bytes.
import { InputError } from "../errors.js";
import { quote } from "./text.js";

const MAGIC = "\x93NUMPY";
/** The data start at a multiple of this. */
const ALIGNMENT = 64;

type Getter = (view: DataView, at: number, isLittle: boolean) => number | bigint;

const GETTERS: Record<string, Getter | undefined> = {
  b1: (view, at) => view.getUint8(at),
  u1: (view, at) => view.getUint8(at),
  i1: (view, at) => view.getInt8(at),
  u2: (view, at, isLittle) => view.getUint16(at, isLittle),
  i2: (view, at, isLittle) => view.getInt16(at, isLittle),
  u4: (view, at, isLittle) => view.getUint32(at, isLittle),
  i4: (view, at, isLittle) => view.getInt32(at, isLittle),
  u8: (view, at, isLittle) => view.getBigUint64(at, isLittle),
  i8: (view, at, isLittle) => view.getBigInt64(at, isLittle),
  f4: (view, at, isLittle) => view.getFloat32(at, isLittle),
  f8: (view, at, isLittle) => view.getFloat64(at, isLittle),
};

export const isNpy = (bytes: Uint8Array): boolean => String.fromCharCode(...bytes.subarray(0, MAGIC.length)) === MAGIC;

/** The numbers of an array that is one row or one column, and the text of its header. */
export function readNpy(bytes: Uint8Array): { header: string; values: number[] } {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const headerStart = bytes[6] === 1 ? 10 : 12;
  const start =
    bytes.length < 12 ? Infinity : headerStart + (bytes[6] === 1 ? view.getUint16(8, true) : view.getUint32(8, true));
  if (start > bytes.length) throw new InputError("the file is truncated: it ends within its .npy header.");
  const header = new TextDecoder().decode(bytes.subarray(headerStart, start));
  const [, order, type = ""] = /'descr': *'([<>|=]?)(\w+)'/.exec(header) ?? [];
  const shape = /'shape': *\(([\d, L]*)\)/.exec(header)?.[1];
  const get = /^[a-z]\d$/.test(type) && GETTERS[type];
  if (!get || shape === undefined)
    throw new InputError(`it is not a plain array of numbers, by its header ${quote(header)}. Save it with dtype=int.`);
  const sizes = (shape.match(/\d+/g) ?? []).map(Number);
  if (sizes.filter((size) => size > 1).length > 1)
    throw new InputError(`its shape is (${shape}), and a list is one row or one column. Save it after ravel().`);
  const [count, width] = [sizes.reduce((a, b) => a * b, 1), Number(type[1])];
  const held = bytes.length - start;
  if (held !== count * width) {
    const cause = held < count * width ? "the file is truncated: its" : "its";
    throw new InputError(`${cause} ${count} entries take ${count * width} bytes, and it has ${held}.`);
  }
  return {
    header,
    values: Array.from({ length: count }, (_, i) => Number(get(view, start + i * width, order !== ">"))),
  };
}

/** An array of 32-bit integers. `comment` follows the header's literal, where NumPy passes over it. */
export function formatNpy(values: ArrayLike<number>, comment?: string): Uint8Array {
  const literal = `{'descr': '<i4', 'fortran_order': False, 'shape': (${values.length},), }`;
  const head = `${MAGIC}\x01\x00\x00\x00${literal}${comment ? ` # ${comment}` : ""}`;
  const start = Math.ceil((head.length + 1) / ALIGNMENT) * ALIGNMENT;
  const bytes = new Uint8Array(start + 4 * values.length);
  bytes.set(Array.from(`${head.padEnd(start - 1)}\n`, (character) => character.charCodeAt(0)));
  const view = new DataView(bytes.buffer);
  view.setUint16(8, start - 10, true);
  for (let i = 0; i < values.length; i++) view.setInt32(start + 4 * i, values[i], true);
  return bytes;
}
