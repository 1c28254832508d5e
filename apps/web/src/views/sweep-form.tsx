import type { Sweep } from "@polarweave/sim";
import type { JSX } from "preact";
import { Choice, Entry } from "./fields.js";

const AXES = { ebn0: "Eb/N0 in dB", esn0: "Es/N0 in dB", p: "probability p" };
const FIRST_RANGES: Record<string, string> = { ebn0: "4:0.5:7", esn0: "-5.5:0.5:-3", p: "0.01,0.02,0.05" };

export const NO_SWEEP: Sweep = { ebn0: undefined, esn0: undefined, p: undefined };

/** `usual` is what happens with no sweep. */
export function SweepForm({
  sweep,
  usual,
  onChange,
}: {
  sweep: Sweep;
  usual: string;
  onChange(sweep: Sweep): void;
}): JSX.Element {
  const axis = (Object.keys(AXES) as (keyof Sweep)[]).find((name) => sweep[name] !== undefined);
  const choose = (name?: string): void => onChange({ ...NO_SWEEP, ...(name && { [name]: FIRST_RANGES[name] }) });
  return (
    <>
      <Choice name="Sweep" value={axis} values={AXES} usual={usual} onChange={choose} />
      {axis && (
        <Entry
          name="Points"
          value={sweep[axis]}
          usual="start:step:stop"
          onChange={(points = "") => onChange({ ...NO_SWEEP, [axis]: points })}
        />
      )}
    </>
  );
}
