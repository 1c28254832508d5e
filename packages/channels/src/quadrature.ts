// Adaptive Gauss-Legendre quadrature of several positive functions at once, each to a share of its own integral.
import { LEAST_CHANCE } from "./gaussian.js";

/** The positive nodes of the eight-point rule, with their weights. */
const RULE = [
  [0.1834346424956498, 0.362683783378362],
  [0.525532409916329, 0.3137066458778873],
  [0.7966664774136267, 0.2223810344533745],
  [0.9602898564975363, 0.1012285362903763],
];
/** A panel is halved until that changes no integral by this share. */
const TOLERANCE = 1e-8;
const MOST_HALVINGS = 24;

type Integrand = (at: number) => number[];

const added = (a: number[], b: number[]): number[] => a.map((value, i) => value + b[i]);

function byRule(integrand: Integrand, from: number, to: number): number[] {
  const [middle, half] = [(from + to) / 2, (to - from) / 2];
  return RULE.map(([node, weight]) =>
    added(integrand(middle - half * node), integrand(middle + half * node)).map((value) => value * weight * half),
  ).reduce(added);
}

/** The ends of `count` equal panels. */
export const panelsOf = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);

/** Integrates from the first of `ends` to the last. They must be close enough that no peak hides between nodes. */
export function integrals(integrand: Integrand, ends: number[]): number[] {
  const panels = ends.slice(1).map((to, i) => byRule(integrand, ends[i], to));
  let totals = panels.reduce(added);
  const refined = (from: number, to: number, whole: number[], halvings: number): number[] => {
    const middle = (from + to) / 2;
    const [lower, upper] = [byRule(integrand, from, middle), byRule(integrand, middle, to)];
    const both = added(lower, upper);
    totals = totals.map((total, i) => Math.max(total + both[i] - whole[i], both[i]));
    const isSettled = both.every((value, i) => Math.abs(value - whole[i]) <= TOLERANCE * totals[i] + LEAST_CHANCE);
    if (isSettled || halvings === MOST_HALVINGS) return both;
    return added(refined(from, middle, lower, halvings + 1), refined(middle, to, upper, halvings + 1));
  };
  return panels.map((whole, i) => refined(ends[i], ends[i + 1], whole, 1)).reduce(added);
}
