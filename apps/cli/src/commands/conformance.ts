import { InputError } from "@polarweave/core";
import { messageOf } from "@polarweave/core/internal";
import { curveChecks } from "../conformance/curves.js";
import { figureChecks } from "../conformance/figures.js";
import { matrixChecks } from "../conformance/matrices.js";
import { polarChecks } from "../conformance/polar.js";
import { tableChecks } from "../conformance/tables.js";
import { vectorChecks } from "../conformance/vectors.js";
import { EXIT, print } from "../output/terminal.js";

export async function runConformance(folder: string, { threads }: { threads?: number }): Promise<void> {
  const curves = curveChecks(folder, threads);
  const simulations = curves.some(({ run }) => run) ? [...curves, ...figureChecks(folder, threads)] : curves;
  const checks = [
    ...matrixChecks(folder),
    ...tableChecks(folder),
    ...vectorChecks(folder),
    ...polarChecks(folder),
    ...simulations,
  ];
  if (!checks.some(({ run }) => run)) {
    throw new InputError(
      `There is nothing to check in ${folder}. It should hold matrices.json and matrices/, or vectors/, polar/ or curves/.`,
    );
  }
  const tally = { passed: 0, failed: 0, skipped: 0 };
  for (const { name, run } of checks) {
    const [verdict, findings] = await Promise.resolve()
      .then(run)
      .then(
        (found) =>
          found === undefined ? (["skipped", "no answers are known for it"] as const) : (["passed", found] as const),
        (error) => ["failed", messageOf(error)] as const,
      );
    tally[verdict]++;
    const [first, ...rest] = findings.split("\n");
    print([`${verdict.padEnd(8)}${name}: ${first}`, ...rest.map((line) => `          ${line}`)]);
  }
  print([`${tally.passed} passed, ${tally.failed} failed, ${tally.skipped} skipped`]);
  if (tally.failed > 0) process.exitCode = EXIT.failed;
}
