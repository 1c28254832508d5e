// JSON, and as much of YAML as lists of numbers need. A whole YAML parser would slow the start of every worker.
import { errorAt, quote } from "@polarweave/core/internal";

/** A scalar as it is written, or a list. */
export type Value = { line: number } & ({ text: string; items?: undefined } | { items: Value[] });

interface Token {
  text: string;
  line: number;
  column: number;
}

const TOKEN =
  /[ \t]*(?:(\n)|(?:#|\/\/|```).*|("(?:[^"\\\n]|\\.)*"|'[^'\n]*'|[[\]{},:]|-(?=\s|$)|[^\s[\]{},:](?:[^\n[\]{},:#]*[^\s[\]{},:#])?)|[^\n])/gy;
const DEEPEST = 8;

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let [line, lineStart] = [1, 0];
  for (const { 0: whole, 1: lineEnd, 2: token, index } of text.matchAll(TOKEN)) {
    if (lineEnd) [line, lineStart] = [line + 1, index + whole.length];
    if (token) tokens.push({ text: token, line, column: index + whole.length - token.length - lineStart });
  }
  return tokens;
}

const unquoted = (text: string): string => text.replace(/^(["'])(.*)\1$/, "$2");

class ListParser {
  constructor(
    private readonly tokens: Token[],
    private at: number,
  ) {}

  value(depth = 0): Value {
    const token = this.#take();
    const { text, line } = token;
    if (depth > DEEPEST || /^[\]{},:]$/.test(text))
      throw errorAt(line, `expected a list or a number at ${quote(text)}.`);
    if (text === "[") return { line, items: this.#inBrackets(depth) };
    return text === "-" ? { line, items: this.#afterDashes(token, depth) } : { line, text: unquoted(text) };
  }

  #inBrackets(depth: number): Value[] {
    const items: Value[] = [];
    while (this.tokens[this.at]?.text !== "]") {
      items.push(this.value(depth + 1));
      if (this.tokens[this.at]?.text === "]") break;
      const { text, line } = this.#take();
      if (text !== ",") throw errorAt(line, `expected a comma or "]" before ${quote(text)}.`);
    }
    this.at++;
    return items;
  }

  #afterDashes({ column }: Token, depth: number): Value[] {
    const items = [this.value(depth + 1)];
    while (this.tokens[this.at]?.text === "-") {
      if (this.tokens[this.at].column !== column) break;
      this.at++;
      items.push(this.value(depth + 1));
    }
    const next = this.tokens[this.at];
    if (next && (next.column > column || next.line === this.tokens[this.at - 1].line))
      throw errorAt(next.line, `${quote(next.text)} is out of place. Write a row as - [0.9, 0.1].`);
    return items;
  }

  #take(): Token {
    const token = this.tokens[this.at++];
    if (token) return token;
    throw errorAt(this.tokens[this.tokens.length - 1].line, "the file is truncated.");
  }
}

/** The values of some keys at the top level of a JSON or YAML mapping. Other keys may hold anything. */
export function readFields(text: string, names: readonly string[]): Map<string, Value> {
  const tokens = tokensOf(text).filter((token) => token.column > 0 || !/^(---|\.\.\.|%.*)$/.test(token.text));
  const isBraced = tokens[0]?.text === "{";
  const fields = new Map<string, Value>();
  let depth = 0;
  for (const [i, { text, line, column }] of tokens.entries()) {
    depth += Number(text === "{" || text === "[") - Number(text === "}" || text === "]");
    const isAtTop = isBraced ? depth === 1 : column === tokens[0].column;
    const name = unquoted(text);
    if (!isAtTop || tokens[i + 1]?.text !== ":" || !names.includes(name)) continue;
    if (fields.has(name)) throw errorAt(line, `${name} is given twice.`);
    fields.set(name, new ListParser(tokens, i + 2).value());
  }
  if (isBraced && depth > 0) throw errorAt(tokens[tokens.length - 1].line, "the file is truncated.");
  return fields;
}
