import { plain } from "@polarweave/report/internal";
import type { JSX } from "preact";
import { openFiles, uses } from "../state/opening.js";
import { addLink, change, files } from "../state/setup.js";

function remove(name: string): void {
  const { [name]: _, ...others } = files.value;
  change({ files: others });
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
                onClick={() => remove(name)}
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
      </ul>
      <label class="button">
        Open files…
        <input class="unseen" type="file" multiple onChange={choose} />
      </label>
    </>
  );
}
