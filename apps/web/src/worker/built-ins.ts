// The plugin module of every worker, and what it lends to the user's.
import algebraic from "@polarweave/algebraic";
import channels from "@polarweave/channels";
import convolutional from "@polarweave/convolutional";
import * as core from "@polarweave/core";
import interleavers from "@polarweave/interleavers";
import ldpc from "@polarweave/ldpc";
import polar from "@polarweave/polar";
import * as zod from "zod";

const LENT: Record<string, object> = { zod, "@polarweave/core": core };

/** The same packages that the command line lends to a lone file. */
export function lend(name: string): object {
  if (Object.hasOwn(LENT, name)) return { __esModule: true, ...LENT[name] };
  throw new Error(`"${name}" cannot be imported here, but ${Object.keys(LENT).join(" and ")} can.`);
}

const plugins: readonly core.Plugin[] = [
  core.default,
  polar,
  ldpc,
  algebraic,
  convolutional,
  interleavers,
  channels,
].flat();
export default plugins;
