import { catalogueOf, catalogueTable } from "@polarweave/report/lite";
import { printJson, printTable } from "../output/terminal.js";
import { linkBuilder } from "../plugin-modules.js";

export async function runPlugins(flags: { plugin?: string[]; json?: boolean }): Promise<void> {
  const plugins = catalogueOf((await linkBuilder(flags.plugin)).plugins);
  if (flags.json) printJson({ plugins });
  else printTable(catalogueTable(plugins));
}
