import { type ParityCheckMatrix, transpose } from "./matrix.js";

/** The length of the shortest cycle of the Tanner graph, or null if it has none. */
export function girthOf({ columns, rows }: ParityCheckMatrix): number | null {
  // Columns are the first vertices, and checks follow.
  const neighbours = [...transpose(rows, columns).map((checks) => checks.map((check) => columns + check)), ...rows];
  const degree = Int32Array.from(neighbours, (list) => list.length);
  const removed = new Uint8Array(neighbours.length);
  const depth = new Int32Array(neighbours.length).fill(-1);

  /** Removes a vertex, and then all that it leaves on no cycle. */
  const remove = (start: number): void => {
    const stack = [start];
    for (let vertex = stack.pop(); vertex !== undefined; vertex = stack.pop()) {
      if (removed[vertex]) continue;
      removed[vertex] = 1;
      for (const other of neighbours[vertex]) if (--degree[other] === 1) stack.push(other);
    }
  };

  /** Breadth-first search. In a bipartite graph, reaching a vertex twice at depth d closes a cycle of 2d. */
  const shortestThrough = (start: number, bound: number, queue: number[]): number => {
    depth[start] = 0;
    queue.push(start);
    for (const vertex of queue) {
      const next = depth[vertex] + 1;
      if (2 * next >= bound) break;
      for (const other of neighbours[vertex]) {
        if (depth[other] === next) return 2 * next;
        if (removed[other] || depth[other] >= 0) continue;
        depth[other] = next;
        queue.push(other);
      }
    }
    return bound;
  };

  for (let vertex = 0; vertex < degree.length; vertex++) if (degree[vertex] <= 1) remove(vertex);
  let girth = Infinity;
  for (let column = 0; column < columns; column++) {
    if (removed[column]) continue;
    const visited: number[] = [];
    girth = shortestThrough(column, girth, visited);
    for (const vertex of visited) depth[vertex] = -1;
    remove(column);
  }
  return girth === Infinity ? null : girth;
}
