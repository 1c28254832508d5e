import { CASES } from "./cases.js";
import { median, repeated, type Speed, speedOf, stagesOf, yardstick } from "./measure.js";
import { peersOf } from "./peers.js";

function row(name: string, speeds: Speed[], yardsticks: number[]): string {
  const multiple = median(speeds.map(({ framesPerSecond }, run) => framesPerSecond / yardsticks[run]));
  const frames = Math.round(median(speeds.map(({ framesPerSecond }) => framesPerSecond))).toLocaleString("en-US");
  const fer = median(speeds.map((speed) => speed.fer)).toExponential(2);
  return `  ${name.padEnd(16)}${frames.padStart(10)} frames/s ${multiple.toFixed(2).padStart(7)} y   FER ${fer}`;
}

/** Each case end to end on one thread. Every run takes a fresh yardstick, and then each simulator in turn. */
export async function benchChain(folder: string, filter = ""): Promise<void> {
  if (!process.env.AFF3CT_BIN) console.log("Set AFF3CT_BIN to the path of an AFF3CT binary to run it side by side.");
  for (const entry of CASES.filter(({ name }) => new RegExp(filter, "i").test(name))) {
    const peers = peersOf(entry, folder);
    const runs = await repeated(async () => ({
      y: yardstick(),
      ours: await speedOf(entry.link),
      theirs: peers.map((peer) => peer.run()),
    }));
    const yardsticks = runs.map(({ y }) => y);
    const text = row(
      "Polarweave",
      runs.map(({ ours }) => ours),
      yardsticks,
    );
    console.log(`\n${entry.name}   (y = ${median(yardsticks)})\n${text}`);
    for (const [i, { name }] of peers.entries())
      console.log(
        row(
          name,
          runs.map(({ theirs }) => theirs[i]),
          yardsticks,
        ),
      );
    const stages = [...(await stagesOf(entry.link))].map(([stage, share]) => `${stage} ${(100 * share).toFixed(0)}%`);
    console.log(`  Our time: ${stages.join(", ")}`);
  }
}
