// A plugin and its options, as its schema describes them.
import type { Spec } from "@polarweave/core";
import { parseSpec } from "@polarweave/core/internal";
import type { OptionInfo, PluginEntry } from "@polarweave/report/lite";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { partsOf, textOf } from "../model/setup.js";
import { catalogue } from "../state/own-code.js";
import { files } from "../state/setup.js";
import { Choice, Entry } from "./fields.js";

/** More options than this are folded away. */
const FEW_OPTIONS = 3;

interface Props {
  name: string;
  kind: PluginEntry["kind"];
  spec?: Spec;
  /** What it means to choose none. */
  usual?: string;
  onChange(spec: Spec | undefined): void;
}

function Option({
  option,
  value,
  onChange,
}: {
  option: OptionInfo;
  value: unknown;
  onChange(value?: string): void;
}): JSX.Element {
  const { name, values, required, description: help } = option;
  const usual = required ? "required" : String(option.default ?? "default");
  const shared = { name, value, help, onChange };
  if (name === "file")
    return <Choice {...shared} values={Object.keys(files.value)} usual={required ? "a dropped file" : "none"} />;
  // A kind of value, as opposed to a word, is in capitals.
  if (values.some((word) => /^[A-Z]+$/.test(word))) return <Entry {...shared} usual={usual} />;
  return <Choice {...shared} values={values.filter((word) => word !== usual)} usual={usual} />;
}

export function SpecForm({ name, kind, spec, usual, onChange }: Props): JSX.Element {
  const { name: chosen, given } = parseSpec(spec ?? "");
  const plugins = catalogue.value.filter((plugin) => plugin.kind === kind);
  const { summary, options = [] } = plugins.find((plugin) => plugin.name === chosen) ?? {};
  const [isOpen, setOpen] = useState(false);
  const set = (key: string, value?: string): void => {
    const entries = Object.entries({ ...given, [key]: value?.trim() }).filter(([, kept]) => kept !== undefined);
    onChange({ name: chosen, ...Object.fromEntries(entries) });
  };
  const choose = (plugin?: string): void => {
    setOpen(plugin !== undefined);
    onChange(plugin);
  };
  const fields = (
    <div class="options">
      {options.map((option) => (
        <Option
          key={option.name}
          option={option}
          value={given[option.name]}
          onChange={(value) => set(option.name, value)}
        />
      ))}
    </div>
  );
  const changed = Object.entries(given).map(([key, value]) => `${key}=${String(value)}`);
  const isFolded = options.length > FEW_OPTIONS || (kind === "channel" && options.length > 0);
  return (
    <fieldset class="spec">
      <Choice
        name={name}
        value={chosen}
        values={plugins.map((plugin) => plugin.name)}
        usual={usual}
        help={summary}
        onChange={choose}
      />
      {isFolded ? (
        <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
          <summary>{changed.join(", ") || "Options"}</summary>
          {isOpen && fields}
        </details>
      ) : (
        fields
      )}
    </fieldset>
  );
}

/** An interleaver, or each of a chain `a+b`. */
export function ChainForm({ spec, onChange, ...first }: Omit<Props, "kind">): JSX.Element {
  const isName = (name: string): boolean =>
    catalogue.value.some((one) => one.kind === "interleaver" && one.name === name);
  const parts: (Spec | undefined)[] = spec === undefined ? [undefined] : partsOf(spec, files.value, isName);
  const set = (at: number) => (part?: Spec) => {
    const kept = parts.with(at, part).filter((one) => one !== undefined);
    onChange(kept.length > 1 ? kept.map(textOf).join("+") : kept[0]);
  };
  return (
    <>
      {parts.map((part, at) => (
        <SpecForm
          key={at}
          {...(at === 0 ? first : { name: "And then", usual: "no more" })}
          kind="interleaver"
          spec={part}
          onChange={set(at)}
        />
      ))}
    </>
  );
}
