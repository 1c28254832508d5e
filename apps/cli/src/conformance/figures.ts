// Figures from programs that share no code with this one, for links that no published trace covers.
import { format } from "@polarweave/report/lite";
import { compare, type LinkSpec } from "@polarweave/sim";
import { BUILT_IN } from "../plugin-modules.js";
import { type Check, demand, filesIn, nameOf } from "./check.js";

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

const SHORT_3_5 = "ldpc_table_FECFRAME_SHORT_C3_5.csv";
/** From aff3ct/dvbs2. */
const ON_8PSK = { ebn0: 2.9, fer: 103 / 4485, allowance: 0.1 };

/** Our curve must pass the published rate within the allowance, in dB, with its whole interval. */
async function check8psk(directory: string, threads?: number): Promise<string> {
  const { ebn0, fer, allowance } = ON_8PSK;
  const link: LinkSpec = {
    outer: "bch:n=9720,t=12,m=14,poly=0x402b",
    interleaver: "none",
    inner: `ldpc:file=tables/${SHORT_3_5},n=16200,schedule=layered`,
    channelInterleaver: "matrix:columns=3,order=2/1/0",
    handover: "hard",
    channel: "awgn:modulation=8psk",
  };
  const links = [{ ...link, directory, ebn0: [ebn0 - allowance, ebn0, ebn0 + allowance] }];
  const [{ points }] = (await compare({ plugins: BUILT_IN, links, minErrors: 100, maxFrames: 4000, threads })).curves;
  const ours = points.map((point) => `${format.rate(point.fer)} at ${point.ebn0?.toFixed(1)}`);
  const findings = `${nameOf(link)}\nFER ${ours.join(", ")}, against ${format.rate(fer)} at ${ebn0}`;
  demand(points[0].ferInterval[0] > fer && points[points.length - 1].ferInterval[1] < fer, findings);
  return findings;
}

export function figureChecks(folder: string, threads?: number): Check[] {
  const hasTable = filesIn(folder, "tables").includes(SHORT_3_5);
  return [
    ...(hasTable ? [{ name: "DVB-S2 on 8PSK", run: () => check8psk(folder, threads) }] : []),
    // These curves fall by 15% in 0.01 dB, and libfec quantises its input.
    ...LIBFEC.map((figure) => ({ name: "libfec", run: () => checkFigure(figure, 0.25, 600, threads) })),
    // Four standard deviations.
    ...BURSTS.map((figure) => ({ name: "bursts", run: () => checkFigure(figure, 0.08, 3000, threads) })),
  ];
}
