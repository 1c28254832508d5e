// Makes one code of two, by a parallel or a product join.

import { InputError } from "@polarweave/core";
import {
  type Arena,
  type BatchCodec,
  checkOptions,
  codeFromBatch,
  fieldsOf,
  MAX_CODE_LENGTH,
} from "@polarweave/core/internal";
import { bindCode } from "../engine/adapters.js";
import type { Codec } from "../engine/codec.js";
import { joinCodecs } from "../engine/joins/joined-codec.js";
import type { Settings } from "../generated/option-types.js";
import type { Join } from "../link/blueprint.js";
import { type Role, wiringOf } from "../link/wiring.js";
import { buildChain, type Chain, isNone } from "./chain.js";
import type { BuiltCode, BuiltInterleaver, PartBuilder } from "./part-builder.js";
import { isLinear, messagePositionsOf } from "./systematic.js";

type Codes = Record<Role, BuiltCode>;

function positionsOf(built: BuiltCode, { join }: Settings): Int32Array {
  const [positions, needs] = [messagePositionsOf(built), `A ${join} join needs`];
  if (!positions)
    throw new InputError(`${needs} systematic codes, and ${built.text} does not send its message as it is.`);
  if (join !== "product") return positions;
  if (positions.includes(-1))
    throw new InputError(`${needs} every message bit to be sent, and ${built.text} punctures some.`);
  if (!isLinear(built))
    throw new InputError(`${needs} linear codes, so that the checks on checks hold, and ${built.text} is not linear.`);
  return positions;
}

function permutationOf(
  { outer, inner }: Codes,
  chain: Chain,
  builder: PartBuilder,
  directory?: string,
): BuiltInterleaver {
  const { k, symbolBits } = outer.code;
  if (inner.code.k !== k) {
    throw new InputError(
      `In a parallel join both codes encode the same message, but ${outer.text} takes ${k} bits and ${inner.text} takes ${inner.code.k}.`,
    );
  }
  // Only one word can pass, whatever depth an interleaver usually has.
  const ofOneWord = chain.map((part) =>
    "depth" in fieldsOf(part.plugin) && part.given.depth === undefined
      ? { ...part, options: checkOptions(part.plugin, { ...part.given, depth: 1 }) }
      : part,
  );
  const built = buildChain(ofOneWord, { outer: { n: k, k, symbolBits }, inner: { n: k, k } }, builder, directory);
  const { outerWords, slots } = built.layout;
  if (slots.length === k) return built;
  throw new InputError(
    `In a parallel join the interleaver permutes one message, but ${built.text} takes ${outerWords} in ${slots.length / k} blocks.`,
  );
}

function checkLength(n: number, { join }: Settings): void {
  if (n > MAX_CODE_LENGTH)
    throw new InputError(`A frame of this ${join} join has ${n} bits, past the limit of ${MAX_CODE_LENGTH}.`);
}

export function joinCodes(
  codes: Codes,
  chain: Chain,
  settings: Settings,
  builder: PartBuilder,
  directory?: string,
): BuiltCode {
  const [{ outer, inner }, isProduct] = [codes, settings.join === "product"];
  if (isProduct && !chain.every(isNone))
    throw new InputError(
      "A product join takes no interleaver, since its columns are one. --channel-interleaver reorders what is sent.",
    );
  if (isProduct) checkLength(outer.code.n * inner.code.n, settings);
  const positions = { outer: positionsOf(outer, settings), inner: positionsOf(inner, settings) };
  const interleaver = isProduct ? undefined : permutationOf(codes, chain, builder, directory);
  const join: Join = { settings, positions, ...(interleaver && { permutation: interleaver.layout.slots }) };
  const { n, k } = wiringOf({ outer: outer.code, inner: inner.code }, join);
  checkLength(n, settings);
  const bind = (arena: Arena): BatchCodec => {
    const codecOf = ({ plugin, code }: BuiltCode): Codec => bindCode(plugin, code, arena);
    return joinCodecs(arena, { outer: codecOf(outer), inner: codecOf(inner) }, join);
  };
  return {
    ...outer,
    text: `the ${settings.join} join of ${outer.text} and ${inner.text}`,
    code: codeFromBatch({ n, k, verifies: outer.code.verifies || inner.code.verifies }, bind),
    part: { ...outer.part, join: { ...join, inner: inner.part } },
    tracks: outer.tracks || inner.tracks,
    join: { outer, inner, interleaver, settings },
  };
}
