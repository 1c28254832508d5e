// What coordinators and workers keep in Redis. A job holds data alone: no code and no path that a worker would open.
//
//   polarweave:jobs:*       one BullMQ queue for all runs; a job is removed as it ends
//   polarweave:workers      a sorted set of "threads/id", scored by the time of each worker's last heartbeat;
//                           one that falls silent without leaving stays in it for a minute, since it may be back
//   polarweave:run:ID       a hash of a run's blueprints, which expires unless its coordinator keeps renewing it
//   polarweave:replies:ID   a list of the replies to that run's jobs, which expires likewise
import { type Batches, STREAM_VERSION, type TaskResult } from "@polarweave/sim/internal";
import { version } from "../package.json";

export const QUEUE = { name: "jobs", prefix: "polarweave" };
export const WORKERS_KEY = "polarweave:workers";
export const runKey = (run: string): string => `polarweave:run:${run}`;
export const repliesKey = (run: string): string => `polarweave:replies:${run}`;

/** Raise it with any change to what a job or a blueprint holds. */
const PROTOCOL_VERSION = 4;
/** This package pins the simulator exactly, so its version stands for both. */
export const RELEASE = `${version} (streams ${STREAM_VERSION}, protocol ${PROTOCOL_VERSION})`;

export const HEARTBEAT_MS = 1000;
/** A worker that has been silent this long is dead. Its jobs go back to the queue within about twice this. */
export const SILENCE_MS = 6000;
/** What a killed coordinator leaves behind is gone after this long. */
export const EXPIRY_SECONDS = 30;
/** How long either side goes without Redis, or a coordinator without workers, before it gives up. */
export const PATIENCE_SECONDS = 60;

export interface JobData extends Batches {
  release: string;
  run: string;
  /** The number of the task within its run. */
  task: number;
  /** The field of the run's hash. */
  blueprint: string;
}

export type Outcome = { result: TaskResult } | { failure: string } | { refusal: string };

export type Reply = { task: number; worker: string } & Outcome;
