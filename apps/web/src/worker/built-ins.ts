// The plugin module of every worker, and what it lends to the user's.
import * as algebraic from "@polarweave/algebraic";
import * as channels from "@polarweave/channels";
import * as convolutional from "@polarweave/convolutional";
import * as core from "@polarweave/core";
import * as interleavers from "@polarweave/interleavers";
import * as ldpc from "@polarweave/ldpc";
import * as polar from "@polarweave/polar";
import * as zod from "zod";

const PACKAGES = { core, polar, ldpc, algebraic, convolutional, interleavers, channels };

const LENT: Record<string, object> = {
  zod,
  ...Object.fromEntries(Object.entries(PACKAGES).map(([name, module]) => [`@polarweave/${name}`, module])),
};

/** The command line lends these to a lone file too. */
export function lend(name: string): object {
  if (Object.hasOwn(LENT, name)) return { __esModule: true, ...LENT[name] };
  throw new Error(`"${name}" cannot be imported here, but ${Object.keys(LENT).join(", ")} can.`);
}

const plugins: readonly core.Plugin[] = Object.values(PACKAGES).flatMap((module) => module.default);
export default plugins;
