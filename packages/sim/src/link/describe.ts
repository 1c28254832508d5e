// What a link is called, and how it is sent to workers.
import type { Resolved } from "@polarweave/core/internal";
import type { LinkDescription } from "../generated/link-types.js";
import type { PluginSet } from "../plugins/plugin-set.js";
import { periodsPerBatch } from "./batching.js";
import type { Blueprint } from "./blueprint.js";
import type { BuiltLink } from "./build.js";
import { LINK_SETTINGS } from "./fields.js";

export function describeLink({ outer, concatenation }: BuiltLink, channel: Resolved<"channel">): LinkDescription {
  if (!concatenation) return { code: outer.text, channel: channel.text };
  const { inner, interleaver, settings } = concatenation;
  return { outer: outer.text, interleaver: interleaver.text, inner: inner.text, ...settings, channel: channel.text };
}

/** Labels that tell the links apart: each names its code or its interleaver, and whatever else varies among them. */
export function labelsOf(links: readonly LinkDescription[]): string[] {
  const varies = (key: keyof LinkDescription): boolean => new Set(links.flatMap((link) => link[key] ?? [])).size > 1;
  return links.map((link) => {
    const chain = [varies("outer") && link.outer, link.code ?? link.interleaver, varies("inner") && link.inner];
    const settings = LINK_SETTINGS.map(
      ([name, { label }]) => link[name] !== undefined && label(link[name], varies(name), link.receiver === "turbo"),
    );
    return [chain.filter(Boolean).join(" + "), ...settings, varies("channel") && link.channel]
      .filter(Boolean)
      .join(", ");
  });
}

/** What both ends of a link know. */
export function partsOf({ outer, concatenation: joined }: BuiltLink): Pick<Blueprint, "outer" | "concatenation"> {
  return {
    outer: outer.part,
    concatenation: joined && { inner: joined.inner.part, layout: joined.layout, settings: joined.settings },
  };
}

export function blueprintOf(link: BuiltLink, channel: Resolved<"channel">, plugins: PluginSet): Blueprint {
  const { outer, concatenation: joined } = link;
  const used = [outer, channel, ...(joined ? [joined.inner, joined.interleaver] : [])];
  return {
    ...partsOf(link),
    channel: { name: channel.plugin.name, given: channel.given },
    periodsPerBatch: periodsPerBatch(link.channelBitsPerPeriod, link.wordsPerPeriod),
    plugins: used.map(({ plugin }) => plugins.stampOf(plugin)),
  };
}
