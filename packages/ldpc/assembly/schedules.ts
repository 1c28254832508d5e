// How messages flow between checks and columns. Every value is a vector of four frames, or of eight in int16.
//
// A column's belief joins its channel value with the last message from each of its checks. A check reads `beliefs`,
// takes its own last message out, and joins its new one to `nextBeliefs`.
//   Flooding: the next beliefs start from the channel, so every check of an iteration sees the same ones.
//   Layered:  they are the beliefs themselves, so each check sees the replies of those before it.
// The rules differ in how they hold a belief, but in both 0 is an erasure and the sign bit is the decision.

/** For each edge, the byte offset of its column in an array of vectors. */
export let edges: usize = 0;
/** For each edge, the last message of its check. */
export let messages: usize = 0;
export let channel: usize = 0;
export let beliefs: usize = 0;
export let nextBeliefs: usize = 0;

/** Lays out the arrays from `start`, and returns where they end. */
export function layOutMessages(edgeTable: usize, edgeCount: i32, columns: i32, layered: bool, start: usize): usize {
  const bytes = (<usize>columns) << 4;
  edges = edgeTable;
  messages = start;
  beliefs = messages + (edgeCount << 4);
  nextBeliefs = layered ? beliefs : beliefs + bytes;
  channel = layered ? beliefs : nextBeliefs + bytes;
  return channel + bytes;
}

/** For the layered schedule, on messages that the caller keeps. */
export function useMessages(edgeTable: usize, kept: usize, work: usize): void {
  edges = edgeTable;
  messages = kept;
  beliefs = work;
}

export function beginIteration(columns: i32): void {
  if (nextBeliefs !== beliefs) memory.copy(nextBeliefs, channel, columns << 4);
}

export function endIteration(): void {
  const done = nextBeliefs;
  nextBeliefs = beliefs;
  beliefs = done;
}

/** What a reply is joined to: the next belief so far, which under the layered schedule is what the check received. */
// @inline
export function replyBase(nextBelief: usize, received: v128, layered: bool): v128 {
  return layered ? received : v128.load(nextBelief);
}
