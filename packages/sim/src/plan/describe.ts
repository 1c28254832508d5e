// What a link is called, and how it is sent to workers.

import { receiverKindOf } from "../engine/receivers/table.js";
import type { LinkDescription } from "../generated/result-types.js";
import { periodsPerBatch } from "../link/batching.js";
import type { Blueprint, PlainStage } from "../link/blueprint.js";
import { channelOf, type Link, outerOf } from "../link/stages.js";
import type { PluginSet } from "../plugins/plugin-set.js";
import { type BuiltLink, type BuiltStage, partsOf } from "./built-link.js";

/** For a link with its channel. */
export function describeLink(link: BuiltLink): LinkDescription {
  const settings = link.settings ?? outerOf(link).join?.settings;
  const parts = partsOf(link).flatMap(({ role, text }) =>
    role === "channel" ? [] : [[role === "outer" && !settings ? "code" : role, text]],
  );
  return { ...Object.fromEntries(parts), ...settings, channel: channelOf(link).text };
}

/** Labels that tell the links apart: each names its code or its interleavers, and whatever else varies among them. */
export function labelsOf(links: readonly LinkDescription[]): string[] {
  const varies = (key: keyof LinkDescription): boolean => new Set(links.flatMap((link) => link[key] ?? [])).size > 1;
  return links.map((link) => {
    const middle = link.code ?? link.interleaver ?? link.join;
    const parts = [
      varies("outer") && link.outer,
      middle,
      varies("inner") && (!link.join || link.inner !== link.outer) && link.inner,
    ];
    const isOfMixedJoins = link.join === "parallel" && links.some(({ join }) => join !== link.join);
    const settings = link.code ? [] : receiverKindOf(link).label(link, varies);
    const second = link.channelInterleaver && `${link.channelInterleaver} on the channel`;
    return [
      parts.filter(Boolean).join(" + "),
      isOfMixedJoins && link.join,
      second,
      ...settings,
      varies("channel") && link.channel,
    ]
      .filter(Boolean)
      .join(", ");
  });
}

export function plainLinkOf({ stages, settings }: Link<BuiltStage>): Link<PlainStage> {
  const plain = (stage: BuiltStage): PlainStage =>
    stage.kind === "interleaver"
      ? { kind: stage.kind, role: stage.role, layout: stage.layout, ...(stage.copies && { copies: stage.copies }) }
      : ({ kind: stage.kind, role: stage.role, ...stage.part } as PlainStage);
  return { stages: stages.map(plain), settings };
}

/** It asks for the link's errors to be counted. */
export const blueprintOf = (link: BuiltLink, plugins: PluginSet): Blueprint => ({
  ...plainLinkOf(link),
  periodsPerBatch: periodsPerBatch(link.channelBitsPerPeriod, link.wordsPerPeriod),
  plugins: partsOf(link).map(({ plugin }) => plugins.stampOf(plugin)),
  measurement: { name: "errors" },
});
