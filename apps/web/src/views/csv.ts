// The library for CSV is large, so this loads on demand.
import { frontierCsv, resultsCsv } from "@polarweave/report";
import type { Run } from "../state/run.js";

export const csvOf = ({ results, frontier }: Run): string => (frontier ? frontierCsv(frontier) : resultsCsv(results));
