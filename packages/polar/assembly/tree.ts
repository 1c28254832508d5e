// A polar code as a binary tree. Node 1 is the root, node i has the children 2i and 2i + 1, and position j of u is
// leaf n + j. A table of 2n bytes gives each node the kind of code that its leaves form.
import { item } from "../../core/assembly/lanes";

export enum Kind {
  /** Every leaf is frozen. */
  Frozen,
  /** No leaf is frozen. */
  Free,
  /** Only the last leaf is not frozen. */
  Repetition,
  /** Only the first of four or more leaves is frozen: a single parity check. */
  Parity,
  Mixed,
}

// @inline
export function kindOf(kinds: usize, node: i32): Kind {
  return load<u8>(kinds + node);
}

function combine(left: Kind, right: Kind, size: i32): Kind {
  if (left === right && (left === Kind.Frozen || left === Kind.Free)) return left;
  if (left === Kind.Frozen && right === (size === 2 ? Kind.Free : Kind.Repetition)) return Kind.Repetition;
  if (right === Kind.Free && left === (size === 4 ? Kind.Repetition : Kind.Parity)) return Kind.Parity;
  return Kind.Mixed;
}

/** Fills a zeroed table from the information set. */
export function classify(kinds: usize, n: i32, positions: usize, count: i32): void {
  for (let i = 0; i < count; i++) store<u8>(kinds + n + item(positions, i), Kind.Free);
  for (let size = 2; size <= n; size *= 2) {
    for (let node = n / size; node < (2 * n) / size; node++) {
      store<u8>(kinds + node, combine(kindOf(kinds, 2 * node), kindOf(kinds, 2 * node + 1), size));
    }
  }
}
