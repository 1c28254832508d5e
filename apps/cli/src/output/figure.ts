// The plots of curves and verdicts, which compare, plot and merge share.
import {
  checkChoice,
  figureOf,
  heightOf,
  type PlotChoice,
  pgfplotsOf,
  type Series,
  vegaOf,
} from "@polarweave/report/lite";
import { formatOf, sayIfHigher, writeOutput, writePlot } from "./files.js";
import { say } from "./terminal.js";

/** Checks the flags of a plot before any work, and returns the path that its verdicts go against, if any. */
export function checkFigure(flags: PlotChoice & { plot?: string }): string | undefined {
  const { x, y, xRange, yRange, size, bound } = flags;
  const path = checkChoice(flags);
  // A histogram is printed too, and a floor is stored.
  const given = {
    x,
    y: y !== "histogram" && y,
    "x-range": xRange,
    "y-range": yRange,
    size,
    bound: bound?.some((name) => name !== "floor"),
  };
  for (const [flag, value] of Object.entries(given))
    if (value && !flags.plot) say(`--${flag} has no effect without --plot.`);
  return path;
}

export async function writeFigure(path: string, series: readonly Series[], choice: PlotChoice): Promise<void> {
  const figure = figureOf(series, choice);
  for (const omission of figure.omissions) say(`${path}: ${omission}`);
  if (formatOf(path) !== "tex") return writePlot(path, vegaOf(figure), choice.size);
  sayIfHigher(path, heightOf(figure), choice.size);
  const text = pgfplotsOf(figure);
  if (/[\u0250-\u1fff\u2200-\u{10ffff}]/u.test(text))
    say(
      `${path} has letters that pdflatex may show only by their numbers. lualatex can set them, given a font that has them.`,
    );
  writeOutput(path, text);
}
