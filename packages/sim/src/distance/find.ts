// Chooses the method that finds the light words of a code or a period.
import { type KroneckerStructure, structureOf } from "@polarweave/core/internal";
import type { Procedure } from "../schedule/procedure.js";
import { byInformationSets } from "./by-information-sets.js";
import { byParallelTrellises, byTrellis, parallelOf } from "./by-trellises.js";
import { eachBatch, type Finding, marginOf, type Request, type Subject, subjectOfCode } from "./subject.js";
import type { EnumerationPlan } from "./tasks/enumeration.js";
import { CANDIDATES_PER_BATCH, orbitsOf } from "./tasks/kronecker.js";
import { Lightest, popcount, Tally, unpackWords } from "./words.js";

const LONGEST_ENUMERATED = 26;
const BITS_PER_BATCH = 18;

function* byEnumeration(subject: Subject, request: Request): Procedure<Finding> {
  const most = Math.max(1, request.words);
  const options: EnumerationPlan = { lowBits: Math.min(subject.k, BITS_PER_BATCH), most };
  const [tally, found] = [new Tally(), new Lightest(Infinity, most)];
  const job = { name: "enumeration", options, batches: 2 ** (subject.k - options.lowBits), activity: "every codeword" };
  yield* eachBatch(subject, request, job, (sums) => {
    tally.addSums(sums);
    for (const { weight, message } of unpackWords(sums)) found.add(weight, message);
  });
  const maxWeight = Math.min(subject.n, request.maxWeight ?? tally.least + 2 * marginOf(tally.least));
  return { method: "enumeration", tally, words: found.words, maxWeight, exact: true };
}

/** The code lies in a Reed-Muller code, which has no weight between its distance and 1.5 times that (Kasami and Tokura). */
function* byRows(subject: Subject, structure: KroneckerStructure, request: Request): Procedure<Finding | undefined> {
  const orbits = orbitsOf(structure, subject.n);
  const [distance, candidates] = [2 ** popcount(orbits[0].row), orbits.reduce((sum, { size }) => sum + size, 0)];
  const reach = Math.ceil(1.5 * distance) - 1;
  const { maxWeight = reach } = request;
  if (maxWeight > reach || candidates * (subject.n + 200 * distance) > request.work) return undefined;
  const [tally, found] = [new Tally(), new Lightest(request.words > 0 ? distance : -1, request.words)];
  const batches = Math.ceil(candidates / CANDIDATES_PER_BATCH);
  const job = { name: "kroneckerWords", options: structure, batches, activity: `words of weight ${distance}` };
  yield* eachBatch(subject, request, job, (sums) => {
    for (const { weight, message } of unpackWords(sums)) {
      tally.add(weight, 1, message.length);
      found.add(weight, message);
    }
  });
  // A CRC can remove them all.
  if (tally.least === Infinity && request.maxWeight === undefined) return undefined;
  return { method: "polar", tally, words: found.words, maxWeight, exact: true };
}

/** Below `reach`, every word is a word of the row code times one of the column code (Tolhuizen, 2002). */
function* byFactors(factors: Subject[], request: Request): Procedure<Finding | undefined> {
  const findings: Finding[] = [];
  const ofFactor = { ...request, maxWeight: undefined, work: request.work / 2, onFinding: undefined };
  for (const factor of factors) findings.push(yield* find(factor, ofFactor));
  const [rows, columns] = findings;
  const [a, b] = [rows.tally.least, columns.tally.least];
  const reach = a * b + Math.max(a * Math.ceil(b / 2), b * Math.ceil(a / 2));
  const last = Math.min(reach, (rows.maxWeight + 1) * b, (columns.maxWeight + 1) * a) - 1;
  const { maxWeight = last } = request;
  if (maxWeight > last) return undefined;
  const tally = new Tally();
  for (let i = a; i * b <= maxWeight && i < rows.tally.counts.length; i++)
    for (let j = b; i * j <= maxWeight && j < columns.tally.counts.length; j++)
      tally.add(i * j, rows.tally.counts[i] * columns.tally.counts[j], rows.tally.ones[i] * columns.tally.ones[j]);
  const side = Math.ceil(Math.sqrt(request.words));
  const [across, down] = findings.map(({ words }, i) =>
    words
      .toSorted((x, y) => x.weight - y.weight)
      .slice(0, Math.max(side, request.words / findings[1 - i].words.length)),
  );
  const words = across.flatMap((row) =>
    down.map((column) => ({
      weight: row.weight * column.weight,
      message: column.message.flatMap((i) => row.message.map((j) => i * factors[0].k + j)),
    })),
  );
  const exact = rows.exact && columns.exact;
  const isKnown = findings.every((finding) => finding.exact || finding.missChance);
  const missChance = (weight: number): number =>
    Math.min(1, (rows.missChance?.(Math.floor(weight / b)) ?? 0) + (columns.missChance?.(Math.floor(weight / a)) ?? 0));
  return { method: "product", tally, words, maxWeight, exact, ...(!exact && isKnown && { missChance }) };
}

function* byKind(subject: Subject, request: Request): Procedure<Finding | undefined> {
  const { code } = subject;
  const [parallel, structure] = [parallelOf(subject), code && structureOf(code.code)];
  if (parallel) return yield* byParallelTrellises(subject, parallel, request);
  if (structure?.kind === "trellis") return yield* byTrellis(subject, structure, request);
  if (structure?.kind === "kronecker") return yield* byRows(subject, structure, request);
  if (code?.join?.settings.join !== "product") return undefined;
  const factors = [code.join.outer, code.join.inner].map((factor) => subjectOfCode(factor, subject.link));
  return yield* byFactors(factors, request);
}

/** Returns nothing if no method fits the subject's structure or size, at the weights that are asked for. */
export function* byStructure(subject: Subject, request: Request): Procedure<Finding | undefined> {
  const { n, k } = subject;
  const isSmall = k <= LONGEST_ENUMERATED && 2 ** k * (16 + n / 8) <= request.work / 2;
  // Enumeration lists words of any weight, and the other methods only the very lightest.
  const finding = isSmall && request.words > 0 ? undefined : yield* byKind(subject, request);
  return isSmall && !finding?.exact ? yield* byEnumeration(subject, request) : finding;
}

function* find(subject: Subject, request: Request): Procedure<Finding> {
  return (yield* byStructure(subject, request)) ?? (yield* byInformationSets(subject, request));
}
