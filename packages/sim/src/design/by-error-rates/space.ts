import type { Random } from "@polarweave/core";
import type { Procedure } from "../../schedule/procedure.js";
import type { Written } from "../specs.js";

/** The things of one kind that a design may choose among. Each is made of JSON values. */
export interface Space<Candidate> {
  readonly given: Candidate;
  write(candidate: Candidate): Written;
  /** Those that follow from a rule, which are tried first. */
  constructions(random: Random): Candidate[];
  /** One that differs a little. */
  changed(candidate: Candidate, random: Random): Candidate;
}

/** Where a search stands, as JSON values. */
export interface Standing<Candidate> {
  generation: number;
  tries: number;
  /** What was the best at some times, ending with the best now. The given one is not among them. */
  history: Candidate[];
  /** The channel on which it compares candidates, in dB. */
  position: number;
  /** It has stopped gaining. */
  isStale: boolean;
}

/** A search by error rates, or by something that stands in for them. */
export interface RateSearch<Candidate, State extends Standing<Candidate> = Standing<Candidate>> {
  begin(standing: Standing<Candidate>): Procedure<State>;
  /** One generation. */
  advance(state: State): Procedure<State>;
  /** What it has found, in words. */
  describe(state: State): string;
}
