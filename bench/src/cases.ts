import type { LinkSpec } from "@polarweave/sim";

const EBN0 = 3;

export interface Case {
  name: string;
  link: LinkSpec;
  /** AFF3CT's arguments for the same code, and those that make it fastest. MATRIX stands for the Tanner code's file. */
  aff3ct?: { code: string; tuning: string };
  /** The same chain in libfec: the interleaving depth, or 0 for its convolutional code alone and -1 for Reed-Solomon alone. */
  libfec?: number;
}

const single = (code: string, ebn0 = EBN0): Pick<Case, "name" | "link"> => ({
  name: `${code}, ${ebn0} dB`,
  link: { code, ebn0 },
});

const FAST_SC = "--dec-implem FAST --dec-simd INTER";
const POLAR = "polar:n=1024,k=512,systematic=true";
const LIST = `${POLAR},decoder=scl,list=8,crc=crc32`;
/** AFF3CT 3.0.2 crashes while deriving an encoder for this matrix, so it sends the all-zero word, which flatters it. */
const TANNER = "-C LDPC -K 64 -N 155 --dec-h-path MATRIX --enc-type AZCW --src-type AZCW -i 50";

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

export const CASES: Case[] = [
  {
    ...single("polar:n=256,k=64,systematic=true"),
    aff3ct: { code: "-C POLAR -K 64 -N 256", tuning: FAST_SC },
  },
  {
    ...single(POLAR),
    aff3ct: { code: "-C POLAR -K 512 -N 1024", tuning: FAST_SC },
  },
  {
    ...single(LIST),
    aff3ct: {
      code: "-C POLAR -K 544 -N 1024 --dec-type SCL -L 8 --crc-type 32-GZIP",
      tuning: "--dec-implem FAST --dec-simd INTRA",
    },
  },
  {
    ...single("tanner"),
    aff3ct: { code: `${TANNER} --dec-type BP_FLOODING --dec-implem SPA`, tuning: "--dec-simd INTRA" },
  },
  {
    ...single("tanner:rule=minsum,schedule=layered,scale=0.75"),
    aff3ct: {
      code: `${TANNER} --dec-type BP_HORIZONTAL_LAYERED --dec-implem NMS --dec-norm 0.75`,
      tuning: "--dec-simd INTER",
    },
  },
  { name: "the paper's link with cbi, Es/N0 = -4 dB", link: CBI_LINK },
  single("polar:n=256,k=64"),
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
];
