// Finds out what a dropped file is, by trying the readers on it.
import { InputError } from "@polarweave/core";
import { checkFileSize, decodeText, messageOf, parseSpec } from "@polarweave/core/internal";
import { MAX_EXPERIMENT_BYTES, parseExperiment, withDefaults } from "@polarweave/report";
import type { LinkSpec } from "@polarweave/sim";
import { createLinkBuilder, type LinkBuilder, parseResults } from "@polarweave/sim";
import { nameOf, specsOf } from "../model/setup.js";
import { notify, pluginOptions } from "./plugins.js";
import type { Content, Tasks, Use } from "./protocol.js";

const MATRIX_NAME = /\.(alist|mtx)$/i;

/** As a matrix, and then within `link` as a polar order and as an interleaver. */
function usesOf(file: string, link: LinkSpec, builder: LinkBuilder): Content {
  const {
    construction: _,
    design: __,
    informationSet: ___,
    ...options
  } = parseSpec(withDefaults(link).inner ?? "").given;
  const trials: Use[] = [
    { reading: "an LDPC code", link: { code: { name: "ldpc", file } } },
    { reading: "the inner code's order", link: { ...link, inner: { name: "polar", ...options, file } } },
    { reading: "an interleaver", link: { ...link, interleaver: { name: "table", file } } },
  ];
  const objections = trials.slice(0, MATRIX_NAME.test(file) ? 1 : undefined).map((use) => {
    try {
      builder.link(withDefaults(use.link));
      return undefined;
    } catch (error) {
      return messageOf(error).replace(`The code "ldpc": ${file}: `, "");
    }
  });
  if (MATRIX_NAME.test(file) && objections[0]) throw new InputError(objections[0]);
  return { uses: trials.filter((_, i) => i < objections.length && !objections[i]), objection: objections[0] };
}

export const read: Tasks["read"] = async ({ file, link, files }) => {
  checkFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const warn = (message: string): void => notify(`${file.name}: ${message}`);
  const text = decodeText(bytes);
  if (text.trim() === "") throw new InputError("it is empty.");
  if (/\.[cm]?[jt]s$/i.test(file.name)) return { source: decodeText(bytes, MAX_EXPERIMENT_BYTES, warn) };
  if (/"curves"\s*:/.test(text)) return { results: parseResults(text) };
  if (/\.ya?ml$/i.test(file.name) || /^links *:|"links"\s*:/m.test(text)) {
    const experiment = parseExperiment(bytes, warn);
    specsOf(experiment).forEach(nameOf);
    return { experiment };
  }
  return usesOf(file.name, link, await createLinkBuilder(pluginOptions({ ...files, [file.name]: bytes })));
};
