import { InputError } from "../errors.js";
import { suggest } from "../suggest.js";
import { HEXADECIMAL, type NumberRow, PRINTED_ENTRY, rowOf } from "./cells.js";
import { type Labelled, separateLabels } from "./labels.js";
import { type NumberStyle, withoutLocale } from "./locale.js";
import { listOf, type Reading } from "./reading.js";
import { findVariables, type Variable } from "./variables.js";

/** The numbers of one variable of a file. */
export interface Table extends Labelled, Pick<Variable, "name" | "size" | "isSparse" | "isList"> {}

export interface TableChoice extends NumberStyle {
  /** The name that the user gave. */
  variable?: string;
  /** The names by which the wanted table usually goes. */
  usualNames?: RegExp;
  /** Leaves entries such as 0x0a as they are written, for a reader that counts their digits. */
  keepsHex?: boolean;
}

function chooseVariable(all: Variable[], { variable, usualNames }: TableChoice, reading: Reading): Variable {
  const tables = all.filter(({ isScalar }) => !isScalar);
  const namesOf = (variables: Variable[]): string[] => variables.flatMap(({ name }) => name ?? []);
  if (tables.length === 0) throw new InputError("the file holds no table of numbers.");
  const usual = tables.length === 1 ? tables : tables.filter(({ name }) => usualNames?.test(name ?? ""));
  const [chosen, rival] = variable === undefined ? usual : tables.filter(({ name }) => name === variable);
  if (!chosen && variable !== undefined) {
    throw new InputError(`it has no variable "${variable}". ${suggest(variable, namesOf(tables).slice(0, 20))}`);
  }
  if (!chosen || rival) {
    throw new InputError(
      `it holds several tables: ${listOf(namesOf(tables))}. Choose one, as in variable=${tables[0].name}.`,
    );
  }
  const others = namesOf(all.filter((other) => other !== chosen));
  const step = `the variable ${chosen.name} is read${others.length > 0 ? `, and not ${listOf(others)}` : ""}`;
  if (tables.length > 1) reading.correct("one variable of several");
  if (tables.length > 1 && variable === undefined) reading.warn(`${step} (variable=NAME chooses another)`);
  else if (chosen.name !== undefined) reading.note(step);
  else if (others.length > 0) reading.note(`it also sets ${listOf(others)}, which is not used`);
  return chosen;
}

function inDecimal(row: NumberRow, reading: Reading): NumberRow {
  if (!row.cells.some((cell) => HEXADECIMAL.test(cell))) return row;
  reading.correct("hexadecimal entries");
  return { ...row, cells: row.cells.map((cell) => (HEXADECIMAL.test(cell) ? BigInt(cell).toString() : cell)) };
}

/** Reads a table of numbers from a text, whatever parts them and whatever stands around them. */
export function readTable(text: string, reading: Reading, choice: TableChoice = {}): Table {
  const { name, size, isSparse, isList, lines } = chooseVariable(findVariables(text, reading), choice, reading);
  const content = withoutLocale(lines(), choice, reading);
  const labelled = separateLabels(
    content.map(rowOf).filter(({ cells }) => cells.length > 0),
    reading,
  );
  if (labelled.rows.length === 0) throw new InputError("the file holds no numbers.");
  const rows = choice.keepsHex ? labelled.rows : labelled.rows.map((row) => inDecimal(row, reading));
  return {
    ...labelled,
    rows,
    name,
    size,
    isList,
    isSparse: isSparse || content.some((line) => PRINTED_ENTRY.test(line.text)),
  };
}
