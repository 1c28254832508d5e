// What is searched for light words, and how the search is asked for and followed.
import { createRandom, InputError } from "@polarweave/core";
import { LANES } from "@polarweave/core/internal";
import type { Blueprint, PlainStage } from "../link/blueprint.js";
import { concatenationOf, outerOf, stagesOf } from "../link/stages.js";
import type { BuiltLink } from "../plan/built-link.js";
import type { BuiltCode } from "../plan/part-builder.js";
import type { Workload } from "../plan/plan.js";
import { encoded } from "../plan/systematic.js";
import { BatchSeries } from "../schedule/batch-series.js";
import type { Procedure, TaskSource } from "../schedule/procedure.js";
import type { Sums } from "../schedule/sums.js";
import { sumsAt } from "../schedule/task.js";
import type { Tally, Word } from "./words.js";

/** A code, or the shortest period of a serial join, with no channel interleaver. */
export interface Subject {
  text: string;
  n: number;
  k: number;
  /** The message bits of one word of the outer code. */
  wordBits: number;
  /** Absent in a serial join. */
  code?: BuiltCode;
  link: Pick<Blueprint, "stages" | "settings" | "plugins">;
}

/** What a search has found so far. */
export interface Finding {
  method: "enumeration" | "trellis" | "polar" | "product" | "low-weight" | "information-sets";
  tally: Tally;
  /** The lightest, as far as they were asked for. */
  words: Word[];
  /** The last weight that was looked for. */
  maxWeight: number;
  exact: boolean;
  tries?: number;
  /** The chance that a given word of a weight was missed, if it is known. */
  missChance?(weight: number): number;
}

export interface Request {
  seed: number;
  maxWeight?: number;
  tries?: number;
  /** The operations that it may spend, of which a core does some 5e8 a second. */
  work: number;
  /** How many of the lightest words are wanted themselves. */
  words: number;
  /** A word that is lighter than this settles the question, so a search may end there. */
  enough?: number;
  /** Told what would be the result if the search ended now. */
  onFinding?(finding: Finding): void;
  onActivity?(activity: string): void;
}

/** With no limit given, a spectrum goes this far past its distance. */
export const marginOf = (distance: number): number => Math.max(2, Math.floor(distance / 8));

export const subjectOfCode = (code: BuiltCode, { plugins }: Subject["link"]): Subject => ({
  ...{ text: code.text, n: code.code.n, k: code.code.k, wordBits: code.code.k, code },
  link: { stages: [{ kind: "code", role: "outer", ...code.part }], plugins },
});

/** A period of the link is `copies` of the subject. */
export function subjectOf({ link, blueprint }: Pick<Workload, "link" | "blueprint">): Subject & { copies: number } {
  const [outer, serial] = [outerOf(link), concatenationOf(link)];
  if (!serial) return { ...subjectOfCode(outer, blueprint), copies: link.wordsPerPeriod };
  const [{ own }, { code: inner }] = [serial.interleaver, serial.inner];
  const [first, last] = stagesOf(blueprint, "code");
  const stages: PlainStage[] = [first, { kind: "interleaver", role: "interleaver", layout: own }, last];
  return {
    text: `the serial join of ${outer.text} and ${serial.inner.text}`,
    n: (own.slots.length / inner.k) * inner.n,
    k: own.outerWords * outer.code.k,
    wordBits: outer.code.k,
    link: { stages, settings: blueprint.settings, plugins: blueprint.plugins },
    copies: link.wordsPerPeriod / own.outerWords,
  };
}

const TRIALS = 12;

/** Whether a code is linear but for a constant, as far as a few trials on dense and on sparse messages show. */
function isAffine(built: BuiltCode): boolean {
  const [random, { k }] = [createRandom("affine"), built.code];
  const constant = encoded(built, new Uint8Array(k));
  return Array.from({ length: k > 16 ? TRIALS : 16 * TRIALS }).every((_, trial) => {
    const [a, b] = [random.bits(k), trial % 2 ? random.bits(k) : new Uint8Array(k)];
    b[random.below(k)] = 1;
    const [x, y, sum] = [a, b, a.map((bit, i) => bit ^ b[i])].map((message) => encoded(built, message));
    return sum.every((bit, i) => bit === (x[i] ^ y[i] ^ constant[i]));
  });
}

export const refusalOfNonlinear = (text: string): InputError =>
  new InputError(`${text} is not linear, so the weights of its codewords are not its distances.`);

export function checkLinear(link: BuiltLink): void {
  const codes = stagesOf(link, "code").flatMap((code) => (code.join ? [code.join.outer, code.join.inner] : [code]));
  const stray = codes.find((code) => !isAffine(code));
  if (stray) throw refusalOfNonlinear(stray.text);
}

/** A measurement, and the batches of it that are wanted. */
export interface Job {
  name: string;
  options: unknown;
  first?: number;
  batches: number;
  activity: string;
}

/** Gives `take` each batch in order, until it returns false. Returns whether it never did. */
export function* eachBatch(
  { link }: Pick<Subject, "link">,
  { seed, onActivity }: Pick<Request, "seed" | "onActivity">,
  { name, options, first = 0, batches, activity }: Job,
  take: (sums: Sums) => unknown,
): Procedure<boolean> {
  const blueprint = { ...link, periodsPerBatch: LANES, measurement: { name, options } };
  let isWanted = true;
  const series = new BatchSeries({ blueprint, value: 0, seed, first, keepsApart: true }, (result) => {
    for (let i = 0; i < result.batches && isWanted; i++) isWanted = take(sumsAt(result, i)) !== false;
    if (isWanted) onActivity?.(`${activity}, ${Math.floor((100 * series.ready) / batches)}%`);
  });
  const all = series.upTo(batches);
  const source: TaskSource = {
    get isOpen() {
      return isWanted && all.isOpen;
    },
    get secondsAssigned() {
      return all.secondsAssigned;
    },
    // Batches differ much in length, so tasks are kept short.
    assign: (capacity, seconds) => (isWanted ? all.assign(8 * capacity, seconds, false) : undefined),
  };
  onActivity?.(activity);
  while (source.isOpen) yield [source];
  return isWanted;
}
