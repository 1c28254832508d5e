import { decodeText, errorAt } from "@polarweave/core/internal";
import { isNode, LineCounter, parseDocument } from "yaml";
import { checkValues } from "./check.js";
import { MAX_EXPERIMENT_BYTES } from "./options.js";
import type { Experiment } from "./schema.js";

/** Reads the content of an experiment file, in YAML or JSON. `onNotice` hears if its code page had to be guessed. */
export function parseExperiment(content: string | Uint8Array, onNotice?: (message: string) => void): Experiment {
  // Editors allow whole-line // comments in JSON, and text pasted from a page may be indented with no-break spaces.
  const text = decodeText(content, MAX_EXPERIMENT_BYTES, onNotice)
    .replace(/^[ \t]*\/\//gm, "#")
    .replaceAll("\u00a0", " ");
  const lines = new LineCounter();
  // Always YAML 1.2: version 1.1 would read the range 1:1:3 in base 60, and the key n as false.
  const document = parseDocument(text.replace(/^%YAML .*/m, ""), {
    lineCounter: lines,
    prettyErrors: false,
    merge: true,
    logLevel: "error",
  });
  const [mistake] = document.errors;
  const cause =
    mistake?.code === "RESOURCE_EXHAUSTION" ? "its lists or mappings are nested too deeply" : mistake?.message;
  if (mistake) throw errorAt(lines.linePos(mistake.pos[0]).line, `${cause}.`);
  return checkValues(
    () => document.toJS(),
    (path) => {
      const node = document.getIn(path, true);
      return isNode(node) && node.range ? lines.linePos(node.range[0]).line : undefined;
    },
  );
}
