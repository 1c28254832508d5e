// The graph of a code. A column is named by its byte offset in an array of vectors: 16 times its index.
import { item, setItem } from "../../core/assembly/lanes";
import { all } from "../../core/assembly/math";
import { ALL_INT16_LANES, ALL_LANES } from "../../core/assembly/refill";

export let columns = 0;
export let checks = 0;
/** For each check, where its edges end in `edges`, in bytes. No check is empty. */
export let checkEnds: usize = 0;
export let edges: usize = 0;
/** The same for each column, where an edge is named by the byte offset of its message. */
export let columnEnds: usize = 0;
export let columnEdges: usize = 0;
export let n = 0;
export let sentColumns: usize = 0;
export let k = 0;
export let messageColumns: usize = 0;
/** For each message bit, its position in the frame, or -1 if it is punctured. */
export let messagePositions: usize = 0;

/** Turns a table of column indices into byte offsets, in place. */
function toOffsets(table: usize, count: i32): usize {
  for (let i = 0; i < count; i++) setItem(table, i, item(table, i) << 4);
  return table;
}

export function configureGraph(columnCount: i32, checkCount: i32, ends: usize, edgeColumns: usize): void {
  columns = columnCount;
  checks = checkCount;
  checkEnds = ends;
  edges = toOffsets(edgeColumns, item(ends, checks - 1) >> 2);
}

/** Lists the edges by column. `ends` has a zero for each column, and `list` room for each edge. */
export function listByColumn(ends: usize, list: usize): void {
  const count = item(checkEnds, checks - 1) >> 2;
  columnEnds = ends;
  columnEdges = list;
  for (let edge = 0; edge < count; edge++)
    setItem(ends, item(edges, edge) >> 4, item(ends, item(edges, edge) >> 4) + 4);
  for (let column = 0, start = 0; column < columns; column++) {
    const bytes = item(ends, column);
    setItem(ends, column, start);
    start += bytes;
  }
  for (let edge = 0; edge < count; edge++) {
    const column = item(edges, edge) >> 4;
    store<u32>(list + item(ends, column), edge << 4);
    setItem(ends, column, item(ends, column) + 4);
  }
}

export function configureFrame(length: i32, sent: usize, payload: i32, carriers: usize, positions: usize): void {
  n = length;
  sentColumns = toOffsets(sent, n);
  k = payload;
  messageColumns = toOffsets(carriers, k);
  messagePositions = positions;
}

/** The lanes whose decisions fail a check. Those in `lanes` count as failing, so that the search can stop early. */
// @inline
export function failingLanes(from: usize, lanes: i32, isInt16: bool): i32 {
  const table = edges;
  let edge = table;
  for (
    let at = checkEnds, stop = at + (checks << 2);
    at < stop && lanes !== (isInt16 ? ALL_INT16_LANES : ALL_LANES);
    at += 4
  ) {
    const end = table + load<u32>(at);
    let parity = all(0);
    do {
      parity = v128.xor(parity, v128.load(from + load<u32>(edge)));
      edge += 4;
    } while (edge < end);
    lanes |= isInt16 ? i16x8.bitmask(parity) : i32x4.bitmask(parity);
  }
  return lanes;
}
