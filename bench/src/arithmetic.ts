// What 16-bit integers cost against floats, in dB. Both decode the same frames, so few errors tell them apart.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { createRandom } from "@polarweave/core";
import { formatAlist } from "@polarweave/ldpc";
import type { Point } from "@polarweave/sim";
import { regular } from "@polarweave/tools/matrices";
import { simulate } from "./measure.js";

const ERRORS = 1500;
const MOST_SECONDS = 4;
const LIST = "decoder=scl,crc=crc16";
const LAYERED = "rule=minsum,schedule=layered,scale=0.75";
const [QAM, SLOW_FADING] = ["awgn:modulation=256qam", "fading:coherence=64"];

/** A code, an Eb/N0 on its waterfall, the dB over which its slope is taken, and a channel. */
type Trial = [code: string, ebn0: number, span: number, channel?: string];

const trialsWith = (long: string, dense: string): Trial[] => [
  ["polar:n=256,k=64,systematic=true", 3, 0.5],
  ["polar:n=256,k=64", 4.5, 0.5],
  ["polar:n=1024,k=16", 2.5, 0.5],
  ["polar:n=4096,k=128", 1.5, 0.5],
  ["polar:n=1024,k=992,systematic=true", 7, 0.5],
  ["polar:n=65536,k=2048", 0.1, 0.2],
  ["polar:n=65536,k=4096,systematic=true", 0.1, 0.2],
  ["polar:n=65536,k=32768", 1.1, 0.1],
  ["polar:n=65536,k=32768,systematic=true", 1.1, 0.1],
  ["polar:n=65536,k=61440,systematic=true", 4.6, 0.1],
  ["polar:sent=864,k=432", 2.5, 0.5],
  ["polar:n=1024,k=768", 16, 0.5, QAM],
  ["polar:n=1024,k=512", 5, 0.5, "fading"],
  ["polar:n=1024,k=512", 11, 2, SLOW_FADING],
  [`polar:n=1024,k=512,systematic=true,${LIST}`, 1.7, 0.3],
  [`polar:n=1024,k=32,${LIST},list=4`, 2, 0.5],
  [`polar:n=256,k=224,${LIST}`, 5, 0.5],
  [`polar:n=65536,k=32768,systematic=true,${LIST}`, 0.85, 0.1],
  [`polar:n=1024,k=768,${LIST}`, 15, 0.5, QAM],
  [`polar:n=256,k=128,${LIST}`, 12, 2, SLOW_FADING],
  [`tanner:${LAYERED}`, 2, 0.5],
  [`tanner:${LAYERED}`, 4, 0.5],
  ["tanner:rule=minsum,offset=0.35", 3, 0.5],
  [`tanner:${LAYERED},shorten=48`, 4, 0.5],
  [`tanner:${LAYERED}`, 11, 0.5, QAM],
  [`tanner:${LAYERED}`, 16, 2, SLOW_FADING],
  [`ldpc:file=${long},${LAYERED}`, 1.35, 0.1],
  [`ldpc:file=${dense},rule=minsum,schedule=layered`, 6, 0.5],
  ["conv:k=1024", 3.5, 0.5],
  ["conv:k=1029,rate=7/8", 5, 0.5],
  ["conv:k=256,poly=765/671/513/473", 1.5, 0.5],
  ["conv:k=1024,rate=3/4", 14, 0.5, QAM],
  ["conv:k=1024", 6, 1, "fading"],
];

/** A long code of rate 1/2, and a short one of rate 7/8 whose trapping sets give it a floor. */
function writeMatrices(folder: string): [string, string] {
  const { columns, rows } = regular(800, createRandom(1));
  const joined = Array.from({ length: columns / 8 }, (_, row) => [...new Set(rows.slice(4 * row, 4 * row + 4).flat())]);
  const [long, dense] = [join(folder, "long.alist"), join(folder, "dense.alist")];
  writeFileSync(long, formatAlist(regular(8000, createRandom(1))));
  writeFileSync(dense, formatAlist({ columns, rows: joined }));
  return [long, dense];
}

export async function benchArithmetic(folder: string, filter = ""): Promise<void> {
  for (const [code, ebn0, span, channel = "awgn"] of trialsWith(...writeMatrices(folder))) {
    const name = `${code.replace(`${folder}/`, "")} on ${channel} at ${ebn0} dB`;
    if (!new RegExp(filter).test(name)) continue;
    const inFloats = { code: `${code},arithmetic=float`, channel };
    const floats = await simulate({ ...inFloats, ebn0 }, { minErrors: ERRORS, maxSeconds: MOST_SECONDS });
    const int16 = await simulate({ code, channel, ebn0 }, { maxFrames: floats.frames });
    const worse = await simulate({ ...inFloats, ebn0: ebn0 - span }, { minErrors: 200, maxSeconds: MOST_SECONDS });
    const loss = (rate: keyof Point & ("fer" | "ber")): string =>
      ((span * Math.log(int16[rate] / floats[rate])) / Math.log(worse[rate] / floats[rate])).toFixed(4).padStart(8);
    const counts = `${int16.frameErrors} against ${floats.frameErrors} in ${floats.frames}`;
    console.log(`${loss("fer")} dB of FER, ${loss("ber")} dB of BER: ${name} (${counts})`);
  }
}
