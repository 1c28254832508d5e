// Frames in binary: bits packed into bytes, or one soft value for each bit.
import { createReadStream } from "node:fs";
import { InputError } from "@polarweave/core";
import { causeOf } from "@polarweave/core/internal/node";
import { ENDLESS, type PeriodShape } from "./frames.js";

export type RawFormat = "bytes" | "f32" | "i8" | "u8";

interface SoftFormat {
  width: number;
  /** Positive for a 0, as an LLR is. */
  read(bytes: Buffer, i: number): number;
  /** A sure 0 and a sure 1. */
  sure: [zero: Buffer, one: Buffer];
}

function float(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeFloatLE(value);
  return bytes;
}

const SOFT: Record<Exclude<RawFormat, "bytes">, SoftFormat> = {
  f32: { width: 4, read: (bytes, i) => bytes.readFloatLE(4 * i), sure: [float(1), float(-1)] },
  i8: { width: 1, read: (bytes, i) => bytes.readInt8(i), sure: [Buffer.of(127), Buffer.of(-127)] },
  u8: { width: 1, read: (bytes, i) => 127.5 - bytes[i], sure: [Buffer.of(0), Buffer.of(255)] },
};

const sizeOf = (format: RawFormat, bits: number): number =>
  format === "bytes" ? Math.ceil(bits / 8) : bits * SOFT[format].width;

/** In bytes the top bit comes first, and zeros fill the frame's last byte. */
export function formatRaw(bits: Uint8Array, format: RawFormat): Uint8Array {
  const bytes = new Uint8Array(sizeOf(format, bits.length));
  for (let i = 0; i < bits.length; i++) {
    if (format === "bytes") bytes[i >> 3] |= bits[i] << (7 - (i & 7));
    else bytes.set(SOFT[format].sure[bits[i]], i * SOFT[format].width);
  }
  return bytes;
}

/** `offset` is the place of the frame in its file. */
function frameIn(bytes: Buffer, format: RawFormat, { length, frame }: PeriodShape, offset: number): Float32Array {
  const values = new Float32Array(length);
  if (format === "bytes") {
    for (let i = 0; i < length; i++) values[i] = (bytes[i >> 3] >> (7 - (i & 7))) & 1;
    const spare = 8 * bytes.length - length;
    if (bytes[bytes.length - 1] % 2 ** spare === 0) return values;
    throw new InputError(
      `byte ${offset + bytes.length - 1}: a ${frame} is ${length} bits in ${bytes.length} bytes, top bit first, so the last ${spare} here have to be 0.`,
    );
  }
  const { read, width } = SOFT[format];
  for (let i = 0; i < length; i++) {
    values[i] = Math.max(-ENDLESS, Math.min(ENDLESS, read(bytes, i)));
    if (Number.isNaN(values[i]))
      throw new InputError(`byte ${offset + i * width}: it is not a number. f32 is little-endian, with no header.`);
  }
  return values;
}

async function* chunksOf(file: string): AsyncGenerator<Buffer> {
  try {
    yield* file === "-" ? process.stdin : createReadStream(file);
  } catch (error) {
    const isFolder = (error as NodeJS.ErrnoException).code === "EISDIR";
    throw new InputError(`it cannot be read: ${isFolder ? "it is a folder" : causeOf(error)}.`);
  }
}

/** The frames of each period, as they arrive. It holds one period and one chunk, and throws if a part of one is left. */
export async function* rawPeriods(file: string, format: RawFormat, shape: PeriodShape): AsyncGenerator<Float32Array[]> {
  const size = sizeOf(format, shape.length);
  const period = Buffer.alloc(size * shape.frames);
  let [held, done] = [0, 0];
  for await (const chunk of chunksOf(file)) {
    for (let at = 0; at < chunk.length; ) {
      const copied = chunk.copy(period, held, at);
      [at, held] = [at + copied, held + copied];
      if (held < period.length) break;
      yield Array.from({ length: shape.frames }, (_, i) =>
        frameIn(period.subarray(i * size, (i + 1) * size), format, shape, done * period.length + i * size),
      );
      [held, done] = [0, done + 1];
    }
  }
  if (held === 0 && done === 0) throw new InputError("there are no frames in it.");
  if (held === 0) return;
  const unit = shape.frames > 1 ? "period" : shape.frame;
  throw new InputError(
    `it is truncated: ${unit} ${done + 1} has only ${held} of its ${period.length} bytes, and was left out.` +
      (done > 0 ? ` The ${done === 1 ? "one before it is" : `${done} before it are`} in the output.` : ""),
  );
}
