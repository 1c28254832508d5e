// Starting, stopping and continuing a run, and the answers so far.
import type { Results } from "@polarweave/sim";
import { computed, signal } from "@preact/signals";
import { checkDraft, filesInUse, fingerprintOf, type Setup, usesOwnCode } from "../model/setup.js";
import { Client, failureOf } from "../worker/client.js";
import type { Answer, News } from "../worker/protocol.js";
import { clearMessages, complain, notify } from "./messages.js";
import { setup } from "./setup.js";

const RUNS_KEPT = 12;
/** A worker that has not stopped after this long is stuck. */
const PATIENCE_MS = 2500;

export interface Run extends Answer {
  /** Tells whether a set-up asks the same. Results from a file have none. */
  asked?: string;
  /** A run continues only from those under the same rules, so that it has the counts of a fresh one. */
  rules?: string;
  /** The file's name. */
  file?: string;
  /** The dropped results that it may have continued from. */
  sources?: string[];
  title?: string;
  isDone: boolean;
}

/** Newest first. */
export const runs = signal<Run[]>([]);
export const isRunning = signal(false);
export const progress = signal("");

function askedBy(given: Setup): string {
  const source = usesOwnCode(given) && given.own.source;
  return JSON.stringify([given.question, given.drafts[given.question], source, fingerprintOf(filesInUse(given))]);
}

function rulesOf({ question, drafts }: Setup): string {
  const { links: _, title: __, maxTime: ___, ...rules } = drafts[question];
  return JSON.stringify([
    question,
    Object.entries(rules)
      .filter(([, value]) => value !== undefined)
      .sort(),
  ]);
}

export const latest = computed<Run | undefined>(() => runs.value[0]);
export const isCurrent = computed<boolean>(() => latest.value?.asked === askedBy(setup.value));

export const status = computed<"Ready" | "Running" | "Stopped" | "Done">(() => {
  if (isRunning.value) return "Running";
  if (!isCurrent.value) return "Ready";
  return latest.value?.isDone ? "Done" : "Stopped";
});

function record(run: Run): void {
  const isOutdone = ({ asked, file }: Run): boolean => asked === run.asked && file === run.file;
  runs.value = [run, ...runs.value.filter((other) => !isOutdone(other))].slice(0, RUNS_KEPT);
}

export function showResults(file: string, results: Results): void {
  record({ file, results, isDone: true });
}

/** Drops results from a file, with the runs that hold their counts. */
export function forgetResults(name: string): void {
  runs.value = runs.value.filter(({ file, sources = [] }) => file !== name && !sources.includes(name));
}

let active: { client: Client; isStopping: boolean } | undefined;

async function runWith(attempt: NonNullable<typeof active>, given: Setup): Promise<void> {
  const { question, own } = given;
  const experiment = checkDraft(given.drafts[question]);
  const source = usesOwnCode(given) ? own.source : undefined;
  if (source !== undefined && !own.isTrusted)
    return complain(
      "This set-up uses code that came in a link. Read it under “Your own interleaver”, and allow it if you trust it.",
    );
  const rules = rulesOf(given);
  const kept = runs.value.filter((run) => run.file !== undefined || run.rules === rules);
  const earlier = kept.map(({ results }) => results);
  const sources = [...new Set(kept.flatMap((run) => run.file ?? run.sources ?? []))];
  const about = { asked: askedBy(given), rules, sources, title: experiment.title };
  const hear = (news: News): void => {
    // An edited interleaver is meant to start a new curve.
    if ("notice" in news && !news.notice.includes("differs from the stored one")) notify(news.notice);
    if ("progress" in news) progress.value = news.progress;
    if ("interim" in news) record({ ...news.interim, ...about, isDone: false });
  };
  const answer = await attempt.client.ask(
    "run",
    { question, experiment, source, files: filesInUse(given), earlier },
    hear,
  );
  record({ ...answer, ...about, isDone: !answer.isCutShort });
}

export async function start(): Promise<void> {
  const attempt = { client: new Client(), isStopping: false };
  active = attempt;
  clearMessages();
  [isRunning.value, progress.value] = [true, "Building the codes"];
  await runWith(attempt, setup.value).catch((error) => {
    const { message, line } = failureOf(error);
    if (message) complain(line ? `Line ${line} of your code: ${message}` : message);
  });
  attempt.client.end();
  [isRunning.value, progress.value] = [false, ""];
}

export function stop(): void {
  if (!active || active.isStopping) return;
  const { client } = active;
  active.isStopping = true;
  client.stop();
  setTimeout(() => client.end(), PATIENCE_MS);
}
