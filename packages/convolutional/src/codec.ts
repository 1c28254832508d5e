import {
  type Arena,
  type BatchCodec,
  type BatchSoftDecoder,
  bitsAt,
  kernelLoader,
  LANES,
  llrsAt,
  type Pointer,
  type SoftUse,
  tilesOf,
} from "@polarweave/core/internal";
import { bindConstituent } from "./constituent.js";
import { type Kernel, wasm } from "./generated/kernel.js";
import type { Settings } from "./options.js";
import { labelOf, type Trellis } from "./trellis.js";

const loadKernel = kernelLoader<Kernel>(wasm);

const ENDINGS = ["zero", "tail-biting", "none"];
const [QUAD, OCTET] = [4, 8];
const VECTOR_BYTES = 16;
/** The fast path takes four butterflies at a time. */
const FEWEST_FAST_STATES = 8;

/** A trellis, cut to the length of a frame. */
export interface Frame {
  n: number;
  steps: number;
  /** For each output of each step, its position among those sent, or -1. */
  positions: Int32Array;
  circulation: number[];
}

const allowsInt16 = ({ decoder, ending, arithmetic }: Settings): boolean =>
  decoder === "viterbi" && ending !== "tail-biting" && arithmetic === "auto";

function configure(arena: Arena, trellis: Trellis, { steps, positions }: Frame, settings: Settings): Kernel {
  const { k, ending, decoder, rule } = settings;
  const kernel = loadKernel(arena);
  const { polynomials, inverted } = trellis;
  const [states, outputs] = [2 ** trellis.delays, polynomials.length];
  // The kernel knows a label by the offset of its cost.
  const labels = Array.from(
    { length: 2 * states },
    (_, branch) => (labelOf(trellis, branch) ^ inverted) * VECTOR_BYTES,
  );
  kernel.configureTrellis(k, steps, states, outputs, ENDINGS.indexOf(ending));
  const costs = arena.allocate(2 ** (outputs + 1) * VECTOR_BYTES);
  kernel.configureTables(arena.store(labels), arena.store(positions), costs);
  const isSymmetric =
    states >= FEWEST_FAST_STATES && polynomials.every((polynomial) => polynomial & 1 && polynomial & states);
  const ofOutputs = labels.slice(0, states).map((label) => costs + (label % (2 ** outputs * VECTOR_BYTES)));
  const butterflies = isSymmetric ? arena.store(ofOutputs) : 0;
  // The two Viterbi decoders never run at once, so they share their memory.
  const layOut = (start: Pointer): Pointer =>
    Math.max(
      decoder === "bcjr" ? kernel.layOutBcjr(rule === "exact", start) : kernel.layOutViterbi(butterflies, start),
      allowsInt16(settings) ? kernel.layOutInt16Viterbi(butterflies, start) : 0,
    );
  layOut(arena.allocate(layOut(0)));
  return kernel;
}

/** The batch path of a convolutional code. */
export function bindConvolutional(arena: Arena, trellis: Trellis, frame: Frame, settings: Settings): BatchCodec {
  const [{ n }, { k }] = [frame, settings];
  const kernel = configure(arena, trellis, frame, settings);
  const [polynomials, circulation] = [trellis.polynomials, frame.circulation].map((table) => arena.store(table));
  const history = arena.allocateBits(k + 2 * trellis.delays, LANES);
  const decodeQuad = settings.decoder === "bcjr" ? kernel.bcjr : kernel.viterbi;
  return {
    refillsLanes: false,
    encode(messages, codewords, frames) {
      for (let first = 0; first < frames; first += LANES) {
        kernel.encode(
          bitsAt(messages, k, first),
          bitsAt(codewords, n, first),
          polynomials,
          trellis.feedback,
          trellis.inverted,
          circulation,
          history,
        );
      }
    },
    decode(llrs, out, frames, known) {
      for (let first = 0; first < frames; first += LANES) {
        const [tile, message, count] = [
          llrsAt(llrs, n, first),
          bitsAt(out.bits, k, first),
          Math.min(LANES, frames - first),
        ];
        const [mask, bits] = known ? [bitsAt(known.mask, k, first), bitsAt(known.bits, k, first)] : [0, 0];
        if (allowsInt16(settings) && kernel.suitsInt16(tile, n, count)) {
          for (let lane = 0; lane < count; lane += OCTET) kernel.int16Viterbi(tile, lane, mask, bits, message);
          continue;
        }
        for (let lane = 0; lane < count; lane += QUAD) {
          kernel.selectQuad(tile, lane, mask, bits);
          decodeQuad(message, out.llrs ? llrsAt(out.llrs, k, first) : 0);
        }
      }
    },
  };
}

/** A step is BCJR, which has nothing to keep. */
export function bindSoftConvolutional(
  arena: Arena,
  trellis: Trellis,
  frame: Frame,
  given: Settings,
  { rule, only }: SoftUse,
): BatchSoftDecoder {
  const settings: Settings = { ...given, decoder: "bcjr", rule: rule === "maxlog" ? "minsum" : "exact" };
  const { polynomials, feedback, inverted } = trellis;
  const [{ n, positions }, { k }] = [frame, settings];
  const kernel = configure(arena, trellis, frame, settings);
  const fastStep = only === "message" ? bindConstituent(arena, kernel, trellis, settings) : undefined;
  const table = arena.allocate(2 ** (polynomials.length + 1) * VECTOR_BYTES);
  const plain = polynomials.findIndex((polynomial, j) => polynomial === feedback && !((inverted >> j) & 1));
  return {
    stateBytes: 0,
    isStateless: true,
    lanes: fastStep && rule === "maxlog" ? OCTET : QUAD,
    messagePositions:
      plain < 0 ? undefined : Array.from({ length: k }, (_, step) => positions[step * polynomials.length + plain]),
    step(frames) {
      for (const tile of tilesOf(frames, { n, k }, 0)) {
        kernel.aimExtrinsic(table, tile.codewordOut, tile.messageOut);
        for (let lane = 0, done = 0; lane < tile.count; lane += done || QUAD) {
          done = fastStep?.(tile, lane) ?? 0;
          if (done > 0) continue;
          kernel.selectQuad(tile.codeword, lane, 0, 0);
          kernel.selectPriors(tile.message);
          kernel.softStep();
        }
      }
    },
  };
}
