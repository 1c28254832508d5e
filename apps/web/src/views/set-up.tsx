import { hasSweep, RUN_OPTIONS, type RunOption } from "@polarweave/sim/fields";
import type { JSX } from "preact";
import { firstConcatenation } from "../model/setup.js";
import { addLink, changeDraft, draft, earlier, question, undo } from "../state/setup.js";
import { Choice, Entry } from "./fields.js";
import { Files } from "./files.js";
import { LinkForm } from "./link-form.js";
import { SpecForm } from "./spec-form.js";
import { NO_SWEEP, SweepForm } from "./sweep-form.js";

/** A small rate reads best with an exponent. */
const shown = (value: unknown): unknown =>
  typeof value === "number" && value > 0 && value < 0.001 ? value.toExponential() : value;

function Setting({ option: { name, takes, label, usually, help } }: { option: RunOption }): JSX.Element {
  const value = draft.value[name];
  if (takes === "flag")
    return (
      <label class="check" title={help}>
        <input
          type="checkbox"
          checked={value === true}
          onChange={({ currentTarget }) => changeDraft({ [name]: currentTarget.checked || undefined })}
        />
        {label}
      </label>
    );
  const usual = name === "precision" && hasSweep(draft.value) ? "no added points" : (usually ?? "none");
  return (
    <Entry
      name={label}
      usual={usual}
      help={help}
      value={shown(value)}
      onChange={(typed) => changeDraft({ [name]: typed })}
    />
  );
}

/** The options of a group that the question has. The two error rates share one entry, which is not among them. */
function Settings({ group }: { group: RunOption["group"] }): JSX.Element {
  const options = RUN_OPTIONS.filter(
    (option) => option.group === group && option.takes !== "rate" && (option.only ?? question.value) === question.value,
  );
  return (
    <>
      {options.map((option) => (
        <Setting key={option.name} option={option} />
      ))}
    </>
  );
}

function Target(): JSX.Element {
  const { targetBer, targetFer } = draft.value;
  const field = targetFer === undefined ? "targetBer" : "targetFer";
  const rate = targetFer ?? targetBer;
  const set = (key: string = field, value?: unknown): void =>
    changeDraft({ targetBer: undefined, targetFer: undefined, [key]: value });
  return (
    <>
      <Choice
        name="Measure"
        value={field}
        values={{ targetBer: "bit error rate", targetFer: "frame error rate" }}
        onChange={(key) => set(key, rate || 1e-5)}
      />
      <Entry
        name="Target"
        value={shown(rate)}
        usual={field === "targetBer" ? "1e-5" : "required"}
        onChange={(value) => set(field, value ?? (field === "targetFer" ? "" : undefined))}
      />
      <Settings group="target" />
    </>
  );
}

function Sweep(): JSX.Element {
  const { links, precision } = draft.value;
  // A precision that served a search would add points to a new sweep, so it stays only while the kind does.
  return (
    <SweepForm
      sweep={draft.value}
      usual={links.some(hasSweep) ? "each link's own" : "find the target"}
      onChange={(sweep) =>
        changeDraft({
          ...sweep,
          links: links.map((link) => ({ ...link, ...NO_SWEEP })),
          precision: hasSweep(draft.value) === hasSweep(sweep) ? precision : undefined,
        })
      }
    />
  );
}

export function SetUp(): JSX.Element {
  const { links, channel = "awgn" } = draft.value;
  const isFrontier = question.value === "frontier";
  return (
    <section class="card set-up" id="set-up" aria-labelledby="set-up-heading">
      <div class="heading">
        <h2 id="set-up-heading" tabIndex={-1}>
          Set-up
        </h2>
        <button type="button" class="quiet" disabled={earlier.value.length === 0} onClick={undo}>
          Back to the one before
        </button>
      </div>
      {isFrontier && (
        <>
          <h3>Budget</h3>
          <Settings group="budget" />
        </>
      )}
      <h3>Links</h3>
      <ol class="link-forms">
        {links.map((link, index) => (
          <LinkForm key={`${question.value} ${index}`} link={link} index={index} />
        ))}
      </ol>
      <div class="buttons">
        <button type="button" onClick={() => addLink({ ...firstConcatenation(draft.value), interleaver: "block" })}>
          Add a link
        </button>
        {!isFrontier && (
          <button type="button" onClick={() => addLink({ code: "tanner" })}>
            Add a single code
          </button>
        )}
      </div>
      <h3>Channel and target</h3>
      <SpecForm name="Channel" kind="channel" spec={channel} onChange={(spec) => changeDraft({ channel: spec })} />
      {!isFrontier && <Sweep />}
      <Target />
      <details>
        <summary>Limits, seed and title</summary>
        <Settings group="limits" />
        <Entry name="Title" usual="none" value={draft.value.title} onChange={(title) => changeDraft({ title })} />
      </details>
      <Files />
    </section>
  );
}
