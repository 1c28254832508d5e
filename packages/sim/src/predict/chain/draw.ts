// Draws the errors of words that have too many, each with its true chance, by going backward along the trellis.
import type { Random } from "@polarweave/core";
import { groupBy } from "../../estimate/group-by.js";
import type { UnitOutcome } from "./chain-model.js";
import type { Branch, Section } from "./section.js";
import type { Trellis } from "./trellis.js";
import type { WordClass } from "./visits.js";
import { advance, FIGURES, startOf } from "./walk.js";

/** The forward walk is kept only at the start of so many legs, and made again for the others. */
const LEGS_IN_A_PIECE = 128;

/** The index of one of `count` weights, drawn in proportion to it. */
export function drawIndex(count: number, weightOf: (index: number) => number, random: Random): number {
  let [total, last] = [0, 0];
  for (let i = 0; i < count; i++) total += weightOf(i);
  for (let [i, left] = [0, total * random.float()]; i < count && left >= 0; i++) {
    const weight = weightOf(i);
    if (weight > 0) last = i;
    left -= weight;
  }
  return last;
}

const arrivals = new WeakMap<Section, Branch[][]>();

function branchesInto(section: Section, node: number): Branch[] {
  let byNode = arrivals.get(section);
  if (!byNode) {
    byNode = [];
    for (const branches of groupBy(section, ({ to }) => to)) byNode[branches[0].to] = branches;
    arrivals.set(section, byNode);
  }
  return byNode[node];
}

const runningTotals = new WeakMap<Branch, Float64Array>();

function outcomeOf(branch: Branch, random: Random): UnitOutcome | undefined {
  const { outcomes } = branch;
  if (!outcomes || outcomes.length === 1) return outcomes?.[0];
  let totals = runningTotals.get(branch);
  if (!totals) {
    let total = 0;
    totals = Float64Array.from(outcomes, ({ chance }) => {
      total += chance;
      return total;
    });
    runningTotals.set(branch, totals);
  }
  const drawn = branch.chance * random.float();
  let [low, high] = [0, outcomes.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (totals[middle] > drawn) high = middle;
    else low = middle + 1;
  }
  return outcomes[low];
}

/** Returns the wrong slots of each of `count` words. The trellis must keep its outcomes. */
export function drawFailures(
  trellis: Trellis,
  word: WordClass,
  { corrects, unitSlots }: { corrects: number; unitSlots: number },
  count: number,
  random: Random,
): number[][] {
  const [legs, bins, most] = [trellis.legsOf(word), corrects + 2, corrects + 1];
  const forward = (first: number, start: Float64Array): Float64Array[] => {
    const figures = [start];
    for (const [i, { section }] of legs.slice(first, first + LEGS_IN_A_PIECE).entries())
      figures.push(advance(figures[i], section, bins, new Float64Array(start.length)));
    return figures;
  };
  const starts = [startOf(trellis.model.start, word, bins)];
  for (let first = 0; first < legs.length; first += LEGS_IN_A_PIECE)
    starts.push(forward(first, starts[starts.length - 1]).pop() as Float64Array);
  const end = starts.pop() as Float64Array;
  const paths = Array.from({ length: count }, () => {
    const node = drawIndex(trellis.states, (state) => end[(state * bins + most) * FIGURES], random);
    return { node, wrong: most, slots: [] as number[] };
  });

  for (let piece = starts.length - 1; piece >= 0; piece--) {
    const figures = forward(piece * LEGS_IN_A_PIECE, starts[piece]);
    for (let i = figures.length - 2; i >= 0; i--) {
      const [{ section, unit = 0 }, before] = [legs[piece * LEGS_IN_A_PIECE + i], figures[i]];
      for (const path of paths) {
        let left = figures[i + 1][(path.node * bins + path.wrong) * FIGURES] * random.float();
        let [taken, earlier]: [Branch | undefined, number] = [undefined, 0];
        for (const branch of branchesInto(section, path.node)) {
          // The last bin holds all higher counts, so several lead to it.
          const highest = path.wrong === most ? most : path.wrong - branch.wrong;
          for (let wrong = Math.max(0, path.wrong - branch.wrong); wrong <= highest && left >= 0; wrong++) {
            const chance = before[(branch.from * bins + wrong) * FIGURES] * branch.chance;
            if (chance > 0) [taken, earlier] = [branch, wrong];
            left -= chance;
          }
          if (left < 0) break;
        }
        [path.node, path.wrong] = [(taken as Branch).from, earlier];
        const wrong = outcomeOf(taken as Branch, random)?.wrong ?? [];
        for (let j = 0; j < wrong.length; j++) path.slots.push(unit * unitSlots + wrong[j]);
      }
    }
  }
  return paths.map(({ slots }) => slots);
}
