import { correctionsOf, type ReadingRecord } from "@polarweave/core/internal";
import { receiverKindOf, waitsForPeriod } from "../engine/receivers/table.js";
import type { Settings } from "../generated/option-types.js";
import { LINK_SETTINGS } from "../link/fields.js";
import { hardLlrFor, WEAKEST_HARD_LLR } from "../link/hard-llr.js";
import { channelInterleaverOf, channelOf, concatenationOf, outerOf } from "../link/stages.js";
import { digest, sortKeys } from "../plugins/digest.js";
import type { PluginSet } from "../plugins/plugin-set.js";
import type { BuiltLink } from "./built-link.js";
import type { BuiltCode } from "./part-builder.js";

/** Two codes and what lies between them, in any join. */
type Pair = NonNullable<BuiltCode["join"]>;

function pairOf(link: BuiltLink): Pair | undefined {
  const [outer, concatenation] = [outerOf(link), concatenationOf(link)];
  if (!concatenation) return outer.join;
  const { interleaver } = concatenation;
  return { ...concatenation, outer, interleaver: { ...interleaver, layout: interleaver.own } };
}

function settingsInId({ outer, inner, settings }: Pair): unknown[] {
  const defaults: Partial<Settings> = receiverKindOf(settings).defaults({ outer, inner }, settings);
  return LINK_SETTINGS.flatMap(({ name, neutral = defaults[name], isInEveryId }): unknown[] => {
    if (isInEveryId) return [settings[name]];
    return (settings[name] ?? neutral) === neutral ? [] : [`${name}=${settings[name]}`];
  });
}

/** An id that holds a table's file, and not its layout, must hold this too. The table's other corrections are older than it. */
const correctionsOfTable = (reading?: ReadingRecord): string[] =>
  reading?.corrections.filter((name) => name === "the direction in the heading") ?? [];

/** The corrections that touch a link: those of its codes, and those of its receiver. */
function correctionsOfLink(link: BuiltLink): string[] {
  const concatenation = pairOf(link);
  const outer = concatenation?.outer ?? outerOf(link);
  const ofOuter = correctionsOf(outer.code, false).map((name) => `outer: ${name}`);
  if (!concatenation) return ofOuter;
  const { handover } = concatenation.settings;
  const hardLlr = hardLlrFor(outer.code);
  return [
    ...ofOuter,
    ...correctionsOf(concatenation.inner.code, handover === "soft").map((name) => `inner: ${name}`),
    ...(handover === "hard" && hardLlr !== WEAKEST_HARD_LLR ? [`hard LLR ${hardLlr}`] : []),
    // Only soft hand-over can erase a bit, and only feedback asks whether a word is verified.
    ...(handover === "soft" && waitsForPeriod(link.settings) ? ["erased words are not verified"] : []),
  ];
}

/**
 * The hash under which a link's counts are stored. Stored results depend on it staying the same in every release.
 * Options at their defaults are left out, so that a plugin can gain one. A correction changes the ids of just the
 * links that it touches, so that their right counts never pool with wrong ones.
 */
export function identify(link: BuiltLink, plugins: PluginSet): string {
  const [outer, pair, channel] = [outerOf(link), pairOf(link), channelOf(link)];
  const ofChannel = [plugins.versionOf(channel.plugin), channel.identity.options, ...channel.identity.files];
  const parts: unknown[] = [ofChannel, plugins.versionOf(outer.plugin), outer.identity];
  if (pair) parts.push(plugins.versionOf(pair.inner.plugin), pair.inner.identity);
  if (pair?.interleaver) {
    const { inner, interleaver } = pair;
    const isTracking = outer.tracks || inner.tracks;
    parts.push(
      [
        plugins.versionOf(interleaver.plugin),
        interleaver.identity.options,
        ...(isTracking ? [...interleaver.identity.files, ...correctionsOfTable(interleaver.reading)] : []),
      ],
      isTracking ? "per point" : digest(interleaver.layout.slots),
    );
  }
  if (pair) parts.push(...settingsInId(pair));
  const second = channelInterleaverOf(link);
  if (second)
    parts.push([second.role, plugins.versionOf(second.plugin), second.identity.options, digest(second.own.slots)]);
  return digest(JSON.stringify([...parts, ...correctionsOfLink(link)], sortKeys));
}
