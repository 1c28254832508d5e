import { hasSweep } from "@polarweave/sim/internal";
import type { JSX } from "preact";
import { type Draft, firstConcatenation } from "../model/setup.js";
import { addLink, changeDraft, draft, earlier, question, undo } from "../state/setup.js";
import { Choice, Entry } from "./fields.js";
import { Files } from "./files.js";
import { LinkForm } from "./link-form.js";
import { SpecForm } from "./spec-form.js";
import { NO_SWEEP, SweepForm } from "./sweep-form.js";

/** A small rate reads best with an exponent. */
const shown = (value: unknown): unknown =>
  typeof value === "number" && value > 0 && value < 0.001 ? value.toExponential() : value;

function Setting({
  field,
  name,
  usual,
  help,
}: {
  field: keyof Draft;
  name: string;
  usual: string;
  help?: string;
}): JSX.Element {
  return (
    <Entry
      name={name}
      usual={usual}
      help={help}
      value={shown(draft.value[field])}
      onChange={(value) => changeDraft({ [field]: value })}
    />
  );
}

function Target(): JSX.Element {
  const { targetBer, targetFer, predict } = draft.value;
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
      <Setting
        field="precision"
        name="Precision, dB"
        usual={hasSweep(draft.value) ? "no added points" : "0.05"}
        help="Points are added until the verdict is within this, either side"
      />
      <label class="check">
        <input
          type="checkbox"
          checked={predict === true}
          onChange={({ currentTarget }) => changeDraft({ predict: currentTarget.checked || undefined })}
        />
        Predict far below what can be counted
      </label>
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
          <Setting field="maxLatency" name="Latency, blocks" usual="no limit" />
          <Setting field="maxBuffer" name="Buffer, bits" usual="no limit" />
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
        {!isFrontier && (
          <Setting
            field="minErrors"
            name="Failed periods"
            usual="100 in a sweep"
            help="The failed periods that end a point"
          />
        )}
        <Setting field="maxFrames" name="Most words" usual="automatic" help="The words that end a point" />
        <Setting
          field="maxBlocks"
          name="Most blocks"
          usual="automatic"
          help="The blocks that end a prediction's sample"
        />
        <Setting field="maxTime" name="Most time" usual="such as 90s or 2h" />
        <Setting field="seed" name="Seed" usual="1" />
        <Setting field="title" name="Title" usual="none" />
      </details>
      <Files />
    </section>
  );
}
