import { catalogueOf, columns, type OptionInfo } from "@polarweave/report/internal";
import { print, printJson } from "../output/terminal.js";
import { codeBuilder } from "../plugin-modules.js";

function optionLines(options: OptionInfo[]): string[] {
  const rows = options.map((option) => {
    const fallback = option.default === null ? "" : `default ${String(option.default)}`;
    return [`  ${option.name}=${option.values.join("|")}`, option.required ? "required" : fallback, option.description];
  });
  return rows.length > 0 ? columns(rows, 3) : [];
}

export async function runPlugins(flags: { plugin?: string[]; json?: boolean }): Promise<void> {
  const { plugins } = (await codeBuilder(flags.plugin)).plugins;
  const listed = catalogueOf(plugins);
  if (flags.json) return printJson({ plugins: listed });
  const sections = Object.entries({ code: "Codes", interleaver: "Interleavers", channel: "Channels" }).flatMap(
    ([kind, heading]) => [
      "",
      heading,
      ...listed
        .filter((plugin) => plugin.kind === kind)
        .flatMap(({ name, summary, options }) => [`  ${name}${summary && `: ${summary}`}`, ...optionLines(options)]),
    ],
  );
  print(sections.slice(1));
}
