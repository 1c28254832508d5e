import { CASES, type Case } from "./cases.js";
import { median, repeated, type Speed, speedOf, stagesOf, yardstick } from "./measure.js";
import { type Peer, peersOf } from "./peers.js";

/** Error rates agree if they are within a tenth, which is 0.02 dB on these curves, or within chance. */
const [LEEWAY, LARGEST_Z] = [0.1, 3.29];

const ferOf = ({ frames, frameErrors }: Speed): number => frameErrors / frames;

function agree(ours: Speed, theirs: Speed): boolean {
  const deviation = Math.hypot(...[ours, theirs].map(({ frames, frameErrors }) => Math.sqrt(frameErrors) / frames));
  return ours.frameErrors > 0 && Math.abs(ferOf(ours) - ferOf(theirs)) <= LEEWAY * ferOf(ours) + LARGEST_Z * deviation;
}

const ratioOf = (speeds: Speed[], others: number[]): string =>
  median(speeds.map(({ framesPerSecond }, run) => framesPerSecond / others[run])).toFixed(2);

function row(name: string, speeds: Speed[], yardsticks: number[], fer: number): string {
  const frames = Math.round(median(speeds.map(({ framesPerSecond }) => framesPerSecond))).toLocaleString("en-US");
  return `  ${name.padEnd(18)}${frames.padStart(10)} frames/s ${ratioOf(speeds, yardsticks).padStart(7)} y   FER ${fer.toExponential(2)}`;
}

async function benchCase({ name, link, checkAt }: Case, peers: Peer[]): Promise<void> {
  const runAll = async (at = link): Promise<Speed[]> => [await speedOf(at), ...peers.map((peer) => peer.run(at))];
  const runs = await repeated(async () => ({ y: yardstick(), speeds: await runAll() }));
  const [check, ...checks] = checkAt === undefined ? runs[0].speeds : await runAll({ ...link, ebn0: checkAt });
  const [yardsticks, ours] = [runs.map(({ y }) => y), runs.map(({ speeds }) => speeds[0])];
  console.log(`\n${name}   (y = ${median(yardsticks)}${checkAt === undefined ? "" : `, FER at ${checkAt} dB`})`);
  console.log(row("Polarweave", ours, yardsticks, ferOf(check)));
  for (const [i, peer] of peers.entries()) {
    const theirs = runs.map(({ speeds }) => speeds[i + 1]);
    const lead = ratioOf(
      ours,
      theirs.map(({ framesPerSecond }) => framesPerSecond),
    );
    const differs = !peer.isUnlike && !agree(check, checks[i]);
    if (differs) process.exitCode = 1;
    console.log(
      `${row(peer.name, theirs, yardsticks, ferOf(checks[i]))}   ours ${lead} times${differs ? "   THE ERROR RATES DIFFER" : ""}`,
    );
  }
  const stages = [...(await stagesOf(link))].map(([stage, share]) => `${stage} ${(100 * share).toFixed(0)}%`);
  console.log(`  Our time: ${stages.join(", ")}`);
}

/** Each case end to end on one thread. Every run takes a fresh yardstick, and then each simulator in turn. */
export async function benchChain(folder: string, filter = ""): Promise<void> {
  if (!process.env.AFF3CT_BIN) console.log("Set AFF3CT_BIN to the path of an AFF3CT binary to run it side by side.");
  for (const entry of CASES.filter(({ name }) => new RegExp(filter, "i").test(name)))
    await benchCase(entry, await peersOf(entry, folder));
}
