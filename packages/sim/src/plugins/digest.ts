import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

/** 128 bits of SHA-256, in hexadecimal. */
export function digest(content: string | ArrayBufferView): string {
  const bytes =
    typeof content === "string"
      ? utf8ToBytes(content)
      : new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  return bytesToHex(sha256(bytes)).slice(0, 32);
}
