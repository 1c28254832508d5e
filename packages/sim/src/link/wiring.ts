// Where the bits of a parallel or a product join lie. The bits of a code's words are numbered word after word.
import type { CodeShape } from "@polarweave/core";
import type { Join } from "./blueprint.js";

export type Role = "outer" | "inner";

/** One of the two codes, as its decoder sees a frame. */
export interface Constituent {
  role: Role;
  words: number;
  /** For each shared bit, which of the message bits or code bits of these words it is. */
  shared: Int32Array;
  /** For each code bit that is not shared, its place in the frame, and for the others -1. Absent if all are shared. */
  own?: Int32Array;
}

export interface Wiring extends Pick<CodeShape, "n" | "k"> {
  /** The encoder has a list of the message, then `outerWords` outer codewords, and then the inner ones. */
  outerWords: number;
  /** The items of that list that are the messages of the inner code, and those that are sent. */
  innerMessages: Int32Array;
  sent: Int32Array;
  /** The bits that both decoders know. */
  shares: "message" | "codeword";
  /** The place of each in the frame, or -1 if it is punctured. */
  sharedAt: Int32Array;
  /** The shared bit that each message bit is. */
  message: Int32Array;
  /** In the order of decoding. */
  constituents: [Constituent, Constituent];
}

const listOf = (length: number, item: (i: number) => number = (i) => i): Int32Array =>
  new Int32Array(length).map((_, i) => item(i));

/** Sent are the outer word, and then the bits of the inner one that are not message bits. */
function parallelWiring(
  outer: CodeShape,
  inner: CodeShape,
  positions: Join["positions"],
  permutation: Int32Array,
): Wiring {
  const { k } = outer;
  const [ofOuter, ofInner, inverse] = [listOf(outer.n), new Int32Array(inner.n), new Int32Array(k)];
  for (let i = 0; i < k; i++) {
    inverse[permutation[i]] = i;
    if (positions.outer[i] >= 0) ofOuter[positions.outer[i]] = -1;
    if (positions.inner[i] >= 0) ofInner[positions.inner[i]] = -1;
  }
  const parity = listOf(inner.n).filter((position) => ofInner[position] === 0);
  for (const [i, position] of parity.entries()) ofInner[position] = outer.n + i;
  const n = outer.n + parity.length;
  return {
    n,
    k,
    outerWords: 1,
    innerMessages: permutation,
    sent: listOf(n, (place) => k + (place < outer.n ? place : outer.n + parity[place - outer.n])),
    shares: "message",
    sharedAt: positions.outer,
    message: listOf(k),
    constituents: [
      { role: "outer", words: 1, shared: listOf(k), own: ofOuter },
      { role: "inner", words: 1, shared: inverse, own: ofInner },
    ],
  };
}

/** The message and the frame go row by row. A row is a word of the outer code, and a column one of the inner. */
function productWiring(outer: CodeShape, inner: CodeShape, positions: Join["positions"]): Wiring {
  const [n, k] = [outer.n * inner.n, outer.k * inner.k];
  const inColumns = listOf(n, (place) => (place % outer.n) * inner.n + Math.floor(place / outer.n));
  return {
    n,
    k,
    outerWords: inner.k,
    innerMessages: listOf(outer.n * inner.k, (i) => k + (i % inner.k) * outer.n + Math.floor(i / inner.k)),
    sent: inColumns.map((bit) => k + inner.k * outer.n + bit),
    shares: "codeword",
    sharedAt: listOf(n),
    message: listOf(k, (i) => positions.inner[Math.floor(i / outer.k)] * outer.n + positions.outer[i % outer.k]),
    constituents: [
      { role: "inner", words: outer.n, shared: inColumns },
      { role: "outer", words: inner.n, shared: listOf(n) },
    ],
  };
}

export const wiringOf = ({ outer, inner }: Record<Role, CodeShape>, { positions, permutation }: Join): Wiring =>
  permutation ? parallelWiring(outer, inner, positions, permutation) : productWiring(outer, inner, positions);
