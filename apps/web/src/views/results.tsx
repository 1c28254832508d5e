import { bareCurvesPlot, frontierPlot, type PlotChoice, plain, resultsTable } from "@polarweave/report/lite";
import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { useCallback, useState } from "preact/hooks";
import { onOneAxis } from "../model/one-axis.js";
import { isCurrent, isRunning, latest, type Run } from "../state/run.js";
import { Choice } from "./fields.js";
import { Plot } from "./plot.js";
import { Standings, Verdicts } from "./verdicts.js";

const STAGES = ["Message", "Outer code", "Interleaver", "Inner code", "Channel"];

export const axes = signal<PlotChoice>({});

export const hasPicture = ({ results, frontier }: Run): boolean =>
  frontier
    ? frontier.candidates.length > 0
    : results.curves.some(({ points, predictions }) => points.length > 0 || predictions);

function Invitation(): JSX.Element {
  return (
    <div class="invitation">
      <ol class="chain" aria-label="A link">
        {STAGES.map((stage) => (
          <li key={stage}>{stage}</li>
        ))}
      </ol>
      <p>
        When the inner decoder fails, its errors come in a cluster. An interleaver shares them out among the words of
        the outer code, at a price in delay and memory.
      </p>
      <p>{isRunning.value ? "The first results are on their way." : "Press Run, and the curves grow here."}</p>
    </div>
  );
}

function Picture({ run: { results, frontier } }: { run: Run }): JSX.Element {
  const choice = axes.value;
  const specAt = useCallback(
    (width: number) =>
      frontier
        ? frontierPlot(frontier)
        : bareCurvesPlot(onOneAxis(results, choice), choice, {
            width,
            height: Math.min(470, Math.max(320, 0.8 * width)),
          }),
    [results, frontier, choice],
  );
  if (frontier) return <Plot description="What each interleaver needs, against its cost" specAt={specAt} />;
  const choose = (axis: keyof PlotChoice) => (value?: string) => {
    axes.value = { ...choice, [axis]: value };
  };
  return (
    <>
      <Plot description="The error rate of each link, as the channel improves" specAt={specAt} />
      <p class="hint">
        Bands are 95% intervals, and arrows are upper bounds.
        {onOneAxis(results, choice) !== results && " Curves against SNR and against p are shown apart."}
        {results.curves.some(({ predictions }) => predictions) && " Hollow markers are predicted, not counted."}
      </p>
      <div class="choices">
        <Choice
          name="Across"
          value={choice.x}
          values={{ ebn0: "Eb/N0", esn0: "Es/N0", p: "p" }}
          usual="automatic"
          onChange={choose("x")}
        />
        <Choice
          name="Up"
          value={choice.y}
          values={{ ber: "BER", fer: "FER" }}
          usual="automatic"
          onChange={choose("y")}
        />
      </div>
    </>
  );
}

function Counts({ run }: { run: Run }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  return (
    <details class="counts" onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>All the counts</summary>
      {isOpen && (
        <textarea
          readOnly
          wrap="off"
          rows={16}
          aria-label="All the counts"
          value={resultsTable(run.results).trimEnd()}
        />
      )}
    </details>
  );
}

export function Results(): JSX.Element {
  const run = latest.value;
  const remark = run?.file ? `From ${plain(run.file)}` : run && !isCurrent.value && "For an earlier set-up";
  return (
    <section class="card results" aria-labelledby="results-heading">
      <div class="picture">
        <h2 id="results-heading">
          {run?.frontier ? "Frontier" : "Curves"} {remark && <span class="tag">{remark}</span>}
        </h2>
        {run && hasPicture(run) ? <Picture run={run} /> : <Invitation />}
      </div>
      <div class="verdict">
        {run?.frontier ? <Standings frontier={run.frontier} /> : <Verdicts results={run?.results} />}
      </div>
      {run && <Counts run={run} />}
    </section>
  );
}
