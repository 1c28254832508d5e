import FlatQueue from "flatqueue";

/**
 * A symmetric channel. Output i and its mirror image have the probability `right[i]` given the input that they point
 * to, and `wrong[i]` given the other.
 */
export interface Outputs {
  right: number[];
  wrong: number[];
}

const NONE = -1;

function sortedByRatio({ right, wrong }: Outputs): { right: Float64Array; wrong: Float64Array } {
  const [ratios, order] = [new Float64Array(right.length), [] as number[]];
  for (let i = 0; i < right.length; i++) {
    ratios[i] = wrong[i] / right[i];
    if (right[i] > 0) order.push(i);
  }
  order.sort((a, b) => (ratios[a] < ratios[b] ? -1 : 1));
  const sorted = { right: new Float64Array(order.length), wrong: new Float64Array(order.length) };
  for (let i = 0; i < order.length; i++) {
    sorted.right[i] = right[order[i]];
    sorted.wrong[i] = wrong[order[i]];
  }
  return sorted;
}

/**
 * Reduces a channel to `size` outputs, by merging again and again the two neighbours in likelihood ratio that degrade
 * it least. Tal and Vardy measure that in capacity. The Bhattacharyya parameter serves as well (Pedarsani, Hassani,
 * Tal and Telatar, "On the Construction of Polar Codes"), and keeps the tails that decide the very good bit channels.
 */
export function degradingMerge(outputs: Outputs, size: number): Outputs {
  const { right, wrong } = sortedByRatio(outputs);
  const { length } = right;
  const [previous, next] = [new Int32Array(length), new Int32Array(length)];
  for (let i = 0; i < length; i++) {
    previous[i] = i - 1;
    next[i] = i + 1 < length ? i + 1 : NONE;
  }
  // What merging each output with the next would cost. An entry of the queue that differs from it is out of date.
  const losses = new Float64Array(length);
  const queue = new FlatQueue<number>();
  const offer = (i: number): void => {
    const j = next[i];
    losses[i] = Number.NaN;
    if (j === NONE) return;
    const apart = Math.sqrt(right[i] * wrong[i]) + Math.sqrt(right[j] * wrong[j]);
    losses[i] = Math.sqrt((right[i] + right[j]) * (wrong[i] + wrong[j])) - apart;
    queue.push(i, losses[i]);
  };
  for (let i = 0; i < length; i++) offer(i);

  for (let count = length; count > size; ) {
    const loss = queue.peekValue();
    const i = queue.pop() as number;
    if (loss !== losses[i]) continue;
    const absorbed = next[i];
    right[i] += right[absorbed];
    wrong[i] += wrong[absorbed];
    losses[absorbed] = Number.NaN;
    next[i] = next[absorbed];
    if (next[i] !== NONE) previous[next[i]] = i;
    offer(i);
    if (previous[i] !== NONE) offer(previous[i]);
    count--;
  }
  const merged: Outputs = { right: [], wrong: [] };
  for (let i = 0; i !== NONE; i = next[i]) {
    merged.right.push(right[i]);
    merged.wrong.push(wrong[i]);
  }
  return merged;
}
