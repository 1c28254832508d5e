// How long the command line takes to answer a question, by the wall clock and on all cores.
import { execFileSync } from "node:child_process";
import { inBench } from "./measure.js";

const QUESTIONS = [
  "compare --preset quick --plot paper.svg",
  "compare --interleaver none --interleaver cbi --interleaver bi",
  "compare --outer rs:n=255,k=239 --interleaver block:depth=8 --target-fer 1e-12 --predict",
  "compare --preset ethernet",
  "compare --preset ethernet-dfe",
  "compare --code rs:standard=kp4 --channel dfe:tap=1 --target-fer 1e-15 --predict",
  "compare --code polar:n=256,k=64,construction=tal-vardy,design=-3 --ebn0 9 --predict",
  "compare --code tanner:rule=minsum,schedule=layered,scale=0.75 --ebn0 7 --predict",
  "frontier --max-latency 101",
  "frontier --outer rs:standard=kp4 --inner uncoded:n=5440 --channel dfe:tap=1 --target-fer 1e-15 --bit-rate 106.25G --max-latency 500ns",
  "distance --join parallel --outer conv:k=128,feedback=13,poly=15 --interleaver qpp:f1=15,f2=32 --max-weight 24",
  "distance --join parallel --outer conv:k=6144,feedback=13,poly=15 --interleaver qpp:f1=263,f2=480",
  "distance --code tanner --max-weight 20",
  "design --find interleaver --join parallel --outer conv:k=128,feedback=13,poly=15 --interleaver qpp:f1=15,f2=32 --contention-free 4",
  "design --find information-set --code polar:n=128,k=64,decoder=scl --target-fer 1e-4",
];

export async function benchAnswers(folder: string, filter = ""): Promise<void> {
  for (const question of QUESTIONS.filter((text) => text.includes(filter))) {
    const start = performance.now();
    const command = [inBench("../apps/cli/bin/polarweave.js"), ...question.split(" ")];
    const output = execFileSync(process.execPath, command, { cwd: folder, encoding: "utf8", stdio: "pipe" });
    console.log(`\n${question}: ${((performance.now() - start) / 1000).toFixed(1)} s, in one run`);
    console.log(output.slice(output.search(/^(Verdict|Frontier|The distance|In \d|No gain)/m)).trimEnd());
  }
}
