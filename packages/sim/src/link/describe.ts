// What a link is called, how it is recognised, and how it is sent to workers.
import type { Plugin } from "@polarweave/core";
import { changedOptions, correctionsOf, type Resolved } from "@polarweave/core/internal";
import { digest } from "../digest.js";
import { periodsPerBatch } from "../engine/batching.js";
import type { PluginSet } from "../plugins/plugin-set.js";
import type { LinkDescription } from "../results/types.js";
import type { Blueprint } from "./blueprint.js";
import type { BuiltLink } from "./build.js";
import { hardLlrFor, WEAKEST_HARD_LLR } from "./hard-llr.js";

type ChannelChoice = Resolved<"channel">;

export function describeLink({ outer, concatenation }: BuiltLink, channel: ChannelChoice): LinkDescription {
  if (!concatenation) return { code: outer.text, channel: channel.text };
  const { inner, interleaver, handover, rounds } = concatenation;
  return {
    outer: outer.text,
    interleaver: interleaver.text,
    inner: inner.text,
    handover,
    rounds,
    channel: channel.text,
  };
}

/** Labels that tell the links apart: each names its code or its interleaver, and whatever else varies among them. */
export function labelsOf(links: readonly LinkDescription[]): string[] {
  const varies = (key: keyof LinkDescription): boolean =>
    new Set(links.map((link) => link[key]).filter((value) => value !== undefined)).size > 1;
  return links.map((link) => {
    const chain = [varies("outer") && link.outer, link.code ?? link.interleaver, varies("inner") && link.inner];
    const notes = [
      varies("handover") && link.handover && `${link.handover} hand-over`,
      (link.rounds ?? 1) > 1 && `${link.rounds} rounds`,
      varies("channel") && link.channel,
    ];
    return [chain.filter(Boolean).join(" + "), ...notes.filter(Boolean)].join(", ");
  });
}

const sortKeys = (_key: string, value: unknown): unknown =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** The corrections that touch a link: those of its codes, and those of its receiver. */
function correctionsOfLink({ outer, concatenation }: BuiltLink): string[] {
  const ofOuter = correctionsOf(outer.code, false).map((name) => `outer: ${name}`);
  if (!concatenation) return ofOuter;
  const { inner, handover, rounds } = concatenation;
  const hardLlr = hardLlrFor(outer.code.k / outer.code.n);
  return [
    ...ofOuter,
    ...correctionsOf(inner.code, handover === "soft").map((name) => `inner: ${name}`),
    ...(handover === "hard" && hardLlr !== WEAKEST_HARD_LLR ? [`hard LLR ${hardLlr}`] : []),
    // Only soft hand-over can erase a bit, and only feedback asks whether a word is verified.
    ...(handover === "soft" && rounds > 1 ? ["erased words are not verified"] : []),
  ];
}

/**
 * The hash under which a link's counts are stored. Stored results depend on it staying the same in every release.
 * Options at their defaults are left out, so that a plugin can gain one. A correction changes the ids of just the
 * links that it touches, so that their right counts never pool with wrong ones.
 */
export function identify(link: BuiltLink, channel: ChannelChoice, plugins: PluginSet): string {
  const { outer, concatenation } = link;
  const versionOf = (plugin: Plugin): unknown => [plugin.name, plugin.revision ?? plugins.stampOf(plugin).source];
  const stamp = ({ plugin, options }: ChannelChoice | Resolved<"interleaver">): unknown => [
    versionOf(plugin),
    changedOptions(plugin, options),
  ];
  const parts: unknown[] = [stamp(channel), versionOf(outer.plugin), outer.identity];
  if (concatenation) {
    const { inner, interleaver, layout, handover, rounds } = concatenation;
    const table = outer.tracks || inner.tracks ? "per point" : digest(layout.slots);
    parts.push(versionOf(inner.plugin), inner.identity, stamp(interleaver), table, handover, rounds);
  }
  return digest(JSON.stringify([...parts, ...correctionsOfLink(link)], sortKeys));
}

export function blueprintOf(link: BuiltLink, channel: ChannelChoice, plugins: PluginSet): Blueprint {
  const { outer, concatenation: joined } = link;
  const used = [outer, channel, ...(joined ? [joined.inner, joined.interleaver] : [])];
  return {
    outer: outer.part,
    concatenation: joined && {
      inner: joined.inner.part,
      layout: joined.layout,
      soft: joined.handover === "soft",
      hardLlr: hardLlrFor(outer.code.k / outer.code.n),
      rounds: joined.rounds,
    },
    channel: { name: channel.plugin.name, given: channel.given },
    periodsPerBatch: periodsPerBatch(link.channelBitsPerPeriod, link.wordsPerPeriod),
    plugins: used.map(({ plugin }) => plugins.stampOf(plugin)),
  };
}
