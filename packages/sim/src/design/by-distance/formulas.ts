// Permutations that hardware stores as a few numbers. Each is contention-free for any count of decoders whose windows hold whole
// cycles of its shifts, and a quadratic one for any count at all.
import type { Random } from "@polarweave/core";
import { gcd, shuffle } from "@polarweave/core/internal";

type Arp = { name: "arp"; step: number; shifts: number[] };
export type Formula = Arp | { name: "qpp"; f1: number; f2: number };

const [FEWEST_SHIFTS, MOST_SHIFTS] = [4, 16];

const upTo = (count: number): number[] => [...Array(count).keys()];

export function tabulate(formula: Formula, permutation: Int32Array): void {
  const k = permutation.length;
  if (formula.name === "qpp")
    for (let i = 0; i < k; i++) permutation[i] = (((formula.f1 + formula.f2 * i) % k) * i) % k;
  else for (let i = 0; i < k; i++) permutation[i] = (formula.step * i + formula.shifts[i % formula.shifts.length]) % k;
}

function unitOf(k: number, random: Random): number {
  for (;;) {
    const unit = 1 + random.below(k);
    if (gcd(unit, k) === 1) return unit;
  }
}

/** It is a permutation, since f1 is prime to k and every prime of k divides f2. */
export function randomQpp(k: number, random: Random): Formula {
  let radical = 1;
  for (let factor = 2, rest = k; rest > 1; factor++) {
    if (rest % factor === 0) radical *= factor;
    while (rest % factor === 0) rest /= factor;
  }
  return { name: "qpp", f1: unitOf(k, random), f2: radical * random.below(k / radical) };
}

/** The counts of shifts that are worth trying, for windows of this length. */
export function cyclesFor(window: number): number[] {
  const divisors = upTo(MOST_SHIFTS + 1).filter((count) => window % count === 0);
  const ample = divisors.filter((count) => count >= FEWEST_SHIFTS);
  return ample.length > 0 ? ample : divisors.slice(-1);
}

/** The one whose first outputs take these inputs, which differ modulo their count. */
const arpOf = (k: number, step: number, inputs: number[]): Arp => ({
  name: "arp",
  step,
  shifts: inputs.map((input, i) => (input + (k - step) * i) % k),
});

export function randomArp(k: number, cycle: number, random: Random): Arp {
  const residues = Int32Array.from(upTo(cycle));
  shuffle(residues, random);
  return arpOf(
    k,
    unitOf(k, random),
    [...residues].map((residue) => residue + cycle * random.below(k / cycle)),
  );
}

/** A move of the inputs or of the outputs as a whole changes only the words at the ends of the trellises. */
export function changed({ step, shifts }: Arp, k: number, random: Random): Arp {
  const [cycle, move] = [shifts.length, random.below(8)];
  const [ofOutputs, ofInputs] = [0, 1].map((kind) => (move === kind ? random.below(k) : 0));
  const inputs = shifts.map((_, i) => step * (i + ofOutputs) + shifts[(i + ofOutputs) % cycle] + ofInputs);
  const [a, b] = [random.below(cycle), random.below(cycle)];
  if (move === 2 || move === 3) [inputs[a], inputs[b]] = [inputs[b] + cycle * random.below(k / cycle), inputs[a]];
  if (move >= 2) inputs[b] += cycle * random.below(k / cycle);
  return arpOf(k, step, inputs);
}
