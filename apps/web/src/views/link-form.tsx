import type { Spec } from "@polarweave/core";
import { LINK_FLAGS, plain, withDefaults } from "@polarweave/report/lite";
import type { LinkSpec } from "@polarweave/sim";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { textOf } from "../model/setup.js";
import { changeLink, draft, question } from "../state/setup.js";
import { Choice, Entry } from "./fields.js";
import { remove } from "./remove.js";
import { ChainForm, SpecForm } from "./spec-form.js";
import { SweepForm } from "./sweep-form.js";

const SETTINGS = LINK_FLAGS.filter(({ takes }) => takes !== "spec");

export function titleOf({ label, code, interleaver }: LinkSpec): string {
  const spec = code ?? interleaver ?? (question.value === "frontier" ? "Every interleaver" : "none");
  return plain(label ?? textOf(spec));
}

function Settings({ link, index }: { link: LinkSpec; index: number }): JSX.Element {
  return (
    <>
      {SETTINGS.map(({ name, takes, help }) => {
        const onChange = (value?: string): void => changeLink(index, { [name]: value, label: undefined });
        const shared = {
          name: name[0].toUpperCase() + name.slice(1),
          value: link[name],
          help,
          usual: "default",
          onChange,
        };
        return Array.isArray(takes) ? (
          <Choice key={name} {...shared} values={takes} />
        ) : (
          <Entry key={name} {...shared} />
        );
      })}
    </>
  );
}

export function LinkForm({ link, index }: { link: LinkSpec; index: number }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const isFrontier = question.value === "frontier";
  const { outer, inner, interleaver } = withDefaults(link);
  // A link that changes no longer fits its label.
  const set = (field: keyof LinkSpec) => (spec?: Spec) => changeLink(index, { [field]: spec, label: undefined });
  const { links } = draft.value;
  const title = titleOf(link);
  return (
    <li>
      <div class="heading">
        <h4>{title}</h4>
        <button
          type="button"
          class="quiet"
          aria-expanded={isOpen}
          aria-label={`${isOpen ? "Less" : "More"} of link ${index + 1}`}
          onClick={() => setOpen(!isOpen)}
        >
          {isOpen ? "Less" : "More"}
        </button>
        <button
          type="button"
          class="quiet"
          disabled={links.length === 1}
          aria-label={`Remove link ${index + 1}`}
          onClick={() => remove({ draft: { ...draft.value, links: links.toSpliced(index, 1) } })}
        >
          Remove
        </button>
      </div>
      {link.code ? (
        <SpecForm name="Code" kind="code" spec={link.code} onChange={set("code")} />
      ) : (
        <ChainForm
          name="Interleaver"
          spec={isFrontier ? link.interleaver : interleaver}
          usual={isFrontier ? "all of them" : undefined}
          onChange={set("interleaver")}
        />
      )}
      {isOpen && (
        <div class="more">
          {!link.code && (
            <>
              <SpecForm name="Outer code" kind="code" spec={outer} onChange={set("outer")} />
              <SpecForm name="Inner code" kind="code" spec={inner} onChange={set("inner")} />
              <Settings link={link} index={index} />
            </>
          )}
          <ChainForm
            name="Channel interleaver"
            spec={link.channelInterleaver}
            usual="not used"
            onChange={set("channelInterleaver")}
          />
          <SpecForm
            name="Its channel"
            kind="channel"
            spec={link.channel}
            usual="that of all links"
            onChange={set("channel")}
          />
          {!isFrontier && (
            <>
              <SweepForm sweep={link} usual="that of all links" onChange={(sweep) => changeLink(index, sweep)} />
              <Entry
                name="Label"
                value={link.label}
                usual="automatic"
                onChange={(label) => changeLink(index, { label })}
              />
            </>
          )}
        </div>
      )}
    </li>
  );
}
