// The commands and their flags. Each command's code loads only when it runs, so that --help is instant.
import { plain } from "@polarweave/report/internal/flags";
import { Command, Option } from "commander";
import { version } from "../package.json";
import * as flag from "./flags.js";

const examples = (...lines: string[]): string =>
  `\nExamples:\n${lines.map((line) => `  polarweave ${line}`).join("\n")}`;

const NOTATION = `
A SPEC is name or name:key=value,key=value. "polarweave plugins" lists the names and their options.
A RANGE is start:step:stop (stop included), a comma list, or one number.`;

const pluginOption = (): Option =>
  new Option("--plugin <MODULE>", "load a .ts or .js file or an installed package (repeatable)").argParser(flag.texts);
const jsonOption = (): Option => new Option("--json", "print JSON alone");
const threadsOption = (): Option =>
  new Option("--threads <N>", "worker threads (default: one a core)").argParser(flag.number);
const seedOption = (): Option =>
  new Option("--seed <N>", "chooses the random numbers (default: 1)").argParser(flag.number);

function withCurvePlot(command: Command, isRequired = false): Command {
  return command
    .addOption(new Option("--plot <FILE>", "draw the curves to an .svg or .png file").makeOptionMandatory(isRequired))
    .addOption(new Option("--x <AXIS>", "the plot's horizontal axis").choices(["esn0", "ebn0", "p"]))
    .addOption(new Option("--y <RATE>", "the plot's vertical axis (default: ber)").choices(["ber", "fer"]))
    .option("--title <TEXT>", "the plot's title");
}

function withTarget(command: Command): Command {
  return command
    .option("--target-ber <X>", "the bit error rate of the verdict (default: 1e-5)", flag.number)
    .option("--target-fer <X>", "a frame error rate in its place", flag.number)
    .option("--precision <DB>", "search until the verdict is within this, either side (default: 0.05)", flag.number);
}

function withLimits(command: Command): Command {
  return command
    .option(
      "--max-frames <N>",
      "stop a point after N words (default: 1e9 channel bits, or 1e10 in a search)",
      flag.number,
    )
    .option("--max-blocks <N>", "stop a prediction's sample after N blocks (default: 4e9 channel bits)", flag.number)
    .option("--max-time <DURATION>", "stop the whole run after, say, 90s or 2h", flag.duration)
    .addOption(seedOption())
    .addOption(threadsOption())
    .option("--redis [URL]", "run on the workers of a Redis server (default: $POLARWEAVE_REDIS_URL)");
}

function addCompare(program: Command): void {
  const command = program
    .command("compare")
    .description("simulate links and compare their error rates")
    .argument("[EXPERIMENT]", "a YAML or JSON file of links and settings, which flags override")
    .optionsGroup("Links (repeat a flag to compare every combination):")
    .option("--preset <NAME>", "a built-in experiment: quick, paper, beyond, ccsds, dvb-s, ethernet, bursts or fading");
  flag
    .addLinkFlags(command, { repeatable: true })
    .option("--label <TEXT>", "the name of each curve in turn", flag.texts)
    .addOption(pluginOption())
    .optionsGroup("Channel:")
    .option("--channel <SPEC>", "the channel (default: awgn)", flag.once)
    .option("--esn0 <RANGE>", "sweep Es/N0 in dB, per symbol", flag.range)
    .option("--ebn0 <RANGE>", "sweep Eb/N0 in dB", flag.range)
    .option("--p <RANGE>", "sweep the probability of bec, bsc or burst", flag.range)
    .optionsGroup("Target (with no sweep, each link is searched for it):");
  withTarget(command)
    .option("--predict", "also compute error rates from a sample of blocks, far below what can be counted")
    .optionsGroup("Running:")
    .option("--min-errors <N>", "stop a point after N failed periods (default: 100 in a sweep)", flag.number);
  withLimits(command)
    .option("--shard <I/N>", "run part I (from 0) of N, for a job array; needs a sweep and --max-frames", flag.shard)
    .optionsGroup("Output:")
    .option("--out <FILE>", "keep the results in a JSON file, and continue from it")
    .option("--csv <FILE>", "write one row for each point");
  withCurvePlot(command)
    .addOption(jsonOption())
    .addHelpText("after", NOTATION)
    .addHelpText(
      "after",
      examples(
        "compare --preset paper --plot paper.svg",
        "compare --interleaver cbi --interleaver block:depth=16 --target-ber 1e-4",
        "compare --outer rs:n=255,k=239 --interleaver block:depth=8 --target-fer 1e-12 --predict",
        "compare --code polar:n=1024,k=512,decoder=scl,crc=crc32 --ebn0 1:0.5:2.5 --out run.json",
        "compare --code tanner --channel bec --p 0.4:0.05:0.55",
      ),
    )
    .action(async (file, flags) => (await import("./commands/compare.js")).runCompare(file, flags));
}

