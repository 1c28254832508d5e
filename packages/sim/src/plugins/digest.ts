import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

/** In hexadecimal. */
export function sha256Of(content: string | ArrayBufferView): string {
  const bytes =
    typeof content === "string"
      ? utf8ToBytes(content)
      : new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  return bytesToHex(sha256(bytes));
}

export const shortened = (hash: string): string => hash.slice(0, 32);

/** 128 bits of SHA-256, in hexadecimal. */
export const digest = (content: string | ArrayBufferView): string => shortened(sha256Of(content));

/** For `JSON.stringify`, so that equal values give equal texts. */
export const sortKeys = (_key: string, value: unknown): unknown =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
