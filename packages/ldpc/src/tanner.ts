// Tanner, Sridhara, Sridharan, Fuja and Costello, "LDPC Block and Convolutional Codes Based on Circulant Matrices".
import { defineCode } from "@polarweave/core";
import { liftShifts } from "./formats/quasi-cyclic.js";
import { assemble, createLdpc, type LdpcCode, type Prepared, prepareMatrix, warnOfIdleOptions } from "./ldpc.js";
import type { ParityCheckMatrix } from "./matrix.js";
import {
  codeSchema,
  type DecoderOptions,
  type DecoderSettings,
  type TrimOptions,
  type TrimSettings,
} from "./options.js";

const CIRCULANT = 31;

/** 3 x 5 circulants, shifted by 5^i 2^j. Two of the 93 checks are dependent. */
function tannerMatrix(): ParityCheckMatrix {
  return liftShifts(
    [0, 1, 2].map((i) => [0, 1, 2, 3, 4].map((j) => (5 ** i * 2 ** j) % CIRCULANT)),
    CIRCULANT,
  );
}

/** Builds the (155,64,20) Tanner code. */
export function createTanner(options: DecoderOptions & TrimOptions = {}): LdpcCode {
  return createLdpc(tannerMatrix(), options);
}

export const tanner = defineCode<DecoderSettings & TrimSettings, Prepared>({
  name: "tanner",
  summary: "The (155,64,20) Tanner LDPC code",
  revision: 1,
  options: codeSchema,
  prepare(settings, context): Prepared {
    warnOfIdleOptions(settings, context);
    return prepareMatrix(tannerMatrix(), settings);
  },
  create: assemble,
});
