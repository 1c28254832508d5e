import type { Settings } from "../../generated/option-types.js";
import { concatenationOf } from "../../link/stages.js";
import type { BoundLink } from "../bound-link.js";
import { feedback } from "./feedback.js";
import { FrontEnd } from "./front-end.js";
import type { Receiver, ReceiverKind } from "./receiver.js";
import { turbo } from "./turbo.js";

/** The receivers of a concatenation. The first is the default. */
export const RECEIVERS: Record<string, ReceiverKind> = {
  feedback,
  turbo,
};

export const receiverKindOf = ({ receiver }: Partial<Settings>): ReceiverKind =>
  RECEIVERS[receiver ?? Object.keys(RECEIVERS)[0]];

/** For settings, or for the description of a link, which holds them. */
export const waitsForPeriod = (settings: Partial<Settings> = {}): boolean =>
  receiverKindOf(settings).waitsForPeriod(settings);

export function receiverFor(link: BoundLink): Receiver {
  const concatenation = concatenationOf(link);
  return concatenation ? receiverKindOf(concatenation.settings).create(link, concatenation) : new FrontEnd(link);
}
