import { InputError } from "../errors.js";

const MAX_FILE_BYTES = 64 * 2 ** 20;

/** A decimal number, as files and specs write one. */
export const NUMBER = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function checkFileSize(bytes: number, limit: number = MAX_FILE_BYTES): void {
  if (bytes <= limit) return;
  throw new InputError(`the file has ${Math.ceil(bytes / 2 ** 20)} MiB, past the limit of ${limit / 2 ** 20} MiB.`);
}

/** UTF-16 shows by its byte-order mark or, without one, by the zero bytes of its ASCII characters. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const head = bytes.subarray(0, 512);
  const zeros = (parity: number): number => head.filter((byte, i) => byte === 0 && i % 2 === parity).length;
  if (zeros(1) > head.length / 4) return "utf-16le";
  return zeros(0) > head.length / 4 ? "utf-16be" : "utf-8";
}

/** The characters of Windows-1252 from 0x80 to 0x9f. Node 20 decodes them as the control codes of Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function decodeBytes(bytes: Uint8Array, warn?: (message: string) => void): string {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    if (!bytes.includes(0))
      warn?.("it is not Unicode, so it is read as Windows-1252. If its text looks wrong, save it as UTF-8.");
    const text = new TextDecoder("windows-1252").decode(bytes);
    return text.replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252[code.charCodeAt(0) - 0x80]);
  }
}

/** The text of a file however it was saved, with "\n" for every line end and no byte-order mark. */
export function decodeText(
  content: string | Uint8Array,
  limit: number = MAX_FILE_BYTES,
  warn?: (message: string) => void,
): string {
  checkFileSize(content.length, limit);
  const text = typeof content === "string" ? content : decodeBytes(content, warn);
  if (text.includes("\0")) throw new InputError("this is not a text file. Save it as plain text or CSV.");
  const unmarked = text.replaceAll("\ufeff", "").replace(/\r\r\n|\r\n?/g, "\n");
  const dosEnd = unmarked.lastIndexOf("\x1a");
  return dosEnd >= 0 && unmarked.slice(dosEnd + 1).trim() === "" ? unmarked.slice(0, dosEnd) : unmarked;
}

/** The text of a file in an encoding that keeps ASCII as it is, for a reader of files too large to hold as a string. */
export function withoutUtf16(bytes: Uint8Array): Uint8Array {
  const encoding = encodingOf(bytes);
  if (encoding === "utf-8") return bytes;
  const [decoder, encoder, piece] = [new TextDecoder(encoding), new TextEncoder(), 2 ** 20];
  const pieces: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += piece)
    pieces.push(encoder.encode(decoder.decode(bytes.subarray(at, at + piece), { stream: at + piece < bytes.length })));
  const joined = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  for (let [i, at] = [0, 0]; i < pieces.length; at += pieces[i++].length) joined.set(pieces[i], at);
  return joined;
}

/** An error at a line of a file, counted from 1. */
export function errorAt(line: number, cause: string): InputError {
  return new InputError(`line ${line}: ${cause}`);
}

/** A piece of a file, short enough to quote in a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}...` : text);
}
