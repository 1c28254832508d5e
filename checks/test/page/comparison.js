import { curvesPlot, parseExperiment, resultsCsv, resultsTable, toCompareOptions } from "@polarweave/report";
import { compare, readResults } from "@polarweave/sim";

const fetched = async (name) => (await fetch(`/${name}`)).text();

export default async function run(overrides) {
  const results = await compare({
    ...toCompareOptions({ ...parseExperiment(await fetched("study.yaml")), ...overrides }),
    plugins: ["/bundled/built-ins.js", "/own.js"],
    files: { "hamming.txt": await fetched("hamming.txt") },
    threads: 2,
    out: "study",
  });
  const shown = {
    csv: resultsCsv(results),
    table: resultsTable(results),
    marks: curvesPlot({ curves: results.curves.slice(0, 2) }).marks.length,
  };
  return { results, stored: readResults("study"), ...shown, hasSharedMemory: "SharedArrayBuffer" in globalThis };
}
