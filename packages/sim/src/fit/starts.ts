// The chains from which an optimisation starts.
import type { Random } from "@polarweave/core";
import { bounded, chainOf, errorRateOf, type Logits, quietestFirst } from "./chain.js";

const logOdds = (chance: number): number => bounded(Math.log(chance / (1 - chance)));

export const independentErrors = (rate: number): Logits => Float64Array.of(logOdds(Math.min(rate, 1 - 1e-12)));

/**
 * The chain with one more state, drawn at random. By `turn` it is a burst that starts from the quietest state, a pause
 * within the noisiest, or a long stay at a raised error rate. No stay is much longer than `longest` bits.
 */
export function withRandomState(logits: Logits, turn: number, longest: number, random: Random): Logits {
  const chain = chainOf(logits);
  const [added, size, order, rate] = [chain.states, chain.states + 1, quietestFirst(chain), errorRateOf(chain)];
  const between = (low: number, high: number): number => low * (high / low) ** random.float();
  const kind = turn % 3 === 1 && added > 1 ? "pause" : turn % 3 === 2 ? "raised" : "burst";
  const from = kind === "pause" ? order[added - 1] : order[0];
  const raised = Math.min(0.5, between(2 * rate, kind === "raised" ? 0.1 : 1));
  const error = { burst: between(0.05, 0.9), pause: Math.min(0.01, raised), raised }[kind];
  const stay = Math.min(longest, kind === "pause" ? between(2, 1 / rate) : between(1, 20) / error);
  const entering = kind === "pause" ? between(0.003, 0.3) : (between(0.01, 0.5) * rate) / (error * stay);
  const result = new Float64Array(size * size);
  for (let i = 0; i < added; i++) {
    // A chance that the smaller chain drove to nothing has no slope left to come back by.
    const floor = Math.log(rate) - 6;
    for (let j = 0; j < added; j++) result[i * size + j] = Math.min(4, Math.max(floor, logits[i * added + j]));
    result[i * size + added] = bounded(
      Math.log(i === from ? entering : i === order[0] ? rate / 100 : rate ** 0.5 / 10),
    );
    result[added * size + i] = bounded(Math.log((i === from ? 1 : between(0.01, 1)) / stay));
  }
  result[added * size + added] = logOdds(error);
  return result;
}

/** The chain with one more state, which is entered from the quietest and goes back to it. */
export function withRareState(
  logits: Logits,
  { entering, stay, error }: { entering: number; stay: number; error: number },
): Logits {
  const chain = chainOf(logits);
  const [added, size, [quiet]] = [chain.states, chain.states + 1, quietestFirst(chain)];
  const result = new Float64Array(size * size).fill(bounded(Math.log(entering) - 10));
  for (let i = 0; i < added; i++) result.set(logits.subarray(i * added, (i + 1) * added), i * size);
  result[quiet * size + added] = bounded(Math.log(entering));
  result[added * size + quiet] = -Math.log(stay);
  result[added * size + added] = logOdds(error);
  return result;
}

/** Four states that give errors in pairs, about `pause` bits apart. A precoder leaves just those of a burst: its two ends. */
export function pairedErrors(rate: number, pause: number): Logits {
  const [rare, leaving] = [Math.log(rate), -Math.log(pause)];
  const rows = [
    [rare - 4, rare - Math.LN2, rare - 6, rare - 6],
    [0, 5, 5, 0],
    [leaving - 5, leaving - 5, -6, leaving],
    [5, 0, 0, 5],
  ];
  return Float64Array.from(rows.flat(), bounded);
}
