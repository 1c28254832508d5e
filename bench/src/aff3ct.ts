// AFF3CT 3.0.2 on the same code as ours: it gets our information set, or our matrix with a generator.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Code } from "@polarweave/core";
import { formatAlist, type LdpcCode } from "@polarweave/ldpc";
import type { PolarCode } from "@polarweave/polar";
import { outputOf, SECONDS, type Speed } from "./measure.js";

const FAST_CHAIN = "-t 1 --ter-freq 0 --chn-implem FAST --mdm-implem FAST";
export const SOURCES = { real: "--src-implem FAST", zeros: "--src-type AZCW --enc-type AZCW" };

function polarFlags({ n, informationSet }: PolarCode, folder: string): string[] {
  const [path, frozen] = [join(folder, "order.pc"), [...Array(n).keys()].filter((i) => !informationSet.includes(i))];
  writeFileSync(path, `${n}\nawgn\n1\n${[...informationSet, ...frozen].join(" ")}\n`);
  return ["-C", "POLAR", "-K", `${informationSet.length}`, "--enc-fb-gen-method", "FILE", "--enc-fb-awgn-path", path];
}

function ldpcFlags(code: LdpcCode, folder: string, hasEncoder: boolean): string[] {
  const { n, k, matrix, messageColumns } = code;
  const [checks, generator] = [join(folder, "H.alist"), join(folder, "G.alist")];
  const rows = Array.from({ length: k }, (_, bit) => {
    const word = code.encode(new Uint8Array(k).fill(1, bit, bit + 1));
    return [...word.keys()].filter((column) => word[column]);
  });
  const positions = `# Positions of the information bits in the codewords:\n${k}\n${messageColumns.join(" ")}\n`;
  writeFileSync(checks, formatAlist(matrix) + positions);
  writeFileSync(generator, formatAlist({ columns: n, rows }) + positions);
  const encoder = hasEncoder ? ["--enc-type", "LDPC", "--enc-g-path", generator] : [];
  return ["-C", "LDPC", "-K", `${k}`, "-i", "50", "--dec-h-path", checks, ...encoder];
}

export interface Aff3ctRun {
  binary: string;
  /** Absent if `tuning` names it. */
  code?: Code;
  messageBits: number;
  tuning: string;
  source: keyof typeof SOURCES;
  folder: string;
}

function codeFlags({ code, source, folder }: Aff3ctRun): string[] {
  if (!code) return [];
  const ofFamily =
    "matrix" in code ? ldpcFlags(code as LdpcCode, folder, source === "real") : polarFlags(code as PolarCode, folder);
  return [...ofFamily, "-N", `${code.n}`];
}

export function runAff3ct(run: Aff3ctRun, ebn0: number): Speed {
  const { binary, messageBits, tuning, source } = run;
  const point = `-m ${ebn0} -M ${ebn0} -e 1000000000 --sim-stop-time ${SECONDS}`;
  const text = outputOf(binary, [
    ...codeFlags(run),
    ...[point, tuning, FAST_CHAIN, SOURCES[source]].join(" ").split(" "),
  ]);
  const [names, cells] = [/^#(.*\bFRA\b.*)$/m, /^( +-?\d.*)$/m].map(
    (line) =>
      line
        .exec(text)?.[1]
        .split(/\|+/)
        .map((cell) => cell.trim()) ?? [],
  );
  const cell = (name: string): number => Number(cells[names.indexOf(name)]);
  // Its own throughput, in message megabits a second, leaves its start-up out.
  return { framesPerSecond: (cell("SIM_THR") * 1e6) / messageBits, frames: cell("FRA"), frameErrors: cell("FE") };
}
