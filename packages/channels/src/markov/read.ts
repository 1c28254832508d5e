import { InputError } from "@polarweave/core";
import { decodeText, errorAt, NUMBER, quote } from "@polarweave/core/internal";
import type { MarkovModel } from "./model.js";
import { readFields, type Value } from "./syntax.js";

const MAX_MODEL_BYTES = 2 ** 20;

function itemsOf(value: Value, name: string): Value[] {
  if (value.items) return value.items;
  throw errorAt(value.line, `${name} must be a list, such as [0.9, 0.1], but is ${quote(value.text)}.`);
}

function numbersOf(value: Value, name: string): number[] {
  return itemsOf(value, name).map((item) => {
    if (!item.items && NUMBER.test(item.text)) return Number(item.text);
    throw errorAt(item.line, `${name} has ${item.items ? "a list" : quote(item.text)} in place of a number.`);
  });
}

/** The lists of a JSON or YAML file, which have yet to be checked as a model. */
export function readModel(content: Uint8Array): MarkovModel {
  const fields = readFields(decodeText(content, MAX_MODEL_BYTES), ["transitions", "errors"]);
  const [transitions, errors] = [fields.get("transitions"), fields.get("errors")];
  if (!transitions || !errors) {
    throw new InputError(
      `it has no "${transitions ? "errors" : "transitions"}". A model is JSON or YAML, ` +
        'such as {"transitions": [[0.999, 0.001], [0.1, 0.9]], "errors": [0, 0.5]}.',
    );
  }
  return {
    transitions: itemsOf(transitions, "transitions").map((row, i) => numbersOf(row, `row ${i} of transitions`)),
    errors: numbersOf(errors, "errors"),
  };
}
