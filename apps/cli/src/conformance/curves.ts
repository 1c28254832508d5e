import { parseTrace, rate, type TracePoint } from "@polarweave/report/internal";
import { compare } from "@polarweave/sim";
import { BUILT_IN } from "../plugin-modules.js";
import { type Check, demand, filesIn, readText } from "./check.js";

const WIMAX = "ldpc:file=matrices/WIMAX_288_576.alist,iterations=100";
const LIST = "polar:n=2048,k=1024,systematic=true,design=track,decoder=scl,list=8,crc=crc32";

/** How the name of each of AFF3CT's reference traces starts, and the code that it ran. */
const SETTINGS: [string, string][] = [
  ["Polar_N128_K96_SC_NO_SYS", "polar:n=128,k=96,design=track"],
  ["Polar_N1024_K512_SC_5G", "polar:n=1024,k=512,systematic=true,file=polar/N_1024.pc"],
  ["Polar_N2048_K1024_ASCL_L008_CRC32", LIST],
  ["Polar_N2048_K1024_ASCL_L008_CRC32", `${LIST},adaptive=true`],
  ["BEC_Polar_N1024_K512_SC", "polar:n=1024,k=512,systematic=true,construction=bec,design=track"],
  ["LDPC_N576_K288_flooding_SPA_i100_WiMAX", WIMAX],
  ["LDPC_N576_K288_hlayered_NMS_i100_WiMAX", `${WIMAX},rule=minsum,schedule=layered,scale=0.825`],
  ["Uncoded_K4003_BPSK", "uncoded:n=4003"],
];

const POINTS = 4;
/** Points are taken from this band: above it a test says nothing, and below it a run takes minutes. */
const [LOWEST_FER, HIGHEST_FER] = [9e-4, 0.6];
const OUR_ERRORS = 400;
/** A true match exceeds this once in a thousand points. */
const CRITICAL_Z = 3.29;

type Counts = Pick<TracePoint, "frames" | "frameErrors">;

/** The two-sample test of proportions. */
function zScore(a: Counts, b: Counts): number {
  const pooled = (a.frameErrors + b.frameErrors) / (a.frames + b.frames);
  return (
    (a.frameErrors / a.frames - b.frameErrors / b.frames) /
    Math.sqrt(pooled * (1 - pooled) * (1 / a.frames + 1 / b.frames))
  );
}

async function checkCurve(trace: TracePoint[], code: string, directory: string, threads?: number): Promise<string> {
  const usable = trace.filter(
    ({ frames, frameErrors }) => frameErrors / frames >= LOWEST_FER && frameErrors / frames <= HIGHEST_FER,
  );
  demand(usable.length >= POINTS, `it has fewer than ${POINTS} points to test`);
  const chosen = Array.from({ length: POINTS }, (_, i) => usable[Math.round((i * (usable.length - 1)) / (POINTS - 1))]);
  const [axis, channel] = chosen[0].p === undefined ? (["ebn0", "awgn"] as const) : (["p", "bec"] as const);
  const sweep = { [axis]: chosen.map((point) => point[axis]) };
  const { curves } = await compare({
    plugins: BUILT_IN,
    links: [{ code, directory }],
    channel,
    ...sweep,
    minErrors: OUR_ERRORS,
    maxFrames: 2e6,
    threads,
  });
  const scores = chosen.map((theirs, i) => zScore(curves[0].points[i], theirs));
  const lines = chosen.map((theirs, i) => {
    const rates = `FER ${rate(curves[0].points[i].fer)} against ${rate(theirs.frameErrors / theirs.frames)}`;
    return `${axis} ${theirs[axis]}: ${rates}, z = ${scores[i].toFixed(2)}`;
  });
  const findings = [code, ...lines].join("\n");
  demand(
    scores.every((z) => Math.abs(z) < CRITICAL_Z),
    findings,
  );
  return findings;
}

/** Simulates each known trace again at points spread along it. */
export function curveChecks(folder: string, threads?: number): Check[] {
  return filesIn(folder, "curves").flatMap((name): Check[] => {
    const codes = SETTINGS.filter(([prefix]) => name.startsWith(prefix)).map(([, code]) => code);
    if (codes.length === 0) return [{ name }];
    return codes.map((code) => ({
      name,
      run: () => checkCurve(parseTrace(readText(folder, "curves", name), () => {})[0].points, code, folder, threads),
    }));
  });
}
