// No receiver fails less often than the best one, which fails whenever a light codeword is likelier than the word that was sent.
import type { BuiltChannel } from "../../plan/part-builder.js";

export function knownFloorOf(words: readonly Int32Array[], channel: BuiltChannel, esn0: number): number {
  return 0;
}
