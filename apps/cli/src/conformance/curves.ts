import { format } from "@polarweave/report/lite";
import { compare, type LinkSpec } from "@polarweave/sim";
import { BUILT_IN } from "../plugin-modules.js";
import { type Check, demand, filesIn, nameOf, readText } from "./check.js";
import { ALLOWED_LOSS, type Counts, KNOWN_TRACES, pointsOf } from "./traces.js";

const [FEWEST_POINTS, MOST_POINTS] = [3, 4];
/** Points are taken from this band: above it a test says nothing, and below it a run takes minutes. */
const [LOWEST_FER, HIGHEST_FER] = [9e-4, 0.6];
const OUR_ERRORS = 400;
/** The slowest decoders stop short of that many errors here. */
const MOST_FRAMES = { short: 2e6, slow: 2e4, product: 5e3 };
/** A true match exceeds this once in a thousand points. */
const CRITICAL_Z = 3.29;

/** The two-sample test of proportions. */
function zScore(a: Counts, b: Counts): number {
  const pooled = (a.frameErrors + b.frameErrors) / (a.frames + b.frames);
  return (
    (a.frameErrors / a.frames - b.frameErrors / b.frames) /
    Math.sqrt(pooled * (1 - pooled) * (1 / a.frames + 1 / b.frames))
  );
}

function mostFramesOf(link: LinkSpec): number {
  if (link.join === "product") return MOST_FRAMES.product;
  return link.join || /bcjr|n=16200/.test(nameOf(link)) ? MOST_FRAMES.slow : MOST_FRAMES.short;
}

async function checkCurve(trace: Counts[], link: LinkSpec, directory: string, threads?: number): Promise<string> {
  const ferOf = ({ frames, frameErrors }: Counts): number => frameErrors / frames;
  const within = trace.filter((point) => ferOf(point) >= LOWEST_FER && ferOf(point) <= HIGHEST_FER);
  // A curve may be so steep that it has too few points in the band. Then its neighbours on either side serve.
  const first = Math.max(0, trace.indexOf(within[0]) - 1);
  const usable = within.length === 1 ? trace.slice(first, first + FEWEST_POINTS) : within;
  const loss = ALLOWED_LOSS[link.join ?? ""];
  const length = Math.min(MOST_POINTS, usable.length);
  demand(length >= FEWEST_POINTS, `it has fewer than ${FEWEST_POINTS} points to test`);
  const chosen = Array.from({ length }, (_, i) => usable[Math.round((i * (usable.length - 1)) / (length - 1))]);
  const axis = chosen[0].p === undefined ? "ebn0" : "p";
  const { curves } = await compare({
    plugins: BUILT_IN,
    links: [{ ...link, directory, [axis]: chosen.map((point) => Number(point[axis]) + (loss ?? 0)) }],
    channel: "awgn",
    minErrors: OUR_ERRORS,
    maxFrames: mostFramesOf(link),
    threads,
  });
  const ours = curves[0].points.map(({ periods, failedPeriods }) => ({ frames: periods, frameErrors: failedPeriods }));
  const scores = chosen.map((theirs, i) => zScore(ours[i], theirs));
  const lines = chosen.map((theirs, i) => {
    const rates = [ours[i], theirs].map(({ frames, frameErrors }) => format.rate(frameErrors / frames));
    return `${axis} ${theirs[axis]}: FER ${rates.join(" against ")}, z = ${scores[i].toFixed(2)}`;
  });
  const findings = [`${nameOf(link)}${loss ? `, given ${loss} dB more` : ""}`, ...lines].join("\n");
  demand(
    scores.every((z) => (loss ? z : Math.abs(z)) < CRITICAL_Z),
    findings,
  );
  return findings;
}

/** Simulates each known trace again at points spread along it. */
export function curveChecks(folder: string, threads?: number): Check[] {
  return filesIn(folder, "curves").flatMap((name): Check[] => {
    const links = KNOWN_TRACES.filter(([prefix]) => name.startsWith(prefix)).map(([, link]) => link);
    if (links.length === 0) return [{ name }];
    return links.map((link) => ({
      name,
      run: () => checkCurve(pointsOf(readText(folder, "curves", name)), link, folder, threads),
    }));
  });
}