function addInspect(program: Command): void {
  const command = program
    .command("inspect")
    .description("show the structure of a code, or the layout and costs of a link");
  flag
    .addLinkFlags(command, { repeatable: false })
    .addOption(pluginOption())
    .option("--plot <FILE>", "draw a link's layout to an .svg or .png file")
    .option("--export <FILE>", "write a matrix as alist, or an information set or a layout as CSV")
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples(
        "inspect --code polar:n=16,k=8",
        "inspect --interleaver cbi --plot cbi.svg",
        "inspect --code tanner --export tanner.alist",
      ),
    )
    .action(async (flags) => (await import("./commands/inspect.js")).runInspect(flags));
}

function addCoupling(program: Command): void {
  program
    .command("coupling")
    .description("measure how the bit errors of a polar code are coupled")
    .requiredOption("--code <SPEC>", "a polar code")
    .option("--channel <SPEC>", "the channel", "awgn")
    .option("--esn0 <X>", "Es/N0 in dB")
    .option("--ebn0 <X>", "Eb/N0 in dB")
    .option("--p <X>", "the probability of bec, bsc or burst")
    .option("--max-frames <N>", "frames to simulate (default: 1e6, or fewer of a long code)", flag.number)
    .addOption(seedOption())
    .addOption(pluginOption())
    .option("--plot <FILE>", "draw the matrix of error correlations to an .svg or .png file")
    .addOption(jsonOption())
    .addHelpText("after", examples("coupling --code polar:n=16,k=8,construction=bec,design=0.2 --channel bec --p 0.2"))
    .action(async (flags) => (await import("./commands/coupling.js")).runCoupling(flags));
}

function addVectorCommands(program: Command): void {
  const add = (name: string, description: string): Command =>
    flag
      .addLinkFlags(program.command(name).description(description), { repeatable: false })
      .argument("[FILE]", "one frame a line, or a period's frames for a link (default: stdin)")
      .addOption(pluginOption())
      .option("--hex", "read and write bits in hexadecimal, top bit first");
  add("encode", "turn messages into the bits that are sent")
    .addHelpText(
      "after",
      examples("encode --code rs:standard=ccsds --hex messages.txt", "encode --interleaver cbi words.txt"),
    )
    .action(async (file, flags) => (await import("./commands/vectors.js")).runEncode(file, flags));
  add("decode", "turn LLRs, or bits, into messages")
    .option("--hard", "read bits in place of LLRs")
    .addHelpText(
      "after",
      examples("decode --code conv:k=1024 llrs.csv", "decode --code rs:standard=ccsds --hard --hex received.txt"),
    )
    .action(async (file, flags) => (await import("./commands/vectors.js")).runDecode(file, flags));
}

function addFileCommands(program: Command): void {
  const plot = program
    .command("plot")
    .description("redraw and overlay results files and AFF3CT traces")
    .argument("<FILE...>");
  withCurvePlot(plot, true)
    .addHelpText("after", examples("plot ours.json aff3ct-trace.txt --x ebn0 --y fer --plot both.png"))
    .action(async (files, flags) => (await import("./commands/plot.js")).runPlot(files, flags));

  const merge = program
    .command("merge")
    .description("pool the results of shards, seeds and machines")
    .argument("<FILE...>")
    .requiredOption("--out <FILE>", "the merged results; what it already holds is kept")
    .option("--csv <FILE>", "write one row for each point");
  withCurvePlot(merge)
    .addOption(jsonOption())
    .addHelpText("after", examples("merge shard-*.json --out all.json"))
    .action(async (files, flags) => (await import("./commands/merge.js")).runMerge(files, flags));
}

function addServices(program: Command): void {
  program
    .command("worker")
    .description("lend this machine to the runs on a Redis server")
    .option(
      "--redis [URL]",
      "the server (default: $POLARWEAVE_REDIS_URL); a password may be in $POLARWEAVE_REDIS_PASSWORD",
    )
    .addOption(threadsOption())
    .addOption(pluginOption())
    .addHelpText("after", examples("worker --redis redis://localhost:6379"))
    .action(async (flags) => (await import("./commands/worker.js")).runWorker(flags));

  program
    .command("plugins")
    .description("list the codes, interleavers and channels, with their options")
    .addOption(pluginOption())
    .addOption(jsonOption())
    .action(async (flags) => (await import("./commands/plugins.js")).runPlugins(flags));

  program
    .command("conformance")
    .description("check this installation against a folder of published matrices, vectors and curves")
    .argument("<FOLDER>")
    .addOption(threadsOption())
    .action(async (folder, flags) => (await import("./commands/conformance.js")).runConformance(folder, flags));
}

export function createProgram(): Command {
  const program = new Command("polarweave")
    .description("Which way of joining two codes gives the fewest errors for its rate, latency and memory?")
    .version(version)
    .exitOverride()
    .configureOutput({
      // A mistyped --redis=URL would otherwise be echoed with its password.
      outputError: (text, write) =>
        write(
          text
            .replace(/(?<=:\/\/)\S*@/g, "")
            .split("\n")
            .map(plain)
            .join("\n"),
        ),
    })
    .addHelpText(
      "after",
      examples("compare --preset paper --plot paper.svg", "inspect --interleaver cbi", "compare --help"),
    );
  for (const add of [addCompare, addInspect, addCoupling, addVectorCommands, addFileCommands, addServices])
    add(program);
  return program;
}
