import { execFileSync, spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { sandbox } from "./helpers.js";

const { run, path } = sandbox();
const has = (...command) => spawnSync(command[0], command.slice(1)).status === 0;
const hasPoppler = has("pdftotext", "-v");
const hasTex = hasPoppler && has("kpsewhich", "pgfplots.sty", "standalone.cls");
if (!hasTex)
  console.warn("Without pdftotext, or pdflatex with pgfplots and standalone, some tests of figures are skipped.");

const LABEL = "5% a_b \\relax {c} $d #e & ^ ~ éßα";
const LINK = "--outer rs:n=15,k=11 --inner uncoded:n=60 --interleaver block --channel dfe --vary channel.tap=0,0.5";
const RUN = `compare ${LINK} --esn0 8:2:16 --max-frames 1000 --target-fer 0.1 --size 88x66`;
const output = (...command) =>
  execFileSync(command[0], command.slice(1), { cwd: path("."), encoding: "utf8", stdio: "pipe" });

test.skipIf(!hasPoppler)("a PDF's labels and superscripts are text", async () => {
  await run(`${RUN} --plot a.pdf --label`, [LABEL]);
  const text = output("pdftotext", "a.pdf", "-");
  for (const words of [LABEL, "10⁻²", "target"]) expect(text).toContain(words);
});

test.skipIf(!hasTex)("the .tex compiles at its size, whatever its labels hold", async () => {
  await run(`${RUN} --x channel.tap --plot b.tex --label`, [LABEL, "--title", "}\\end{axis} ą Ж 漢 ]"]);
  output("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "b.tex");
  expect(output("pdfinfo", "b.pdf")).toMatch(/249\.4\d* x 187\.0/);
  expect(output("pdftotext", "b.pdf", "-")).toMatch(/\\relax \{c\} \$d #e &/);
});
