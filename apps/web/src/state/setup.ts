import { presetNamed } from "@polarweave/report/lite";
import type { LinkSpec } from "@polarweave/sim";
import { computed, signal } from "@preact/signals";
import { EXAMPLE_NAME, EXAMPLE_SOURCE } from "../model/example.js";
import type { Draft, OwnCode, Question, Setup } from "../model/setup.js";

/** CBI's, between the paper's codes. */
const USUAL_LATENCY = 101;

const STEPS_KEPT = 30;

export const setup = signal<Setup>({
  question: "compare",
  drafts: { compare: presetNamed("quick"), frontier: { links: [{}], maxLatency: USUAL_LATENCY } },
  own: { source: EXAMPLE_SOURCE, names: [EXAMPLE_NAME], isTrusted: true },
  files: {},
});

/** The set-ups before each replacement or removal, the last one first. */
export const earlier = signal<Setup[]>([]);

export const question = computed<Question>(() => setup.value.question);
export const draft = computed<Draft>(() => setup.value.drafts[setup.value.question]);
export const own = computed<OwnCode>(() => setup.value.own);
export const files = computed<Setup["files"]>(() => setup.value.files);

export function change(changes: Partial<Setup>): void {
  setup.value = { ...setup.value, ...changes };
}

/** A change that loses something, and so can be undone. */
export function replace({ draft: given, ...changes }: Partial<Setup> & { draft?: Draft }): void {
  earlier.value = [setup.value, ...earlier.value].slice(0, STEPS_KEPT);
  const drafts = { ...setup.value.drafts, ...(given && { [changes.question ?? question.value]: given }) };
  change({ ...changes, drafts });
}

export function undo(): void {
  const [last = setup.value, ...rest] = earlier.value;
  [setup.value, earlier.value] = [last, rest];
}

export function changeDraft(changes: Partial<Draft>): void {
  change({ drafts: { ...setup.value.drafts, [question.value]: { ...draft.value, ...changes } } });
}

export function changeLink(index: number, changes: Partial<LinkSpec>): void {
  changeDraft({ links: draft.value.links.with(index, { ...draft.value.links[index], ...changes }) });
}

export function addLink(link: LinkSpec): void {
  changeDraft({ links: [...draft.value.links, { ...link, label: undefined }] });
}
