// The commands and their flags. Each command's code loads only when it runs, so that --help is instant.
import { plain } from "@polarweave/report/flags";
import { Command } from "commander";
import { version } from "../../package.json";
import * as flag from "./flags.js";
import {
  examples,
  jsonOption,
  pluginOption,
  SYMBOLS_HELP,
  sizeOption,
  threadsOption,
  withCurvePlot,
  withWorkers,
} from "./options.js";
import { addCompare, addDesign, addFrontier } from "./runs.js";
import { addVectorCommands } from "./vectors.js";

function addInspect(program: Command): void {
  const command = program
    .command("inspect")
    .description("show the structure of a code, or the layout and costs of a link");
  flag
    .addLinkFlags(command, { repeatable: false })
    .option("--channel <SPEC>", SYMBOLS_HELP)
    .addOption(pluginOption())
    .option("--plot <FILE>", "draw a link's layout to an .svg, .png or .pdf file")
    .option(
      "--export <FILE>",
      "write a layout or an information set as .csv, .npy, .mem, .coe or .h, or a matrix as .alist",
    )
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples(
        "inspect --code polar:n=16,k=8",
        "inspect --interleaver cbi --plot cbi.svg",
        "inspect --interleaver cbi --export cbi.mem",
        "inspect --code tanner --export tanner.alist",
      ),
    )
    .action(async (flags) => (await import("../commands/inspect.js")).runInspect(flags));
}

function withOnePoint(command: Command): Command {
  return command
    .option("--channel <SPEC>", "the channel", "awgn")
    .option("--esn0 <X>", "Es/N0 in dB")
    .option("--ebn0 <X>", "Eb/N0 in dB")
    .option("--p <X>", "the probability of bec, bsc or burst");
}

function addCoupling(program: Command): void {
  const command = program
    .command("coupling")
    .description("measure how the bit errors of a polar code are coupled")
    .requiredOption("--code <SPEC>", "a polar code");
  flag.addRunFlags(withOnePoint(command), ["maxFrames", "seed"], {
    maxFrames: "frames to simulate (default: 1e6, or fewer of a long code)",
  });
  withWorkers(command)
    .addOption(pluginOption())
    .option("--plot <FILE>", "draw the matrix of error correlations to an .svg, .png or .pdf file")
    .addOption(jsonOption())
    .addHelpText("after", examples("coupling --code polar:n=16,k=8,construction=bec,design=0.2 --channel bec --p 0.2"))
    .action(async (flags) => (await import("../commands/coupling.js")).runCoupling(flags));
}

function addExitChart(program: Command): void {
  const command = program
    .command("exit-chart")
    .description("show how information passes between the decoders of a turbo receiver");
  flag.addLinkFlags(command, {
    repeatable: false,
    help: { code: null, handover: null, receiver: "only turbo, which is the default here" },
  });
  withWorkers(flag.addRunFlags(withOnePoint(command), ["seed"]))
    .addOption(pluginOption())
    .option("--plot <FILE>", "draw the chart to an .svg, .png or .pdf file")
    .addOption(sizeOption())
    .option("--title <TEXT>", "the plot's title")
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples("exit-chart --inner polar:n=256,k=64,systematic=true --interleaver block:depth=40 --ebn0 2.5"),
    )
    .action(async (flags) => (await import("../commands/exit-chart.js")).runExitChart(flags));
}

function addDistance(program: Command): void {
  const command = program
    .command("distance")
    .description("find the lightest codewords of a linear code or link, and the floor that they make");
  flag
    .addLinkFlags(command, {
      repeatable: false,
      help: { receiver: null, handover: null, rounds: null, steps: null, damping: null },
    })
    .option("--max-weight <W>", "count the words up to this weight (default: a little past the distance)", flag.number)
    .option("--tries <N>", "information sets to try, where no exact method fits (default: as needed)", flag.number);
  withWorkers(flag.addRunFlags(command, ["maxTime", "seed"]))
    .addOption(pluginOption())
    .option("--plot <FILE>", "draw the spectrum and the floor to an .svg, .png or .pdf file")
    .option("--title <TEXT>", "the plot's title")
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples(
        "distance --code tanner --plot tanner.svg",
        "distance --join parallel --outer conv:k=128,feedback=13,poly=15 --interleaver qpp:f1=15,f2=32 --max-weight 24",
      ),
    )
    .action(async (flags) => (await import("../commands/distance.js")).runDistance(flags));
}

