import type { LinkSpec } from "@polarweave/sim";

const EBN0 = 3;

export interface Case {
  name: string;
  link: LinkSpec;
  /** The options that make AFF3CT's decoder fastest. It is given the very same code. */
  aff3ct?: string;
  /** They also name the code, which AFF3CT has built in. */
  namesCode?: true;
  /** An Eb/N0 with enough errors to compare the simulators, if the case's own has too few. */
  checkAt?: number;
  /** Every release can run it. */
  isClassic?: true;
  /** The same chain in libfec: the interleaving depth, or 0 for its convolutional code alone and -1 for Reed-Solomon alone. */
  libfec?: number;
}

const single = (code: string, ebn0 = EBN0): Pick<Case, "name" | "link"> => ({
  name: `${code}, ${ebn0} dB`,
  link: { code, ebn0 },
});

const inIntegers = (fraction: number): string =>
  `--dec-simd INTER -p 16 --qnt-implem FAST --qnt-bits 10 --qnt-dec ${fraction}`;
const FAST_SC = `--dec-implem FAST ${inIntegers(3)}`;
const FAST_LAYERED = `-D BP_HORIZONTAL_LAYERED_LEGACY --dec-implem NMS --dec-norm 0.75 ${inIntegers(5)}`;
const LAYERED = "rule=minsum,schedule=layered,scale=0.75";
const POLAR = "polar:n=1024,k=512,systematic=true";
const LIST = `${POLAR},decoder=scl,list=8,crc=crc32`;

export const CBI_LINK = {
  outer: "tanner",
  interleaver: "cbi",
  inner: "polar:n=256,k=64,construction=tal-vardy,design=-3",
  esn0: -4,
};

export const TURBO_LINK = {
  outer: "tanner",
  interleaver: "block:depth=40",
  inner: "polar:n=256,k=64,design=-5,systematic=true",
  receiver: "turbo",
  ebn0: 2.5,
} as const;

/** The matrix of IEEE 802.16e is not ours to include. */
const { WIMAX_ALIST } = process.env;

const CLASSICS: Case[] = [
  { ...single("polar:n=256,k=64,systematic=true"), aff3ct: FAST_SC },
  { ...single(POLAR), aff3ct: FAST_SC },
  {
    ...single(LIST),
    aff3ct: "-D SCL -L 8 --dec-implem FAST --dec-simd INTRA --crc-type 32-GZIP --crc-implem FAST",
    checkAt: 1.8,
  },
  { ...single("tanner"), aff3ct: "-D BP_FLOODING --dec-implem SPA --dec-simd INTRA" },
  { ...single(`tanner:${LAYERED}`), aff3ct: FAST_LAYERED },
  ...(WIMAX_ALIST
    ? [
        {
          ...single(`ldpc:file=${WIMAX_ALIST},${LAYERED}`, 2),
          name: "WiMAX (576,288), layered min-sum, 2 dB",
          aff3ct: FAST_LAYERED,
        },
      ]
    : []),
  { name: "the paper's link with cbi, Es/N0 = -4 dB", link: CBI_LINK },
];

const twice = (join: LinkSpec["join"], code: string, ebn0: number): LinkSpec => ({
  join,
  outer: code,
  inner: code,
  ebn0,
});

const product = (n: number, k: number, flips: number, ebn0: number, checkAt: number): Case => ({
  name: `the product of two (${n + 1},${k}) codes, ${ebn0} dB`,
  link: { ...twice("product", `bch:n=${n},k=${k},extended=true,flips=${flips}`, ebn0), rounds: 8 },
  aff3ct: `-C TPC -K ${k} -N ${n} --enc-ext -T 1 --dec-ite 8 --dec-p ${flips} --dec-implem FAST`,
  namesCode: true,
  checkAt,
});

const JOINS: Case[] = [
  {
    name: "LTE's turbo code, max-log, 0.7 dB",
    link: {
      ...twice("parallel", "conv:k=6144,feedback=13,poly=15", 0.7),
      interleaver: "qpp:f1=263,f2=480",
      steps: "maxlog",
      rounds: 6,
    },
    aff3ct:
      "-C TURBO -K 6144 --enc-sub-std LTE -i 6 --dec-sf-type LTE_VEC --dec-sub-max MAX --dec-sub-simd INTER " +
      "--dec-sub-implem VERY_FAST -p 16 --qnt-implem FAST",
    namesCode: true,
  },
  {
    name: "CCSDS's turbo code, exact, 0.5 dB",
    link: { ...twice("parallel", "conv:k=1784,feedback=23,poly=33", 0.5), interleaver: "ccsds" },
    aff3ct: "-C TURBO -K 1784 --enc-sub-std CCSDS -i 10 --dec-sub-max MAXS",
    namesCode: true,
    checkAt: 0.1,
  },
  product(31, 26, 5, 2.5, 1.5),
  product(127, 120, 4, 3.75, 3.75),
];

export const CASES: Case[] = [
  ...CLASSICS.map((entry): Case => ({ ...entry, isClassic: true })),
  single(`${LIST},adaptive=true`),
  single("bch:n=255,k=239", 6.6),
  single("bch:n=1023,k=943", 6),
  single("bch:n=127,k=113,decoder=chase", 4.9),
  { ...single("rs:n=255,k=223", 5.9), libfec: -1 },
  { ...single("conv:k=1024", 3.5), libfec: 0 },
  {
    name: "CCSDS at depth 5, 2.2 dB",
    link: { outer: "rs:standard=ccsds", interleaver: "block:depth=5", inner: "conv:k=10200,invert=01", ebn0: 2.2 },
    libfec: 5,
  },
  {
    name: "polar (1024,512) on 16-QAM with max-log, 6.2 dB",
    link: { code: POLAR, channel: "awgn:modulation=16qam,demapper=maxlog", ebn0: 6.2 },
  },
  { name: "polar (1024,512) in Rayleigh fading, 5.3 dB", link: { code: POLAR, channel: "fading", ebn0: 5.3 } },
  single(`${POLAR},decoder=scan,rule=minsum`, 2.6),
  { name: "the turbo link at depth 40, 2.5 dB", link: TURBO_LINK },
  ...JOINS,
  { name: "KP4 on bsc, p = 1e-3", link: { code: "rs:standard=kp4", channel: "bsc", p: 1e-3 } },
  { name: "KP4 on dfe, Es/N0 = 14 dB", link: { code: "rs:standard=kp4", channel: "dfe:tap=0.5", esn0: 14 } },
];
