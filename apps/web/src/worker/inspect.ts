import { type CodeShape, type Geometry, InputError, type Layout } from "@polarweave/core";
import { layoutMetrics } from "@polarweave/interleavers";
import { catalogueOf, withDefaults } from "@polarweave/report/internal";
import type { CodeBuilder } from "@polarweave/sim/internal";
import { nameOf } from "../model/setup.js";
import { codeBuilder } from "./host.js";
import { compile } from "./own-module.js";
import { type Tasks, tell } from "./protocol.js";

/** Building a code can take longer than a keystroke, so the last builder of built-in codes is kept. */
let kept: { files: string; codes: CodeBuilder } | undefined;

const checksumOf = (bytes: Uint8Array): number => bytes.reduce((sum, byte) => (31 * sum + byte) | 0, 0);

/** Lets the page time what the user wrote, and nothing else. */
async function watched<Result>(action: () => Result | Promise<Result>): Promise<Result> {
  tell({ isInOwnCode: true });
  const result = await action();
  tell({ isInOwnCode: false });
  return result;
}

const shapeOf = ({ n, k }: CodeShape): CodeShape => ({ n, k });

/** The layout that the user's interleaver makes for the codes of a link, with the options that the link gives it. */
export const inspect: Tasks["inspect"] = async ({ source, link, files }) => {
  const url = await compile(source);
  const key = JSON.stringify(Object.entries(files).map(([name, bytes]) => [name, checksumOf(bytes)]));
  if (kept?.files !== key) kept = { files: key, codes: await codeBuilder(files) };
  const builtIn = kept.codes;
  const codes = await watched(() => codeBuilder(files, [url]));
  const own = codes.plugins.plugins.filter((plugin) => codes.plugins.urlOf(plugin) === url);
  const taken = own.find(({ name }) => builtIn.plugins.plugins.some((other) => other.name === name));
  if (taken) throw new InputError(`"${taken.name}" is the name of a built-in. Choose another.`);
  const plugin = own.find(({ kind }) => kind === "interleaver");
  if (!plugin) throw new InputError("The default export has no interleaver.");

  const { outer = "", inner = "", interleaver = "" } = withDefaults(link);
  const [outerCode, innerCode] = [outer, inner].map(
    (spec) => (builtIn.plugins.find("code", nameOf(spec)) ? builtIn : codes).build(spec, undefined).code,
  );
  const geometry: Geometry = { outer: outerCode, inner: innerCode };
  const chosen = codes.plugins.resolve("interleaver", nameOf(interleaver) === plugin.name ? interleaver : plugin.name);
  const { layout } = await watched((): { layout: Layout } =>
    codes.setUp(chosen, undefined, (context) => ({ layout: chosen.plugin.layout(geometry, chosen.options, context) })),
  );
  const metrics = layoutMetrics(layout, geometry);
  return {
    plugins: catalogueOf([plugin, ...own.filter((other) => other !== plugin)]),
    layout: { outerWords: layout.outerWords, slots: layout.slots },
    geometry: { outer: shapeOf(outerCode), inner: shapeOf(innerCode) },
    metrics,
  };
};
