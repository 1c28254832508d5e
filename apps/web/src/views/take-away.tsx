import { messageOf } from "@polarweave/core/internal";
import { curvesPlot, frontierPlot } from "@polarweave/report/lite";
import { formatResults } from "@polarweave/sim";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Spec } from "vega";
import { commandLineOf, experimentFileOf, ownFileOf } from "../model/command-line.js";
import { onOneAxis } from "../model/one-axis.js";
import { filesInUse, type Setup, usesOwnCode } from "../model/setup.js";
import { pack } from "../model/share.js";
import { latest, type Run } from "../state/run.js";
import { setup } from "../state/setup.js";
import { download } from "./download.js";
import { axes, hasPicture } from "./results.js";

const plotOf = ({ results, frontier, title }: Run): Spec =>
  frontier ? frontierPlot(frontier, { title }) : curvesPlot(onOneAxis(results, axes.value), { ...axes.value, title });

/** What each button is called, its file, and how that is made. */
const DOWNLOADS: [string, string, (run: Run) => BlobPart | Promise<BlobPart>][] = [
  ["results", "results.json", ({ results }) => formatResults(results)],
  ["CSV", "results.csv", async (run) => (await import("./csv.js")).csvOf(run)],
  ["SVG", "plot.svg", async (run) => (await import("../drawing/vega.js")).svgTextOf(plotOf(run))],
  ["PNG", "plot.png", async (run) => (await import("../drawing/vega.js")).pngOf(plotOf(run))],
];

const addressOf = async (given: Setup): Promise<string> => new URL(`#setup=${await pack(given)}`, location.href).href;

/** A text that follows from the set-up, or why there is none. */
function Copyable({
  name,
  hint,
  textOf,
}: {
  name: string;
  hint: string;
  textOf(given: Setup): string | Promise<string>;
}): JSX.Element {
  const given = setup.value;
  const box = useRef<HTMLTextAreaElement>(null);
  const [{ text = "", problem, isCopied }, setState] = useState<{
    text?: string;
    problem?: string;
    isCopied?: boolean;
  }>({});
  useEffect(() => {
    let isWanted = true;
    const make = async (): Promise<string> => textOf(given);
    make().then(
      (made) => isWanted && setState({ text: made }),
      (error) => isWanted && setState({ problem: messageOf(error) }),
    );
    return () => {
      isWanted = false;
    };
  }, [given, textOf]);
  const copy = (): void => {
    // Where the clipboard is closed to the page, the text is at least selected.
    box.current?.select();
    navigator.clipboard?.writeText(text).then(
      () => setState({ text, isCopied: true }),
      () => {},
    );
  };
  return (
    <div class="copyable">
      <div class="heading">
        <h3>{name}</h3>
        <button
          type="button"
          class="quiet"
          disabled={!text}
          aria-label={`Copy the ${name.toLowerCase()}`}
          onClick={copy}
        >
          {isCopied ? "Copied" : "Copy"}
        </button>
      </div>
      <textarea ref={box} readOnly rows={3} aria-label={name} value={text} />
      <p class="hint">{problem ?? hint}</p>
    </div>
  );
}

function Downloads(): JSX.Element {
  const run = latest.value;
  return (
    <div class="buttons">
      {DOWNLOADS.map(([name, file, contentOf]) => (
        <button
          key={name}
          type="button"
          disabled={!run || (file.startsWith("plot") && !hasPicture(run))}
          onClick={() => run && download(file, () => contentOf(run))}
        >
          Download {name}
        </button>
      ))}
      <button type="button" onClick={() => download("experiment.json", () => experimentFileOf(setup.value))}>
        Download the experiment
      </button>
    </div>
  );
}

/** What the command needs, and whether it repeats the counts. */
function hintFor(given: Setup, sources: string[] = []): string {
  const needs = [...(usesOwnCode(given) ? [ownFileOf(given)] : []), ...Object.keys(filesInUse(given))];
  const hint = needs.length > 0 ? `It needs ${needs.join(" and ")} in its folder. ` : "";
  if (sources.length > 0)
    return `${hint}To include the counts of ${sources.join(" and ")}, continue from those with --out.`;
  return `${hint}${given.drafts[given.question].maxTime ? "Its counts depend on how far it gets in time." : "It gives the same counts."}`;
}

export function TakeAway(): JSX.Element {
  return (
    <section class="card take-away" id="take-away" aria-labelledby="take-away-heading">
      <h2 id="take-away-heading">Take it away</h2>
      <Downloads />
      <div class="side-by-side">
        <Copyable name="Command line" hint={hintFor(setup.value, latest.value?.sources)} textOf={commandLineOf} />
        <Copyable name="Link to share" hint="It holds the set-up, your code and the files in use." textOf={addressOf} />
      </div>
    </section>
  );
}
