// Figures from programs that share no code with this one, for links that no published trace covers.
import { format } from "@polarweave/report/lite";
import { compare, type LinkSpec } from "@polarweave/sim";
import { BUILT_IN } from "../plugin-modules.js";
import { type Check, demand, nameOf } from "./check.js";

interface Figure {
  link: LinkSpec;
  fer: number;
  ber?: number;
}

const joined = (n: number, k: number, depth: number, ebn0: number): LinkSpec => ({
  outer: `rs:n=${n},k=${k}`,
  interleaver: `block:depth=${depth}`,
  inner: `conv:k=${8 * n * depth}`,
  ebn0,
});

/** Debian's libfec, with 8-bit soft decisions. */
const LIBFEC: Figure[] = [
  { link: { code: "conv:k=1024", ebn0: 3 }, fer: 3000 / 40191, ber: 4.0e-4 },
  { link: { code: "conv:k=1024", ebn0: 4 }, fer: 746 / 158939, ber: 1.8e-5 },
  { link: joined(255, 223, 1, 2), fer: 600 / 2826, ber: 7.8e-3 },
  { link: joined(255, 223, 1, 2.3), fer: 600 / 17838, ber: 1.1e-3 },
  { link: joined(255, 223, 5, 2), fer: 807 / 11020, ber: 2.2e-3 },
  { link: joined(255, 223, 5, 2.2), fer: 431 / 146005, ber: 8.4e-5 },
  { link: joined(204, 188, 12, 2.4), fer: 135 / 149316, ber: 1.6e-5 },
];

/** Exact, from the chain of states. */
const BURSTS: Figure[] = Object.entries({ 1: 6.41e-2, 4: 6.04e-3, 16: 1.58e-3 }).map(([depth, fer]) => ({
  link: {
    outer: "rs:n=255,k=239",
    interleaver: `block:depth=${depth}`,
    inner: "uncoded",
    channel: "burst:length=16",
    p: 0.004,
  },
  fer,
}));

/** `allowance` is the share by which a rate may differ. */
async function checkFigure(
  { link, ...theirs }: Figure,
  allowance: number,
  minErrors: number,
  threads?: number,
): Promise<string> {
  const { curves } = await compare({
    plugins: BUILT_IN,
    channel: "awgn",
    links: [link],
    minErrors,
    maxFrames: 1e8,
    threads,
  });
  const pairs = (["fer", "ber"] as const).flatMap((name) =>
    theirs[name] ? { name, ours: curves[0].points[0][name], theirs: theirs[name] } : [],
  );
  const rates = pairs.map(
    (pair) => `${pair.name.toUpperCase()} ${format.rate(pair.ours)} against ${format.rate(pair.theirs)}`,
  );
  const findings = `${nameOf(link)} at ${link.ebn0 ?? link.p}: ${rates.join(", ")}`;
  demand(
    pairs.every((pair) => Math.abs(pair.ours / pair.theirs - 1) <= allowance),
    findings,
  );
  return findings;
}

export function figureChecks(threads?: number): Check[] {
  return [
    // These curves fall by 15% in 0.01 dB, and libfec quantises its input.
    ...LIBFEC.map((figure) => ({ name: "libfec", run: () => checkFigure(figure, 0.25, 600, threads) })),
    // Four standard deviations.
    ...BURSTS.map((figure) => ({ name: "bursts", run: () => checkFigure(figure, 0.08, 3000, threads) })),
  ];
}
