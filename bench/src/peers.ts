// The other simulators, each run when it is present.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createTanner, formatAlist } from "@polarweave/ldpc";
import type { LinkSpec, Results } from "@polarweave/sim";
import { createLinkBuilder } from "@polarweave/sim";
import { runAff3ct } from "./aff3ct.js";
import type { Case } from "./cases.js";
import { inBench, outputOf, PLUGINS, SECONDS, type Speed } from "./measure.js";

export interface Peer {
  name: string;
  /** It decodes another code, or in another way, so its error rate is its own. */
  isUnlike?: boolean;
  run(link: LinkSpec): Speed;
}

/** Two rows that the Tanner matrix can lose and keep its rank. */
const DEPENDENT_ROWS = [61, 92];

function writeTannerMatrix(folder: string): string {
  const { columns, rows } = createTanner().matrix;
  const path = join(folder, "tanner.alist");
  writeFileSync(path, formatAlist({ columns, rows: rows.filter((_, row) => !DEPENDENT_ROWS.includes(row)) }));
  return path;
}

/** The command line of another built checkout. */
function runBaseline(checkout: string, link: LinkSpec): Speed {
  const flags = Object.entries(link).flatMap(([name, value]) => [`--${name}`, String(value)]);
  const limits = `--threads 1 --min-errors 1e15 --max-frames 1e15 --max-time ${SECONDS} --json`.split(" ");
  const command = [join(checkout, "apps/cli/bin/polarweave.js"), "compare", ...flags, ...limits];
  const [{ frames, frameErrors, seconds }] = (JSON.parse(outputOf(process.execPath, command)) as Results).curves[0]
    .points;
  return { framesPerSecond: frames / seconds, frames, frameErrors };
}

/** A C++ program of this folder, if it and its library compile. It prints frames, frame errors and seconds. */
function compiledPeer(name: string, source: string, library: string, args: string[], folder: string): Peer[] {
  const program = join(folder, source);
  if (spawnSync("c++", ["-O3", "-march=native", inBench(`${source}.cpp`), `-l${library}`, "-o", program]).status !== 0)
    return [];
  const run = ({ ebn0 }: LinkSpec): Speed => {
    const [frames, frameErrors, seconds] = outputOf(program, [...args, String(ebn0), String(SECONDS)])
      .trim()
      .split(/\s+/)
      .slice(-3)
      .map(Number);
    return { framesPerSecond: frames / seconds, frames, frameErrors };
  };
  return [{ name, run, isUnlike: true }];
}

export async function peersOf(
  { link, aff3ct: tuning, namesCode, libfec, isClassic }: Case,
  folder: string,
): Promise<Peer[]> {
  const { AFF3CT_BIN: binary, POLARWEAVE_BASELINE: baseline } = process.env;
  const peers: Peer[] = baseline && isClassic ? [{ name: "The baseline", run: (at) => runBaseline(baseline, at) }] : [];
  if (binary && tuning) {
    const { outer, messageBits } = (await createLinkBuilder({ plugins: PLUGINS })).link(link);
    const run = { binary, code: namesCode ? undefined : outer.code, messageBits, tuning, folder };
    // Its Chase-Pyndiah has other weights.
    const isUnlike = link.join === "product";
    peers.push({ name: "AFF3CT", isUnlike, run: ({ ebn0 }) => runAff3ct({ ...run, source: "real" }, Number(ebn0)) });
    if (!namesCode)
      peers.push({ name: "AFF3CT, all-zero", run: ({ ebn0 }) => runAff3ct({ ...run, source: "zeros" }, Number(ebn0)) });
  }
  if (link.code === "tanner")
    peers.push(...compiledPeer("IT++", "itpp-tanner", "itpp", [writeTannerMatrix(folder)], folder));
  if (libfec !== undefined) peers.push(...compiledPeer("libfec", "libfec-chain", "fec", [String(libfec)], folder));
  return peers;
}
