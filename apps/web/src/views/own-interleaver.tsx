import { messageOf } from "@polarweave/core/internal";
import { format, plain } from "@polarweave/report/lite";
import { effect } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { drawLayout, MOST_BLOCKS, MOST_POSITIONS } from "../drawing/layout.js";
import { ownFileOf } from "../model/command-line.js";
import { firstConcatenation } from "../model/setup.js";
import { complain } from "../state/messages.js";
import { inspection, isOwn, problem } from "../state/own-code.js";
import { isRunning, start } from "../state/run.js";
import { addLink, change, draft, own, setup } from "../state/setup.js";
import type { Inspection } from "../worker/protocol.js";
import { download } from "./download.js";

/** The editor is heavy, so it loads after the rest. */
function Editor(): JSX.Element {
  const host = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = host.current;
    if (!element) return;
    const load = async (): Promise<void> => {
      const { createEditor } = await import("../drawing/code-mirror.js");
      const editor = createEditor(element, own.value.source, (source) => {
        if (source !== own.value.source) change({ own: { ...own.value, source } });
      });
      effect(() => editor.show(own.value.source));
      effect(() => editor.mark(problem.value));
    };
    load().catch((error) => complain(`The editor could not be loaded: ${messageOf(error)}`));
  }, []);
  return <div ref={host} class="editor" />;
}

function Diagram({ found }: { found: Inspection }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(() => {
    if (canvas.current) drawLayout(canvas.current, found);
  }, [found]);
  const { metrics, geometry } = found;
  const facts = {
    Latency: `${format.count(metrics.latency)} blocks`,
    Buffer: `${format.count(metrics.buffer)} bits`,
    Rate: metrics.rate.toFixed(4),
    "Shared bits": format.count(metrics.maxSharedBits),
  };
  const isCut = metrics.innerBlocks > MOST_BLOCKS || geometry.inner.k > MOST_POSITIONS;
  return (
    <div class={problem.value ? "diagram stale" : "diagram"}>
      <dl>
        {Object.entries(facts).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <canvas ref={canvas} role="img" aria-label="The layout: which word each slot carries" />
      <p class="hint">
        {format.count(metrics.innerBlocks)} blocks across, their {format.count(geometry.inner.k)} positions down, and a
        colour for each of {format.count(metrics.outerWords)} words.{metrics.padding > 0 && " Blank slots are padding."}
        {isCut && " Only the start is shown."} Shared bits are the most that one word has in one block.
      </p>
    </div>
  );
}

function compareOwn(): void {
  if (!draft.value.links.some(isOwn)) addLink({ ...firstConcatenation(draft.value), interleaver: own.value.names[0] });
  scrollTo({ top: 0 });
  if (!isRunning.value) void start();
}

export function OwnInterleaver(): JSX.Element {
  const [{ isTrusted, source }, failure] = [own.value, problem.value];
  return (
    <section class="card own" id="own" aria-labelledby="own-heading">
      <h2 id="own-heading">Your own interleaver</h2>
      {!isTrusted && (
        <div class="message warning">
          <p>
            This code came in a link. It stays idle until you allow it, and then works apart from the page, cut off from
            other sites.
          </p>
          <button type="button" onClick={() => change({ own: { ...own.value, isTrusted: true } })}>
            Allow this code
          </button>
        </div>
      )}
      <div class="side-by-side">
        <div>
          <Editor />
          <div aria-live="polite">
            {failure && (
              <p class="message error">
                {failure.line && `Line ${failure.line}: `}
                {plain(failure.message)}
              </p>
            )}
          </div>
        </div>
        {inspection.value && <Diagram found={inspection.value} />}
      </div>
      <div class="buttons">
        <button type="button" class="primary" disabled={!isTrusted || failure !== undefined} onClick={compareOwn}>
          Compare it with the others
        </button>
        <button type="button" onClick={() => download(ownFileOf(setup.value), () => source)}>
          Save {ownFileOf(setup.value)}
        </button>
      </div>
    </section>
  );
}
