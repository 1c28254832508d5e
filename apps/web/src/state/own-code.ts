// Looks at the code in the editor as it changes, and keeps the list of plugins.
import type { Spec } from "@polarweave/core";
import { parseSpec } from "@polarweave/core/internal";
import type { PluginEntry } from "@polarweave/report/lite";
import type { LinkSpec } from "@polarweave/sim";
import { batch, computed, effect, signal } from "@preact/signals";
import { type Draft, filesInUse, firstConcatenation, nameOf, partsOf, textOf } from "../model/setup.js";
import { Client, failureOf } from "../worker/client.js";
import type { Failure, Inspection, News } from "../worker/protocol.js";
import { complain } from "./messages.js";
import { change, draft, files, own, setup } from "./setup.js";

const TYPING_PAUSE_MS = 200;
const PATIENCE_SECONDS = 3;

const builtIns = signal<PluginEntry[]>([]);
/** The last one that succeeded. */
export const inspection = signal<Inspection | undefined>(undefined);
export const problem = signal<Failure | undefined>(undefined);

export const catalogue = computed<PluginEntry[]>(() => [...builtIns.value, ...(inspection.value?.plugins ?? [])]);

const isOwnSpec = (spec: Spec): boolean => nameOf(spec) === own.value.names[0];

/** The user's interleaver, with its options, where it lies between the codes of a link. */
const ownSpecOf = ({ interleaver }: LinkSpec): Spec | undefined =>
  interleaver && partsOf(interleaver, files.value).find(isOwnSpec);

export const isOwn = (link: LinkSpec): boolean => ownSpecOf(link) !== undefined;

const client = new Client();
/** The worker has one task at a time. */
let queue: Promise<unknown> = Promise.resolve();

export function loadCatalogue(): void {
  queue = client.ask("catalogue", undefined).then(
    (plugins) => {
      builtIns.value = plugins;
    },
    (error) => complain(failureOf(error).message),
  );
}

/** The links that had the interleaver follow it to its new name. */
function rename(names: string[]): void {
  const inChain = (spec: Spec): Spec => {
    const parts = partsOf(spec, files.value).map((part) =>
      isOwnSpec(part) ? { ...parseSpec(part).given, name: names[0] } : part,
    );
    return parts.length > 1 ? parts.map(textOf).join("+") : parts[0];
  };
  const follow = (link: LinkSpec): LinkSpec => ({
    ...link,
    ...(link.interleaver && { interleaver: inChain(link.interleaver) }),
    ...(link.channelInterleaver && { channelInterleaver: inChain(link.channelInterleaver) }),
  });
  const renamed = (one: Draft): Draft => ({ ...one, links: one.links.map(follow) });
  const { compare, frontier } = setup.value.drafts;
  change({ own: { ...own.value, names }, drafts: { compare: renamed(compare), frontier: renamed(frontier) } });
}

async function look(link: LinkSpec, isWanted: () => boolean): Promise<void> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const watch = (news: News): void => {
    if (!("isInOwnCode" in news)) return;
    clearTimeout(timer);
    const giveUp = (): void =>
      client.end(`It was stopped after ${PATIENCE_SECONDS} seconds. Is there an endless loop?`);
    if (news.isInOwnCode) timer = setTimeout(giveUp, 1000 * PATIENCE_SECONDS);
  };
  try {
    const found = await client.ask(
      "inspect",
      { source: own.value.source, link, files: filesInUse(setup.value) },
      watch,
    );
    const names = found.plugins.map(({ name }) => name);
    if (!isWanted()) return;
    batch(() => {
      [inspection.value, problem.value] = [found, undefined];
      if (names.join() !== own.value.names.join()) rename(names);
    });
  } catch (error) {
    if (isWanted()) problem.value = failureOf(error);
  } finally {
    clearTimeout(timer);
  }
}

export function watchOwnCode(): void {
  // As text, so that other changes to the set-up go unnoticed.
  const linkText = computed(() => {
    const mine = draft.value.links.find(isOwn);
    const { outer, inner } = mine ?? firstConcatenation(draft.value);
    return JSON.stringify({ outer, inner, interleaver: mine && ownSpecOf(mine) });
  });
  effect(() => {
    const [{ isTrusted }, link] = [own.value, JSON.parse(linkText.value), files.value];
    if (!isTrusted) {
      [inspection.value, problem.value] = [undefined, undefined];
      return;
    }
    let isWanted = true;
    const timer = setTimeout(() => {
      queue = queue.then(() => (isWanted ? look(link, () => isWanted) : undefined));
    }, TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  });
}
