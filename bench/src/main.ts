import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { benchAnswers } from "./answers.js";
import { benchArithmetic } from "./arithmetic.js";
import { benchChain } from "./chain.js";
import { RUNS } from "./measure.js";
import { benchScaling } from "./scaling.js";
import { benchStartUp } from "./start-up.js";

const SUITES: Record<string, (folder: string, filter?: string) => Promise<void>> = {
  chain: benchChain,
  answers: benchAnswers,
  arithmetic: benchArithmetic,
  scaling: benchScaling,
  "start-up": benchStartUp,
  cluster: async () => (await import("./cluster.js")).benchCluster(),
};

const [name = "chain", filter] = process.argv.slice(2);
if (Object.hasOwn(SUITES, name)) {
  console.log(
    `${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}. Speeds are the median of ${RUNS} runs.`,
  );
  const folder = mkdtempSync(join(tmpdir(), "polarweave-bench-"));
  await SUITES[name](folder, filter).finally(() => rmSync(folder, { recursive: true }));
} else {
  console.error(`There is no suite "${name}". Choose from: ${Object.keys(SUITES).join(", ")}.`);
  process.exitCode = 2;
}
