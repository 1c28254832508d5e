import { createHash } from "node:crypto";

/** 128 bits of SHA-256, in hexadecimal. */
export function digest(...parts: (string | NodeJS.ArrayBufferView)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest("hex").slice(0, 32);
}
