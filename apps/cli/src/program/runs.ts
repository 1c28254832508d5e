// The commands that simulate links, and their flags.
import { type Command, Option } from "commander";
import * as flag from "./flags.js";
import { examples, jsonOption, NOTATION, pluginOption, sizeOption, withCurvePlot, withWorkers } from "./options.js";

export function addCompare(program: Command): void {
  const command = program
    .command("compare")
    .description("simulate links and compare their error rates")
    .argument("[EXPERIMENT]", "a YAML or JSON file of links and settings, or results to run again; flags override")
    .optionsGroup("Links (repeat a flag to compare every combination):")
    .option(
      "--preset <NAME>",
      "a built-in experiment: quick, paper, beyond, ccsds, dvb-s, lte, ccsds-turbo, product, ethernet, ethernet-dfe, serdes, bursts or fading",
    );
  flag
    .addLinkFlags(command, { repeatable: true })
    .option("--vary <PATH=VALUES>", "make one link for each value, as in outer.iterations=5,10,20", flag.texts)
    .option("--label <TEXT>", "the name of each link in turn, to which varied values are added", flag.texts)
    .addOption(pluginOption())
    .optionsGroup("Channel:")
    .option("--channel <SPEC>", "the channel (repeatable; default: awgn)", flag.texts)
    .option("--esn0 <RANGE>", "sweep Es/N0 in dB, per symbol", flag.range)
    .option("--ebn0 <RANGE>", "sweep Eb/N0 in dB", flag.range)
    .option("--p <RANGE>", "sweep the probability of bec, bsc or burst", flag.range);
  flag.addRunFlags(command, ["bitRate"]).optionsGroup("Target (with no sweep, each link is searched for it):");
  flag.addRunFlags(command, ["target"]).optionsGroup("Running:");
  withWorkers(flag.addRunFlags(command, ["limits"]))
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
        "compare --code tanner --vary code.iterations=5,10,20 --target-fer 1e-3 --x code.iterations --size 88x66 --plot needs.pdf",
        "compare --code tanner --channel bec --p 0.4:0.05:0.55",
      ),
    )
    .action(async (file, flags) => (await import("../commands/compare.js")).runCompare(file, flags));
}

export function addFrontier(program: Command): void {
  const command = program
    .command("frontier")
    .description("find the best interleaver for a latency or a buffer")
    .argument("[EXPERIMENT]", "a YAML or JSON file of links and settings, or results to run again; flags override")
    .optionsGroup("Budget:");
  flag.addRunFlags(command, ["budget", "bitRate"]).optionsGroup("Links (repeat a flag to try every combination):");
  const help = {
    code: null,
    interleaver: "an interleaver to try, with or without its size (default: all that are loaded)",
  };
  flag
    .addLinkFlags(command, { repeatable: true, help })
    .addOption(pluginOption())
    .option("--channel <SPEC>", "the channel (default: awgn)", flag.once)
    .optionsGroup("Target:");
  flag
    .addRunFlags(command, ["target"], { predict: "predict even where simulation would reach" })
    .optionsGroup("Running:");
  withWorkers(flag.addRunFlags(command, ["limits"]))
    .optionsGroup("Output:")
    .option("--out <FILE>", "keep the curves in a results file, and continue from it")
    .option("--csv <FILE>", "write one row for each candidate")
    .option("--plot <FILE>", "draw what each candidate needs against its cost, to an .svg, .png or .pdf file")
    .addOption(sizeOption())
    .option("--title <TEXT>", "the plot's title")
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples(
        "frontier --max-latency 101 --plot frontier.svg",
        "frontier --interleaver block:depth=2..64 --interleaver cbi --max-buffer 5000",
        "frontier --outer rs:n=255,k=239 --max-latency 300 --target-fer 1e-12",
        "frontier --outer rs:standard=kp4 --inner uncoded:n=5440 --channel burst --bit-rate 106.25G --max-latency 500ns",
      ),
    )
    .action(async (file, flags) => (await import("../commands/frontier.js")).runFrontier(file, flags));
}

export function addDesign(program: Command): void {
  const command = program
    .command("design")
    .description("make a better interleaver or information set for a link")
    .addOption(
      new Option("--find <PART>", "what to design").choices(["interleaver", "information-set"]).makeOptionMandatory(),
    )
    .option("--contention-free <M>", "a parallel join's interleaver is to suit M decoders at once", flag.number)
    .option("--tries <N>", "candidates to judge (default: until it stops gaining)", flag.number)
    .optionsGroup("The link to start from:");
  flag
    .addLinkFlags(command, { repeatable: false })
    .addOption(pluginOption())
    .option("--channel <SPEC>", "the channel", "awgn")
    .optionsGroup("Target, where it goes by error rates:");
  flag.addRunFlags(command, ["targetBer", "targetFer", "precision", "predict", "method"]).optionsGroup("Running:");
  withWorkers(flag.addRunFlags(command, ["limits"]))
    .optionsGroup("Output:")
    .option("--export <FILE>", "write the table or the set as .csv, .npy, .mem, .coe or .h, as inspect does")
    .option("--out <FILE>", "keep the search and its curves in a results file, and continue from it")
    .option("--plot <FILE>", "draw the link before and after to an .svg, .png or .pdf file")
    .option("--title <TEXT>", "the plot's title")
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples(
        "design --find interleaver --join parallel --outer conv:k=128,feedback=13,poly=15 --interleaver qpp:f1=15,f2=32 --max-time 5m",
        "design --find information-set --code polar:n=128,k=64,decoder=scl --target-fer 1e-4 --plot design.svg",
      ),
    )
    .action(async (flags) => (await import("../commands/design.js")).runDesign(flags));
}
