// The controls of a form. An empty one stands for the default.
import type { JSX } from "preact";

interface Props {
  name: string;
  value: unknown;
  /** The default, in words. */
  usual?: string;
  help?: string;
  onChange(value: string | undefined): void;
}

const textOf = (value: unknown): string => (value === undefined ? "" : String(value));

export function Entry({ name, value, usual, help, onChange }: Props): JSX.Element {
  return (
    <label class="field" title={help}>
      <span>{name}</span>
      <input
        type="text"
        autocomplete="off"
        spellcheck={false}
        value={textOf(value)}
        placeholder={usual}
        aria-description={help}
        onInput={({ currentTarget }) => onChange(currentTarget.value.trim() ? currentTarget.value : undefined)}
      />
    </label>
  );
}

/** `values` are words, or have words for each. Without `usual`, one of them must be chosen. */
export function Choice({
  name,
  value,
  values,
  usual,
  help,
  onChange,
}: Props & { values: readonly string[] | Record<string, string> }): JSX.Element {
  const listed = Array.isArray(values) ? values.map((word: string) => [word, word]) : Object.entries(values);
  const chosen = textOf(value);
  const isListed = chosen === "" || listed.some(([key]) => key === chosen);
  return (
    <label class="field" title={help}>
      <span>{name}</span>
      <select
        value={chosen}
        aria-label={name}
        aria-description={help}
        onChange={({ currentTarget }) => onChange(currentTarget.value || undefined)}
      >
        {usual !== undefined && <option value="">{usual}</option>}
        {[...listed, ...(isListed ? [] : [[chosen, chosen]])].map(([key, words]) => (
          <option key={key} value={key}>
            {words}
          </option>
        ))}
      </select>
    </label>
  );
}
