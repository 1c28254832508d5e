import { conclusionOf, format, plain, remarksOn, styleOf } from "@polarweave/report/lite";
import type { Curve, Frontier, Results, Verdict } from "@polarweave/sim";
import { nameOfTarget, targetOf } from "@polarweave/sim";
import type { JSX } from "preact";
import { isRunning } from "../state/run.js";
import { draft, question } from "../state/setup.js";
import { titleOf } from "./link-form.js";

const { count, decibels, gain, range, significant } = format;

/** Vega's shapes, near enough. */
const MARKERS: Record<string, string> = {
  circle: "M-3.5 0a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0",
  square: "M-3.5-3.5h7v7h-7z",
  diamond: "M0-4L4 0L0 4L-4 0z",
  "triangle-up": "M0-3.5L4 3.5H-4z",
  "triangle-right": "M3.5 0L-3.5 4V-4z",
  cross: "M-1-4h2v3h3v2h-3v3h-2v-3h-3v-2h3z",
  "triangle-left": "M-3.5 0L3.5 4V-4z",
  "triangle-down": "M0 3.5L4-3.5H-4z",
};

function Swatch({ index }: { index: number }): JSX.Element {
  const { colour, shape, dash } = styleOf(index);
  return (
    <svg class="swatch" viewBox="-16 -6 32 12" width="32" height="12" aria-hidden="true">
      <path d="M-16 0H16" stroke={colour} stroke-width="1.5" stroke-dasharray={dash.join(" ")} />
      <path d={MARKERS[shape]} fill={colour} stroke={colour} />
    </svg>
  );
}

const costsOf = ({ rate, latency, buffer }: Curve): string =>
  `Rate ${rate.toPrecision(3)}, latency ${count(latency)} block${latency === 1 ? "" : "s"}, buffer ${count(buffer)} bits`;

function Need({ verdict, isFirst }: { verdict: Verdict; isFirst: boolean }): JSX.Element {
  const { esn0 = 0, ebn0 = 0, p, interval = [null, null], gainEbn0 } = verdict;
  // The interval is in Es/N0, which lies a fixed distance from Eb/N0.
  const ends = range(p === undefined ? (end) => decibels(end + ebn0 - esn0) : significant, interval);
  return (
    <p class="need">
      <strong>{p === undefined ? `${decibels(ebn0)} dB` : `p = ${significant(p, 3)}`}</strong> <span>{ends}</span>{" "}
      {!isFirst && gainEbn0 !== undefined && <span class={gainEbn0 > 0 ? "tag gain" : "tag"}>{gain(gainEbn0)} dB</span>}
    </p>
  );
}

function Expected(): JSX.Element {
  if (question.value === "frontier")
    return <p class="hint">Each interleaver that fits the budget is tried, in many sizes.</p>;
  return (
    <ol class="links">
      {draft.value.links.map((link, i) => (
        <li key={i}>
          <h3>
            <Swatch index={i} /> {titleOf(link)}
          </h3>
          <p class="hint">Not measured yet</p>
        </li>
      ))}
    </ol>
  );
}

export function Verdicts({ results }: { results?: Results }): JSX.Element {
  if (!results)
    return (
      <>
        <h2>Verdict</h2>
        <Expected />
      </>
    );
  const target = targetOf(results);
  return (
    <>
      <h2>Verdict at {nameOfTarget(target)}</h2>
      <ol class="links">
        {results.curves.map((curve, i) => (
          <li key={i}>
            <h3>
              <Swatch index={i} /> {plain(curve.label)}
            </h3>
            {curve.verdict.status === "reached" && <Need verdict={curve.verdict} isFirst={i === 0} />}
            <p class="remark">{remarksOn(curve, target.rate)}</p>
            <p class="hint">{costsOf(curve)}</p>
          </li>
        ))}
      </ol>
      <p class="hint">
        The Eb/N0 that each link needs, or the p that it bears, with a 95% interval and its gain over the first.
      </p>
    </>
  );
}

export function Standings({ frontier }: { frontier: Frontier }): JSX.Element {
  const { candidates, isFinished } = frontier;
  const isProbability = candidates[0]?.p !== undefined;
  return (
    <>
      <h2>Verdict</h2>
      <p class="conclusion">
        {isFinished || !isRunning.value ? plain(conclusionOf(frontier)) : "The search is under way."}
      </p>
      {candidates.length > 0 && (
        <table>
          <caption class="hint">Links in bold are on the frontier.</caption>
          <thead>
            <tr>
              {["Link", "Latency", "Buffer", isProbability ? "p" : "Eb/N0"].map((name) => (
                <th key={name} scope="col">
                  {name}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {candidates.map(({ label, latency, buffer, ebn0, p, predicted, onFrontier }) => (
              <tr key={label} class={onFrontier ? "on-frontier" : undefined}>
                <th scope="row">
                  {plain(label)}
                  {predicted && " (predicted)"}
                </th>
                <td>{count(latency)}</td>
                <td>{count(buffer)}</td>
                <td>{isProbability ? significant(p, 3) : decibels(ebn0)}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}
