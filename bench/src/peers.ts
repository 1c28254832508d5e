// Other simulators, run when they are present: AFF3CT through AFF3CT_BIN, and Debian's libitpp-dev and libfec-dev.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createTanner, formatAlist } from "@polarweave/ldpc";
import type { Case } from "./cases.js";
import { inBench, SECONDS, type Speed } from "./measure.js";

export interface Peer {
  name: string;
  run(): Speed;
}

const FAST_CHAIN = "--src-implem FAST --chn-implem FAST --mdm-implem FAST";

/** Two rows that the Tanner matrix can lose and keep its rank. */
const DEPENDENT_ROWS = [61, 92];

function writeTannerMatrix(folder: string, without: number[]): string {
  const { columns, rows } = createTanner().matrix;
  const path = join(folder, `tanner-${rows.length - without.length}.alist`);
  writeFileSync(path, formatAlist({ columns, rows: rows.filter((_, row) => !without.includes(row)) }));
  return path;
}

function output(command: string, args: string[]): string {
  const { stdout, stderr, status, error } = spawnSync(command, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(`${command} failed: ${error?.message ?? stderr}`);
  return stdout;
}

function runAff3ct(binary: string, flags: string, matrix: string, ebn0: string): Speed {
  const common = `-m ${ebn0} -M ${ebn0} -t 1 -e 1000000000 --sim-stop-time ${SECONDS} --ter-freq 0`;
  const text = output(
    binary,
    `${flags} ${common}`.split(" ").map((word) => (word === "MATRIX" ? matrix : word)),
  );
  const [names, cells] = [/^#(.*\bFRA\b.*)$/m, /^( +-?\d.*)$/m].map(
    (line) =>
      line
        .exec(text)?.[1]
        .split(/\|+/)
        .map((cell) => cell.trim()) ?? [],
  );
  const cell = (name: string): number => Number(cells[names.indexOf(name)]);
  // Its own throughput, in message megabits a second, leaves its start-up out.
  const payload = Number(/Info\. bits \(K_info\) *= (\d+)/.exec(text)?.[1]);
  return { framesPerSecond: (cell("SIM_THR") * 1e6) / payload, fer: cell("FE") / cell("FRA") };
}

/** A C++ program of this folder, if it and its library compile. It prints frames, frame errors and seconds. */
function compiledPeer(name: string, source: string, library: string, args: string[], folder: string): Peer[] {
  const program = join(folder, source);
  if (spawnSync("c++", ["-O3", "-march=native", inBench(`${source}.cpp`), `-l${library}`, "-o", program]).status !== 0)
    return [];
  const run = (): Speed => {
    const [frames, errors, seconds] = output(program, [...args, String(SECONDS)])
      .trim()
      .split(/\s+/)
      .slice(-3)
      .map(Number);
    return { framesPerSecond: frames / seconds, fer: errors / frames };
  };
  return [{ name, run }];
}

export function peersOf({ link, aff3ct, libfec }: Case, folder: string): Peer[] {
  const matrix = writeTannerMatrix(folder, []);
  const ebn0 = String(link.ebn0);
  const binary = process.env.AFF3CT_BIN;
  const settings =
    binary && aff3ct ? { default: aff3ct.code, tuned: `${aff3ct.code} ${aff3ct.tuning} ${FAST_CHAIN}` } : {};
  return [
    ...Object.entries(settings).map(([name, flags]) => ({
      name: `AFF3CT, ${name}`,
      run: () => runAff3ct(String(binary), flags, matrix, ebn0),
    })),
    ...(link.code === "tanner"
      ? compiledPeer("IT++", "itpp-tanner", "itpp", [writeTannerMatrix(folder, DEPENDENT_ROWS), ebn0], folder)
      : []),
    ...(libfec === undefined ? [] : compiledPeer("libfec", "libfec-chain", "fec", [String(libfec), ebn0], folder)),
  ];
}
