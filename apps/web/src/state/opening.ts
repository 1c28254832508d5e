// The ways in: a preset, an address and a file.
import { messageOf } from "@polarweave/core/internal";
import type { Experiment } from "@polarweave/report/lite";
import { presetNamed } from "@polarweave/report/lite";
import { signal } from "@preact/signals";
import { firstConcatenation } from "../model/setup.js";
import { unpack } from "../model/share.js";
import { Client, failureOf } from "../worker/client.js";
import type { Use } from "../worker/protocol.js";
import { clearMessages, complain, notify } from "./messages.js";
import { showResults, stop } from "./run.js";
import { change, draft, files, own, replace } from "./setup.js";

/** For each file, the links that it was found to fit. */
export const uses = signal<ReadonlyMap<string, Use[]>>(new Map());
export const isDragging = signal(false);

export function openPreset(name: string): void {
  clearMessages();
  replace({ question: "compare", draft: presetNamed(name) });
  stop();
}

async function openShared(text: string): Promise<void> {
  const { own: code, ...shared } = await unpack(text);
  const isKnown = own.value.isTrusted && code?.source === own.value.source;
  clearMessages();
  replace({
    ...shared,
    files: { ...files.value, ...shared.files },
    own: code && !isKnown ? { ...code, isTrusted: false } : own.value,
  });
  stop();
}

/** Acts on `#preset=NAME` or `#setup=…`. Once that is `saved` it is forgotten, so that a reload undoes no later change. */
export async function openAddress(saved: () => Promise<unknown>): Promise<void> {
  const { hash } = location;
  const fields = new URLSearchParams(hash.slice(1));
  const [preset, shared] = [fields.get("preset"), fields.get("setup")];
  if (preset === null && shared === null) return;
  try {
    if (shared !== null) await openShared(shared);
    else openPreset(preset ?? "");
  } catch (error) {
    complain(messageOf(error));
  }
  await saved();
  if (location.hash === hash) history.replaceState(null, "", location.pathname + location.search);
}

function openExperiment(name: string, { plugins = [], ...experiment }: Experiment): void {
  const hasBudget = (experiment.maxLatency ?? experiment.maxBuffer) !== undefined;
  replace({ question: hasBudget ? "frontier" : "compare", draft: experiment });
  notify(`${name} is now the set-up.`);
  if (plugins.length > 0)
    notify(
      `${name} names the plugins ${plugins.join(", ")}. The page uses the one in its editor, where a dropped one goes.`,
    );
}

async function openFile(client: Client, file: File): Promise<void> {
  const { name } = file;
  const request = { file, link: firstConcatenation(draft.value), files: files.value };
  const content = await client.ask("read", request, (news) => "notice" in news && notify(news.notice));
  if ("results" in content) {
    showResults(name, content.results);
    notify(`${name} is shown below. A run of the same links continues from its counts.`);
  } else if ("experiment" in content) {
    openExperiment(name, content.experiment);
  } else if ("source" in content) {
    replace({ own: { ...own.value, source: content.source, isTrusted: true } });
    notify(`${name} is now in the editor.`);
  } else {
    const kept = { ...files.value, [name]: new Uint8Array(await file.arrayBuffer()) };
    (Object.hasOwn(files.value, name) ? replace : change)({ files: kept });
    uses.value = new Map(uses.value).set(name, content.uses);
    const readings = content.uses.map(({ reading }) => reading).join(", or as ");
    if (readings) notify(`${name} reads as ${readings}. Add it to a link under “Files”.`);
    else
      complain(
        `${name} is no order or interleaver for these codes, and as a matrix: ${content.objection} It is kept for the “file” option, in case it needs other codes or options.`,
      );
  }
}

export async function openFiles(given: Iterable<File>): Promise<void> {
  const client = new Client();
  clearMessages();
  for (const file of [...given])
    await openFile(client, file).catch((error) => complain(`${file.name}: ${failureOf(error).message}`));
  client.end();
}

export function watchDrops(): void {
  const listener = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    isDragging.value = event.type === "dragover";
    if (event.type === "drop") void openFiles(event.dataTransfer.files);
  };
  for (const type of ["dragover", "dragleave", "drop"] as const) addEventListener(type, listener, { capture: true });
}
