// Finds out what a dropped file is, by trying the readers on it.
import { InputError } from "@polarweave/core";
import { checkFileSize, decodeText, messageOf, parseSpec } from "@polarweave/core/internal";
import { parseExperiment } from "@polarweave/report";
import { MAX_EXPERIMENT_BYTES, withDefaults } from "@polarweave/report/internal";
import type { LinkSpec } from "@polarweave/sim";
import { buildLink, type CodeBuilder, parseResults } from "@polarweave/sim/internal";
import { nameOf, specsOf } from "../model/setup.js";
import { codeBuilder, notify } from "./host.js";
import type { Content, Tasks, Use } from "./protocol.js";

const MATRIX_NAME = /\.(alist|mtx)$/i;

/** As a matrix, and then within `link` as a polar order and as an interleaver. */
function usesOf(file: string, link: LinkSpec, codes: CodeBuilder): Content {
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
      buildLink(withDefaults(use.link), codes);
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
  return usesOf(file.name, link, await codeBuilder({ ...files, [file.name]: bytes }));
};
