// A word's way through a period is a trellis. A node is a state of the chain, with flags for the symbols that are
// partly sent and already wrong. A section takes the nodes through one unit or more.
import type { UnitOutcome } from "./chain-model.js";
import type { Footprint } from "./visits.js";

export interface Branch {
  from: number;
  to: number;
  /** The symbols of the word that become wrong. */
  wrong: number;
  chance: number;
  /** The chance of this branch with no message bit wrong, and its chance times the mean number that are. */
  intact: number;
  bitErrors: number;
  /** The outcomes that take it, if they were asked for. */
  outcomes?: UnitOutcome[];
}

export type Section = readonly Branch[];

/** Gathers branches, and adds up those that have the same ends and count. */
class Branches {
  readonly #all = new Map<number, Branch>();

  at(from: number, to: number, wrong: number): Branch {
    const key = (wrong * 2 ** 15 + from) * 2 ** 15 + to;
    let branch = this.#all.get(key);
    if (!branch) {
      branch = { from, to, wrong, chance: 0, intact: 0, bitErrors: 0, outcomes: undefined };
      this.#all.set(key, branch);
    }
    return branch;
  }

  get section(): Section {
    return [...this.#all.values()].filter(({ chance }) => chance > 0);
  }
}

/** Every setting of the flags that are in use. */
export const settingsOf = (open: number): number[] =>
  [...Array(open + 1).keys()].filter((flags) => (flags & ~open) === 0);

export function sectionOf(
  { open, parts }: Pick<Footprint, "open" | "parts">,
  outcomes: readonly UnitOutcome[],
  states: number,
  keepsOutcomes = false,
): Section {
  const length = 1 + parts.reduce((most, { slots }) => Math.max(most, slots[slots.length - 1]), 0);
  const [partAt, isMessageAt] = [new Int32Array(length).fill(-1), new Uint8Array(length)];
  for (const [number, { slots, isMessage }] of parts.entries())
    for (const [i, slot] of slots.entries()) [partAt[slot], isMessageAt[slot]] = [number, isMessage[i]];
  const [branches, lastHit] = [new Branches(), new Int32Array(parts.length)];
  let turn = 0;
  for (const flags of settingsOf(open[0])) {
    const passing = flags & ~parts.reduce((all, { before }) => all | before, 0);
    const carried = parts.reduce((all, { before, after }) => (flags & before ? all | after : all), passing);
    for (const outcome of outcomes) {
      let [wrong, bits, next] = [0, 0, carried];
      turn++;
      for (let i = 0; i < outcome.wrong.length; i++) {
        const slot = outcome.wrong[i];
        const number = slot < length ? partAt[slot] : -1;
        if (number < 0) continue;
        bits += isMessageAt[slot];
        if (lastHit[number] !== turn && !(flags & parts[number].before)) wrong++;
        lastHit[number] = turn;
        next |= parts[number].after;
      }
      const branch = branches.at(flags * states + outcome.from, next * states + outcome.to, wrong);
      branch.chance += outcome.chance;
      branch.bitErrors += outcome.chance * bits;
      if (bits === 0) branch.intact += outcome.chance;
      if (!keepsOutcomes) continue;
      branch.outcomes ??= [];
      branch.outcomes.push(outcome);
    }
  }
  return branches.section;
}

/** One section that does what two do in turn. */
export function inTurn(first: Section, second: Section): Section {
  const [branches, leaving] = [new Branches(), [] as Branch[][]];
  for (const branch of second) {
    leaving[branch.from] ??= [];
    leaving[branch.from].push(branch);
  }
  for (const a of first) {
    for (const b of leaving[a.to] ?? []) {
      const both = branches.at(a.from, b.to, a.wrong + b.wrong);
      both.chance += a.chance * b.chance;
      both.intact += a.intact * b.intact;
      both.bitErrors += a.bitErrors * b.chance + a.chance * b.bitErrors;
    }
  }
  return branches.section;
}
