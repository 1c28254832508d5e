import { InputError, type Plugin } from "@polarweave/core";
import { messageOf } from "@polarweave/core/internal";

/** Runs a plugin's own code, and names the plugin in any error. While a link is set up, each counts as bad input. */
export function blame<T>({ kind, name }: Plugin, phase: "setup" | "run", action: () => T): T {
  try {
    return action();
  } catch (error) {
    const message = `The ${kind} "${name}"${error instanceof InputError ? "" : " threw"}: ${messageOf(error)}`;
    throw new (phase === "setup" ? InputError : Error)(message, { cause: error });
  }
}
