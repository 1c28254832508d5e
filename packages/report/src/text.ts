// Users' text, made safe to show.

/** Control characters, and those that reorder or end a line. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufffe\uffff]/gu;

const escapeOf = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** A user's text as one line that cannot steer a terminal or break an XML file. */
export function plain(text: string): string {
  return text.replace(/[\t\r\n]+/g, " ").replace(UNPRINTABLE, escapeOf);
}

/** Indented JSON with no character that could steer a terminal. */
export function plainJson(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(UNPRINTABLE, (character) =>
    character === "\n" ? character : escapeOf(character),
  );
}

/** Aligns cells to the right, apart from the first `leftColumns` of each row. */
export function columns(cells: readonly (readonly string[])[], leftColumns = 0): string[] {
  const rows = cells.map((row) => row.map(plain));
  const widths = rows[0].map((_, c) => rows.reduce((most, row) => Math.max(most, row[c]?.length ?? 0), 0));
  const align = (cell: string, c: number): string =>
    c < leftColumns ? cell.padEnd(widths[c]) : cell.padStart(widths[c]);
  return rows.map((row) => `  ${row.map(align).join("  ")}`.trimEnd());
}

/** Lines as one text that is safe to print. */
export const textOf = (lines: readonly string[]): string => `${lines.map(plain).join("\n")}\n`;
