// What the state diagram says of a code. With puncturing a node is a state at one phase of the pattern.
import { gcd } from "@polarweave/core/internal";
import { labelOf, type Trellis } from "./trellis.js";

interface Edge {
  to: number;
  /** The ones that are sent on it. */
  weight: number;
  messageBit: number;
}

interface Diagram {
  nodes: number;
  /** The nodes of state 0 are the multiples of this. */
  states: number;
  edgesFrom(node: number): Edge[];
}

function diagramOf(trellis: Trellis): Diagram {
  const { delays, keep } = trellis;
  const [states, outputs] = [2 ** delays, trellis.polynomials.length];
  const phases = keep.length / gcd(keep.length, outputs);
  const labels = Array.from({ length: 2 * states }, (_, branch) => labelOf(trellis, branch));
  const edgesFrom = (node: number): Edge[] => {
    const [phase, state] = [Math.floor(node / states), node % states];
    return [state, state + states].map((branch) => {
      let weight = 0;
      for (let j = 0; j < outputs; j++)
        if (keep[(phase * outputs + j) % keep.length]) weight += (labels[branch] >> j) & 1;
      return { to: ((phase + 1) % phases) * states + (branch >> 1), weight, messageBit: labels[branch] >> outputs };
    });
  };
  return { nodes: phases * states, states, edgesFrom };
}

/** The nodes from which the edges go on for ever. */
function endless(nodes: number, edges: [from: number, to: number][]): boolean[] {
  const exits = new Int32Array(nodes);
  const sources = Array.from({ length: nodes }, (): number[] => []);
  for (const [from, to] of edges) {
    exits[from]++;
    sources[to].push(from);
  }
  const deadEnds = [...exits.keys()].filter((node) => exits[node] === 0);
  for (const node of deadEnds) for (const from of sources[node]) if (--exits[from] === 0) deadEnds.push(from);
  return Array.from(exits, (count) => count > 0);
}

/** Whether a message with ones in it can be sent as nothing but zeros for ever, so that few errors can cause any number. */
export function isCatastrophic(trellis: Trellis): boolean {
  const { nodes, edgesFrom } = diagramOf(trellis);
  const silent = [...Array(nodes).keys()].flatMap((from) =>
    edgesFrom(from).flatMap((edge) => (edge.weight === 0 ? { from, ...edge } : [])),
  );
  const goesOn = endless(
    nodes,
    silent.map(({ from, to }) => [from, to]),
  );
  const goesBack = endless(
    nodes,
    silent.map(({ from, to }) => [to, from]),
  );
  return silent.some(({ from, to, messageBit }) => messageBit === 1 && goesBack[from] && goesOn[to]);
}

/** The least weight of a path that leaves state 0 and comes back to it, by Dijkstra's search with a list for each weight. */
export function freeDistance(trellis: Trellis): number {
  const { nodes, states, edgesFrom } = diagramOf(trellis);
  const isReached = new Uint8Array(nodes);
  const waiting: number[][] = [];
  const follow = ({ to, weight }: Edge, soFar: number): void => {
    waiting[soFar + weight] ??= [];
    waiting[soFar + weight].push(to);
  };
  for (let node = 0; node < nodes; node += states) follow(edgesFrom(node)[1], 0);
  for (let weight = 0; ; weight++) {
    for (const node of waiting[weight] ?? []) {
      if (node % states === 0) return weight;
      if (!isReached[node]) for (const edge of edgesFrom(node)) follow(edge, weight);
      isReached[node] = 1;
    }
  }
}
