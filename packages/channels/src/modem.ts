import { createRandom, type Random } from "@polarweave/core";
import {
  type Arena,
  GENERATOR_BYTES,
  LANES,
  type Pointer,
  seedGenerator,
  shuffle,
  WORD_BYTES,
} from "@polarweave/core/internal";
import { type Drift, DriftingGains } from "./doppler.js";
import type { Kernel } from "./generated/kernel.js";
import { loadKernel, sharedIn } from "./kernel.js";
import { amplitudeAt, bitsPerSymbol, CONSTELLATIONS, type ModulationSettings } from "./modulations.js";

/** A modulated channel at one Es/N0. Without fading, its coherence is 0. */
export interface Signal extends ModulationSettings {
  esn0: number;
  coherence: number;
  rice: number;
  doppler?: number;
}

/** Whether the gain of a symbol depends on those before it. */
export const hasMemory = ({ coherence, doppler }: Signal): boolean => coherence > 1 || doppler !== undefined;

/** The coherence that tells the kernel that it is given a gain for each symbol. */
const GIVEN_GAINS = -1;
export const VECTOR_LANES = 4;

/** The gain that a period is in, and for how many symbols it has lasted. At 0 a new one is due. With `doppler` it is a drift. */
export interface Fade extends Drift {
  gain: number;
}

/** What a lane of a tile continues, and by how many symbols. */
export interface Lane {
  fade: Fade;
  symbols: number;
  /** The next three lanes are other periods in step with this one, so its drift can hold theirs. */
  leadsVector?: boolean;
}

/** The position of each bit of each symbol in a frame, or -1 for a random bit that fills the last. */
export function orderOf(length: number, settings: Pick<Signal, "modulation" | "shuffle">): Int32Array {
  const bits = bitsPerSymbol(settings);
  const order = new Int32Array(Math.ceil(length / bits) * bits).map((_, i) => (i < length ? i : -1));
  if (settings.shuffle) shuffle(order.subarray(0, length), createRandom("shuffle", length));
  return order;
}

/** Maps, fades, adds noise to and demaps one tile at a time, of frames of `length` bits. */
export class Modem {
  readonly symbols: number;
  readonly #kernel: Kernel;
  readonly #state: Pointer;
  readonly #order: Pointer;
  readonly #ages: Pointer;
  readonly #fades: Pointer;
  readonly #fadeRows: number;
  readonly #drifting: DriftingGains | undefined;

  constructor(
    private readonly arena: Arena,
    private readonly signal: Signal,
    length: number,
  ) {
    const { modulation, shuffle: isShuffled, coherence, doppler, rice } = signal;
    this.symbols = Math.ceil(length / bitsPerSymbol(signal));
    this.#kernel = configured(arena, signal);
    this.#state = arena.allocate(GENERATOR_BYTES);
    this.#ages = arena.allocate(LANES * WORD_BYTES);
    this.#fadeRows = coherence > 1 ? Math.ceil(this.symbols / coherence) + 1 : 0;
    if (doppler !== undefined) {
      this.#drifting = new DriftingGains(arena, this.#kernel, { doppler, rice }, this.symbols);
      this.#fadeRows = this.symbols;
    }
    this.#order = sharedIn(arena, `order ${[length, modulation, isShuffled]}`, () =>
      arena.store(orderOf(length, signal)),
    );
    this.#fades = sharedIn(arena, `fades ${this.#fadeRows}`, () => arena.allocateLlrs(this.#fadeRows, LANES));
  }

  reseed(random: Random): void {
    seedGenerator(this.arena, this.#state, random);
  }

  /** Lanes that share a fade follow one another in time. `laneAt` is asked only if gains outlast a symbol. */
  send(bits: Pointer, llrs: Pointer, laneAt: (lane: number) => Lane): void {
    if (this.#drifting) this.#drift(this.#drifting, laneAt);
    else if (this.#fadeRows > 0) this.#passFadesOn(laneAt);
    this.#kernel.transmitSymbols(this.#state, bits, llrs, this.#order, this.symbols, this.#fades, this.#ages);
  }

  #drift(gains: DriftingGains, laneAt: (lane: number) => Lane): void {
    for (let lane = 0; lane < LANES; ) {
      const { fade, symbols, leadsVector } = laneAt(lane);
      const lanes = leadsVector ? VECTOR_LANES : 1;
      if (symbols > 0) gains.draw(this.#state, fade, symbols, this.#fades + lane * WORD_BYTES, lanes);
      lane += lanes;
    }
  }

  #passFadesOn(laneAt: (lane: number) => Lane): void {
    const [{ floats, words }, { coherence }] = [this.arena, this.signal];
    this.#kernel.drawFades(this.#state, this.#fades, this.#fadeRows);
    for (let lane = 0; lane < LANES; lane++) {
      const { fade, symbols } = laneAt(lane);
      const [first, end] = [this.#fades / WORD_BYTES + lane, fade.age + symbols];
      words[this.#ages / WORD_BYTES + lane] = fade.age;
      if (fade.age > 0) floats[first] = fade.gain;
      fade.gain = floats[first + Math.floor(end / coherence) * LANES];
      fade.age = end % coherence;
    }
  }
}

export function configured(arena: Arena, { modulation, demapper, esn0, coherence, rice, doppler }: Signal): Kernel {
  const [kernel, constellation] = [loadKernel(arena), CONSTELLATIONS[modulation]];
  const { parts, width, isAxis, points } = constellation;
  const isExact = demapper === "exact";
  const canFold = isAxis && (width === 1 || !isExact);
  const table = canFold ? 0 : arena.store(new Int32Array(new Float32Array(points.flat()).buffer));
  const layOut = (start: Pointer): Pointer =>
    kernel.layOutModem(parts, width, isAxis ? parts : 2, table, isExact, start);
  layOut(arena.allocate(layOut(0)));
  kernel.configureSignal(amplitudeAt(constellation, esn0), doppler === undefined ? coherence : GIVEN_GAINS, rice);
  return kernel;
}
