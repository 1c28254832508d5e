import { type Code, type CodeShape, type Geometry, InputError, type Spec } from "@polarweave/core";
import { within } from "@polarweave/core/internal";
import { layoutMetrics } from "@polarweave/interleavers";
import { catalogueOf, withDefaults } from "@polarweave/report/lite";
import { createLinkBuilder, type LinkBuilder } from "@polarweave/sim";
import { fingerprintOf, nameOf } from "../model/setup.js";
import { compile } from "./own-module.js";
import { pluginOptions } from "./plugins.js";
import { type Tasks, tell } from "./protocol.js";

/** Building a code can take longer than a keystroke, so the last builder of built-in codes is kept. */
let kept: { files: string; codes: LinkBuilder } | undefined;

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
  const module = await compile(source);
  const key = fingerprintOf(files);
  if (kept?.files !== key) kept = { files: key, codes: await createLinkBuilder(pluginOptions(files)) };
  const builtIn = kept.codes;
  const codes = await watched(() => createLinkBuilder(pluginOptions(files, module)));
  const own = codes.plugins.filter((plugin) => !builtIn.plugins.includes(plugin));
  const taken = own.find(({ name }) => builtIn.plugins.some((other) => other.name === name));
  if (taken) throw new InputError(`"${taken.name}" is the name of a built-in. Choose another.`);
  const plugin = own.find(({ kind }) => kind === "interleaver");
  if (!plugin) throw new InputError("The default export has no interleaver.");

  const { outer = "", inner = "", interleaver = "" } = withDefaults(link);
  const build = async (spec: Spec): Promise<Code> => {
    const from = (builder: LinkBuilder): Code => within("The link's codes cannot be built", () => builder.code(spec));
    return builtIn.plugins.some(({ name }) => name === nameOf(spec)) ? from(builtIn) : watched(() => from(codes));
  };
  const geometry: Geometry = { outer: await build(outer), inner: await build(inner) };
  const { layout, plugins } = await watched(() => ({
    layout: codes.layout(nameOf(interleaver) === plugin.name ? interleaver : plugin.name, geometry),
    plugins: catalogueOf([plugin, ...own.filter((other) => other !== plugin)]),
  }));
  const metrics = layoutMetrics(layout, geometry);
  return { plugins, layout, metrics, geometry: { outer: shapeOf(geometry.outer), inner: shapeOf(geometry.inner) } };
};
