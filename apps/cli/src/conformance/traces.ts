// The published curves that can be simulated again, and what each of them ran.
import { parseTrace, type TracePoint } from "@polarweave/report/lite";
import type { LinkSpec } from "@polarweave/sim";

const WIMAX = "ldpc:file=matrices/WIMAX_288_576.alist,iterations=100";
const LIST = "polar:n=2048,k=1024,systematic=true,design=track,decoder=scl,list=8,crc=crc32";
const DVB_8_9 = "ldpc:file=tables/ldpc_table_FECFRAME_SHORT_C8_9.csv,n=16200,schedule=layered";
const UNCODED = "uncoded:n=4003";
const SIMCOMMSYS = "conv:k=8160,poly=133/171,decoder=bcjr";

const twice = (join: LinkSpec["join"], code: string): LinkSpec => ({ join, outer: code, inner: code });

/** Its decoder has weights of its own, so it may beat the published one, and lag it by this many dB. */
export const ALLOWED_LOSS: Record<string, number> = { product: 0.05 };

/** How the name of each trace starts, and its link. For a concatenation, what a trace calls a frame is a period. */
export const KNOWN_TRACES: [string, LinkSpec][] = [
  ["Polar_N128_K96_SC_NO_SYS", { code: "polar:n=128,k=96,design=track" }],
  ["Polar_N1024_K512_SC_5G", { code: "polar:n=1024,k=512,systematic=true,file=polar/N_1024.pc" }],
  ["Polar_N2048_K1024_ASCL_L008_CRC32", { code: LIST }],
  ["Polar_N2048_K1024_ASCL_L008_CRC32", { code: `${LIST},adaptive=true` }],
  [
    "Polar_N2048_K1723_SCAN",
    { code: "polar:n=2048,k=1723,systematic=true,design=track,decoder=scan,rule=minsum,iterations=4" },
  ],
  [
    "BEC_Polar_N1024_K512_SC",
    { code: "polar:n=1024,k=512,systematic=true,construction=bec,design=track", channel: "bec" },
  ],
  ["LDPC_N576_K288_flooding_SPA_i100_WiMAX", { code: WIMAX }],
  ["LDPC_N576_K288_hlayered_NMS_i100_WiMAX", { code: `${WIMAX},rule=minsum,schedule=layered,scale=0.825` }],
  ["LDPC_N16200_K14400_hlayered_SPA_i50_DVB-S2", { code: DVB_8_9 }],
  [
    "DVB-S2_BCH_LDPC_QPSK_8_9",
    {
      outer: "bch:n=14400,t=12,m=14,poly=0x402b",
      interleaver: "none",
      inner: DVB_8_9,
      handover: "hard",
      channel: "awgn:modulation=qpsk",
    },
  ],
  ["LDPC_N1024_K512_flooding_SPA_i20_5G", { code: "ldpc:file=tables/5G_bg2.csv,k=512,sent=1024,iterations=20" }],
  ["BCH_N127_K64_algebraic", { code: "bch:n=127,k=64,poly=0x83" }],
  ["RS_N255_K223_algebraic", { code: "rs:n=255,k=223,poly=0x171,root=1" }],
  ["RSC_N140_K64_Viterbi", { code: "conv:k=64,feedback=133,poly=171" }],
  ["RSC_N2056_K1024_BCJR", { code: "conv:k=1024,feedback=23,poly=33,decoder=bcjr,rule=minsum" }],
  ["SimCommSys_nrcc_133_171", { code: SIMCOMMSYS }],
  [
    "SimCommSys_RS_255_223_nrcc_133_171",
    { outer: "rs:n=255,k=223", interleaver: "random:depth=4", inner: SIMCOMMSYS, handover: "hard" },
  ],
  [
    "Turbo_N18432_K6144",
    {
      ...twice("parallel", "conv:k=6144,feedback=13,poly=15"),
      interleaver: "qpp:file=tables/turbo_coeffs.csv",
      steps: "maxlog",
      rounds: 6,
    },
  ],
  ["Turbo_N5352_K1784", { ...twice("parallel", "conv:k=1784,feedback=23,poly=33"), interleaver: "ccsds" }],
  ["Turbo_prod_BCH_32_26_p5_i8", { ...twice("product", "bch:n=31,k=26,extended=true,flips=5"), rounds: 8 }],
  ["Turbo_prod_BCH_128_120_p4_i8", { ...twice("product", "bch:n=127,k=120,extended=true"), rounds: 8 }],
  ["Uncoded_K4003_BPSK", { code: UNCODED }],
  ["Uncoded_K4003_QAM_max_bps4", { code: UNCODED, channel: "awgn:modulation=16qam,demapper=maxlog" }],
  ["Uncoded_K4003_PSK_max_bps3", { code: UNCODED, channel: "awgn:modulation=8psk,demapper=maxlog" }],
  ["Uncoded_K4003_PAM_max_bps2", { code: UNCODED, channel: "awgn:modulation=pam4,demapper=maxlog" }],
  ["Rayleigh_Uncoded_K4003_QAM_max_bps4", { code: UNCODED, channel: "fading:modulation=16qam,demapper=maxlog" }],
];

export type Counts = Omit<TracePoint, "ber">;

/** SimCommSys's columns: Eb/N0, the symbol error rate and its margin, the frame error rate and its margin, frames. */
function terminatedRun(text: string): Counts[] {
  const run = text.split(/^(?=#% Simulator)/m).find((part) => /\bTerminated\b/.test(part)) ?? "";
  return (run.match(/^\d.*/gm) ?? []).map((row) => {
    const [ebn0, , , fer, , frames] = row.split("\t").map(Number);
    return { ebn0, frames, frameErrors: Math.round(fer * frames) };
  });
}

export const pointsOf = (text: string): Counts[] =>
  text.startsWith("#% Simulator") ? terminatedRun(text) : parseTrace(text, () => {})[0].points;
