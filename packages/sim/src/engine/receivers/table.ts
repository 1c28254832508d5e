import type { Settings } from "../../generated/option-types.js";
import { concatenationOf } from "../../link/stages.js";
import type { BoundLink } from "../bound-link.js";
import { parallelTurbo, productFeedback, productTurbo } from "../joins/receivers.js";
import { feedback } from "./feedback.js";
import { FrontEnd } from "./front-end.js";
import type { Receiver, ReceiverKind, ReceiverRules } from "./receiver.js";
import { turbo } from "./turbo.js";

/** The receivers of the serial join. */
export const RECEIVERS: Record<string, ReceiverKind> = {
  feedback,
  turbo,
};

/** The joins, each with its receivers. In both, the first is the default. */
export const JOINS: Record<string, Record<string, ReceiverRules>> = {
  serial: RECEIVERS,
  parallel: { turbo: parallelTurbo },
  product: { turbo: productTurbo, feedback: productFeedback },
};

export const receiversOf = ({ join }: Partial<Settings>): Record<string, ReceiverRules> => JOINS[join ?? "serial"];

export const receiverNameOf = (settings: Partial<Settings>): string =>
  settings.receiver ?? Object.keys(receiversOf(settings))[0];

export const receiverKindOf = (settings: Partial<Settings>): ReceiverRules =>
  receiversOf(settings)[receiverNameOf(settings)];

/** For settings, or for the description of a link, which holds them. */
export const waitsForPeriod = (settings: Partial<Settings> = {}): boolean =>
  receiverKindOf(settings).waitsForPeriod(settings);

export function receiverFor(link: BoundLink): Receiver {
  const concatenation = concatenationOf(link);
  return concatenation ? RECEIVERS[concatenation.settings.receiver].create(link, concatenation) : new FrontEnd(link);
}