function addFit(program: Command): void {
  const command = program
    .command("fit")
    .description("turn measured errors, or a switch's histogram, into a model for the markov channel")
    .argument("<FILE>", "the positions of the errors, or 0s and 1s; with --histogram, counts of words")
    .option("--states <N>", "the model's states (default: as many as the trace supports, up to 4)", flag.number)
    .option("--length <BITS>", "the bits that were observed, for a list of positions", flag.number)
    .option("--histogram", "the file counts the words of this link with 0, 1, 2 ... wrong symbols");
  flag
    .addLinkFlags(command, {
      repeatable: false,
      help: {
        inner: "only uncoded, which is the default here",
        channelInterleaver: null,
        join: null,
        receiver: null,
        handover: null,
        rounds: null,
        steps: null,
        damping: null,
      },
    })
    .addOption(pluginOption())
    .option("--out <MODEL>", "write the model to a .json or .yaml file")
    .option("--plot <FILE>", "draw the counts and the model's to an .svg, .png or .pdf file")
    .option("--title <TEXT>", "the plot's title")
    .addOption(jsonOption())
    .addHelpText(
      "after",
      examples(
        "fit errors.csv --length 1e12 --out model.json --plot fit.svg",
        "fit bins.txt --histogram --code rs:standard=kp4",
        "fit bins.txt --histogram --outer rs:standard=kp4 --interleaver block:depth=2",
      ),
    )
    .action(async (file, flags) => (await import("../commands/fit.js")).runFit(file, flags));
}

function addFileCommands(program: Command): void {
  const plot = program
    .command("plot")
    .description("redraw and overlay results files and AFF3CT traces")
    .argument("<FILE...>");
  withCurvePlot(plot, true)
    .addHelpText("after", examples("plot ours.json aff3ct-trace.txt --x ebn0 --y fer --plot both.png"))
    .action(async (files, flags) => (await import("../commands/plot.js")).runPlot(files, flags));

  const merge = program
    .command("merge")
    .description("pool the results of shards, seeds and machines")
    .argument("<FILE...>")
    .requiredOption("--out <FILE>", "the merged results; what it already holds is kept")
    .option("--csv <FILE>", "write one row for each point");
  withCurvePlot(merge)
    .addOption(jsonOption())
    .addHelpText("after", examples("merge shard-*.json --out all.json"))
    .action(async (files, flags) => (await import("../commands/merge.js")).runMerge(files, flags));
}

function addServices(program: Command): void {
  program
    .command("web")
    .description("serve the page, which runs all this in a browser, on 127.0.0.1")
    .option("--port <N>", "the port, or 0 for any that is free (default: 8155)", flag.number)
    .action(async (flags) => (await import("../commands/web.js")).runWeb(flags));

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
    .action(async (flags) => (await import("../commands/worker.js")).runWorker(flags));

  program
    .command("plugins")
    .description("list the codes, interleavers and channels, with their options")
    .addOption(pluginOption())
    .addOption(jsonOption())
    .action(async (flags) => (await import("../commands/plugins.js")).runPlugins(flags));

  program
    .command("conformance")
    .description("check this installation against a folder of published matrices, vectors and curves")
    .argument("<FOLDER>")
    .addOption(threadsOption())
    .action(async (folder, flags) => (await import("../commands/conformance.js")).runConformance(folder, flags));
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
      examples(
        "compare --preset paper --plot paper.svg",
        "frontier --max-latency 101",
        "inspect --interleaver cbi",
        "compare --help",
      ),
    );
  for (const add of [
    addCompare,
    addFrontier,
    addDesign,
    addInspect,
    addCoupling,
    addExitChart,
    addDistance,
    addFit,
    addVectorCommands,
    addFileCommands,
    addServices,
  ])
    add(program);
  return program;
}
