import { InputError } from "@polarweave/core";
import type { Codes } from "../engine/receivers/receiver.js";
import { receiverKindOf, receiverNameOf, receiversOf } from "../engine/receivers/table.js";
import type { Settings } from "../generated/option-types.js";
import { LINK_SETTINGS } from "../link/fields.js";
import { lackOf } from "../options/takes.js";

/** A parallel or a product join is one code to the rest of its link. */
export const isOneCode = ({ join }: Partial<Settings>): boolean => (join ?? "serial") !== "serial";

/** Checks the settings of a concatenation, and fills in the defaults. `warn` hears of one that has no effect. */
export function settle(given: Partial<Settings>, codes: Codes, warn: (message: string) => void): Settings {
  for (const { name, takes } of LINK_SETTINGS) {
    const lack = (given[name] ?? undefined) !== undefined && lackOf(given[name], takes);
    if (lack) throw new InputError(`${name} must be ${lack}, but is ${JSON.stringify(given[name])}.`);
  }
  const [receivers, receiver, { join }] = [receiversOf(given), receiverKindOf(given), given];
  if (!receiver)
    throw new InputError(
      `A ${join} join has no ${given.receiver} receiver. It takes ${Object.keys(receivers).join(" or ")}.`,
    );
  const defaults: Record<string, unknown> = {
    ...(isOneCode(given) && { join }),
    receiver: receiverNameOf(given),
    ...receiver.defaults(codes, given),
  };
  const settings = Object.fromEntries(
    LINK_SETTINGS.flatMap(({ name }) => (name in defaults ? [[name, given[name] ?? defaults[name]]] : [])),
  ) as Partial<Settings> as Settings;
  const objection = receiver.objection(settings, codes);
  if (objection) throw new InputError(objection);
  for (const { name } of LINK_SETTINGS.filter(({ name }) => given[name] !== undefined && !(name in defaults))) {
    const owners = Object.keys(receivers).filter((other) => name in receivers[other].defaults(codes, given));
    if (owners.length > 0) warn(`${name} has no effect without the ${owners.join(" or ")} receiver.`);
  }
  receiver.notices?.(codes, settings).forEach(warn);
  return settings;
}

/** A single code has no receiver to set, though it may be given a neutral value. */
export function refuseSettings(given: Partial<Settings>): void {
  const stray = LINK_SETTINGS.find(({ name, neutral }) => (given[name] ?? neutral) !== neutral);
  if (stray) throw new InputError(`${stray.name} belongs to a concatenation, not to a single code.`);
}
