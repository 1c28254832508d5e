import type { OptionInfo, PluginEntry } from "../catalogue.js";
import { columns, textOf } from "../text.js";

function optionLines(options: OptionInfo[]): string[] {
  const rows = options.map((option) => {
    const fallback = option.default === null ? "" : `default ${String(option.default)}`;
    return [`  ${option.name}=${option.values.join("|")}`, option.required ? "required" : fallback, option.description];
  });
  return rows.length > 0 ? columns(rows, 3) : [];
}

/** The plugins by kind, each with its options. */
export function catalogueTable(plugins: readonly PluginEntry[]): string {
  const sections = Object.entries({ code: "Codes", interleaver: "Interleavers", channel: "Channels" }).flatMap(
    ([kind, heading]) => [
      "",
      heading,
      ...plugins
        .filter((plugin) => plugin.kind === kind)
        .flatMap(({ name, summary, options }) => [`  ${name}${summary && `: ${summary}`}`, ...optionLines(options)]),
    ],
  );
  return textOf(sections.slice(1));
}
