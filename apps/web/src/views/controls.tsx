import { PRESET_NAMES, plain, presetNamed } from "@polarweave/report/lite";
import { nameOfTarget, targetOf } from "@polarweave/sim";
import type { JSX } from "preact";
import type { Draft, Question } from "../model/setup.js";
import { openPreset } from "../state/opening.js";
import { progress, start, status, stop } from "../state/run.js";
import { change, draft, question } from "../state/setup.js";

const QUESTIONS: [Question, string][] = [
  ["compare", "Compare links"],
  ["frontier", "Best for a budget"],
];

const ACTIONS = { Ready: "Run", Done: "Run", Running: "Stop", Stopped: "Continue" };

function sentenceOf(asked: Question, { links, title, targetBer, targetFer, maxLatency, maxBuffer }: Draft): string {
  const given = targetOf({
    targetBer: Number(targetBer ?? 1e-5),
    targetFer: targetFer === undefined ? undefined : Number(targetFer),
  });
  const target = given.rate > 0 ? nameOfTarget(given) : "the target";
  const subject = title ? `${plain(title)}. ` : "";
  const which = links.length === 1 ? "this link" : `each of these ${links.length} links`;
  if (asked === "compare") return `${subject}How good a channel does ${which} need to reach ${target}?`;
  const unit = /s\s*$/.test(String(maxLatency)) ? "" : " blocks";
  const budget = [maxLatency && `a latency of ${maxLatency}${unit}`, maxBuffer && `a buffer of ${maxBuffer} bits`];
  return `${subject}Which interleaver reaches ${target} on the worst channel, within ${budget.filter(Boolean).join(" and ") || "a budget"}?`;
}

function Progress(): JSX.Element {
  return <span class="progress">{progress.value}</span>;
}

export function Controls(): JSX.Element {
  const isRunning = status.value === "Running";
  const preset = PRESET_NAMES.find((name) => JSON.stringify(presetNamed(name)) === JSON.stringify(draft.value)) ?? "";
  return (
    <section class="controls" aria-label="The question">
      <div class="choices">
        <fieldset class="switch">
          <legend class="unseen">What to ask</legend>
          {QUESTIONS.map(([value, words]) => (
            <label key={value}>
              <input
                type="radio"
                name="question"
                checked={question.value === value}
                onChange={() => change({ question: value })}
              />
              {words}
            </label>
          ))}
        </fieldset>
        <label class="inline">
          Preset
          <select aria-label="Preset" value={preset} onChange={({ currentTarget }) => openPreset(currentTarget.value)}>
            <option value="" disabled>
              your own
            </option>
            {PRESET_NAMES.map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        </label>
      </div>
      <p class="sentence">{sentenceOf(question.value, draft.value)}</p>
      <div class="action">
        <button type="button" class="primary" onClick={isRunning ? stop : start}>
          {ACTIONS[status.value]}
        </button>
        <span role="status" class={`status ${status.value.toLowerCase()}`}>
          {status.value}
        </span>
        <Progress />
      </div>
    </section>
  );
}
