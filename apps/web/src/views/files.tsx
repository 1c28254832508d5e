import { plain } from "@polarweave/report/lite";
import type { JSX } from "preact";
import type { Setup } from "../model/setup.js";
import { openFiles, uses } from "../state/opening.js";
import { forgetResults, runs } from "../state/run.js";
import { addLink, files } from "../state/setup.js";
import { remove } from "./remove.js";

function without(name: string): Setup["files"] {
  const { [name]: _, ...others } = files.value;
  return others;
}

async function choose({ currentTarget: input }: { currentTarget: HTMLInputElement }): Promise<void> {
  await openFiles(input.files ?? []);
  input.value = "";
}

export function Files(): JSX.Element {
  return (
    <>
      <h3>Files</h3>
      <p class="hint">
        Drop a matrix, a polar order, an interleaver's table, an experiment or results anywhere on the page.
      </p>
      <ul class="files">
        {Object.keys(files.value).map((name) => (
          <li key={name}>
            <div class="heading">
              <h4>{plain(name)}</h4>
              <button
                type="button"
                class="quiet"
                aria-label={`Remove the file ${plain(name)}`}
                onClick={() => remove({ files: without(name) })}
              >
                Remove
              </button>
            </div>
            {uses.value.get(name)?.map(({ reading, link }) => (
              <button key={reading} type="button" onClick={() => addLink(link)}>
                Add it as {reading}
              </button>
            ))}
          </li>
        ))}
        {runs.value
          .flatMap(({ file }) => file ?? [])
          .map((name) => (
            <li key={name} class="heading">
              <h4>{plain(name)}</h4>
              <button
                type="button"
                class="quiet"
                aria-label={`Remove the results ${plain(name)}`}
                onClick={() => forgetResults(name)}
              >
                Remove
              </button>
            </li>
          ))}
      </ul>
      <label class="button">
        Open files…
        <input class="unseen" type="file" multiple onChange={choose} />
      </label>
    </>
  );
}
