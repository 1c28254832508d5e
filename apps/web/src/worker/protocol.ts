// What the page asks of a worker. All code that may be slow, and all of the user's, runs there.
import type { Geometry, Layout } from "@polarweave/core";
import type { LayoutMetrics } from "@polarweave/interleavers";
import type { Experiment, PluginEntry } from "@polarweave/report/lite";
import type { Frontier, LinkSpec, Results } from "@polarweave/sim";
import type { Question, Setup } from "../model/setup.js";

/** The answer to a question, or what there is of it so far. */
export interface Answer {
  results: Results;
  frontier?: Frontier;
  /** A stop or the time limit came before the end. */
  isCutShort?: boolean;
}

export interface Inspection {
  plugins: PluginEntry[];
  layout: Layout;
  geometry: Geometry;
  metrics: LayoutMetrics;
}

/** A way in which a file can serve in a link. */
export interface Use {
  /** What it was read as. */
  reading: string;
  link: LinkSpec;
}

export type Content =
  | { results: Results }
  | { experiment: Experiment }
  | { source: string }
  /** `objection` is why it is no matrix. */
  | { uses: Use[]; objection?: string };

export interface Tasks {
  catalogue(): Promise<PluginEntry[]>;
  inspect(request: { source: string; link: LinkSpec; files: Setup["files"] }): Promise<Inspection>;
  read(request: { file: File; link: LinkSpec; files: Setup["files"] }): Promise<Content>;
  run(request: {
    question: Question;
    experiment: Experiment;
    source?: string;
    files: Setup["files"];
    /** To continue from, newest first. */
    earlier: Results[];
  }): Promise<Answer>;
}

/** What a worker says before it is done. */
export type News = { notice: string } | { progress: string } | { interim: Answer } | { isInOwnCode: boolean };

/** `line` is in the user's code. */
export interface Failure {
  message: string;
  line?: number;
}

export type Request = { task: keyof Tasks; input: unknown } | { stop: true };
export type Reply = { news: News } | { output: unknown } | { failure: Failure };

export const tell = (news: News): void => postMessage({ news });
