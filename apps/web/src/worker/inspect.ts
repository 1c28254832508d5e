import { type Code, type CodeShape, type Geometry, InputError, type Layout, type Spec } from "@polarweave/core";
import { within } from "@polarweave/core/internal";
import { layoutMetrics } from "@polarweave/interleavers";
import { catalogueOf, withDefaults } from "@polarweave/report/internal";
import type { CodeBuilder } from "@polarweave/sim/internal";
import { fingerprintOf, nameOf } from "../model/setup.js";
import { codeBuilder } from "./host.js";
import { compile } from "./own-module.js";
import { type Tasks, tell } from "./protocol.js";

/** Building a code can take longer than a keystroke, so the last builder of built-in codes is kept. */
let kept: { files: string; codes: CodeBuilder } | undefined;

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
  const key = fingerprintOf(files);
  if (kept?.files !== key) kept = { files: key, codes: await codeBuilder(files) };
  const builtIn = kept.codes;
  const codes = await watched(() => codeBuilder(files, [url]));
  const own = codes.plugins.plugins.filter((plugin) => codes.plugins.urlOf(plugin) === url);
  const taken = own.find(({ name }) => builtIn.plugins.plugins.some((other) => other.name === name));
  if (taken) throw new InputError(`"${taken.name}" is the name of a built-in. Choose another.`);
  const plugin = own.find(({ kind }) => kind === "interleaver");
  if (!plugin) throw new InputError("The default export has no interleaver.");

  const { outer = "", inner = "", interleaver = "" } = withDefaults(link);
  const build = async (spec: Spec): Promise<Code> => {
    const from = (builder: CodeBuilder): Code =>
      within("The link's codes cannot be built", () => builder.build(spec, undefined).code);
    return builtIn.plugins.find("code", nameOf(spec)) ? from(builtIn) : watched(() => from(codes));
  };
  const geometry: Geometry = { outer: await build(outer), inner: await build(inner) };
  const { layout, plugins } = await watched(() => {
    const chosen = codes.plugins.resolve(
      "interleaver",
      nameOf(interleaver) === plugin.name ? interleaver : plugin.name,
    );
    const { outerWords, slots, cyclic } = codes.setUp(
      chosen,
      undefined,
      (context): Layout => ({ ...chosen.plugin.layout(geometry, chosen.options, context) }),
    );
    return {
      layout: { outerWords, slots, cyclic },
      plugins: catalogueOf([plugin, ...own.filter((other) => other !== plugin)]),
    };
  });
  const metrics = layoutMetrics(layout, geometry);
  return { plugins, layout, metrics, geometry: { outer: shapeOf(geometry.outer), inner: shapeOf(geometry.inner) } };
};
