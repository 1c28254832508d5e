// Drives the kernel of gains that drift. assembly/doppler.ts describes its memory.
import { type Arena, LANES, type Pointer, ROW_BYTES, WORD_BYTES } from "@polarweave/core/internal";
import { type ClarkeModel, clarkeModel } from "./clarke.js";
import type { Kernel } from "./generated/kernel.js";
import { sharedIn } from "./kernel.js";

const QUAD = 4;
const NODE_FLOATS = 2 * QUAD;
/** A gain is interpolated from this many nodes. */
const SPAN = 6;

/** What four periods carry from block to block: their latest nodes, and the symbols since the third of the last six. */
export interface Drift {
  nodes?: Float32Array;
  age: number;
}

/** Draws gains with Clarke's spectrum, for up to `symbols` symbols at a time. */
export class DriftingGains {
  /** The rows of normal numbers that `fromNumbers` needs. */
  readonly rows: number;
  readonly #model: ClarkeModel;
  readonly #predictors: Pointer;
  readonly #spare: Pointer;
  readonly #nodes: Pointer;

  constructor(
    private readonly arena: Arena,
    private readonly kernel: Kernel,
    private readonly fading: { doppler: number; rice: number },
    private readonly symbols: number,
  ) {
    this.#model = clarkeModel(fading.doppler);
    const { spacing, order, predictors } = this.#model;
    this.rows = 2 * (SPAN + Math.floor(symbols / spacing));
    const nodes = order + Math.ceil(symbols / spacing) + SPAN;
    this.#predictors = sharedIn(arena, `predictors ${fading.doppler}`, () =>
      arena.store(new Int32Array(predictors.buffer)),
    );
    this.#spare = sharedIn(arena, `nodes ${nodes}`, () =>
      arena.allocate(2 * ROW_BYTES + nodes * NODE_FLOATS * WORD_BYTES),
    );
    this.#nodes = this.#spare + 2 * ROW_BYTES;
  }

  /** The gains of all its symbols in every lane, as a function of a tile of numbers. */
  fromNumbers(numbers: Pointer, out: Pointer): void {
    const [{ spacing, order }, { floats }, { rows }] = [this.#model, this.arena, this];
    for (let lane = 0; lane < LANES; lane += QUAD) {
      for (let i = 0; i < rows * QUAD; i++)
        floats[this.#nodes / WORD_BYTES + i] =
          floats[numbers / WORD_BYTES + Math.floor(i / QUAD) * LANES + lane + (i % QUAD)];
      this.kernel.extendNodes(0, this.#nodes, 0, rows / 2, this.#predictors, order);
      this.kernel.interpolateGains(
        this.#nodes,
        spacing,
        0,
        this.symbols,
        this.fading.rice,
        out + lane * WORD_BYTES,
        QUAD,
        this.#spare,
      );
    }
  }

  /** Continues a drift by `symbols`, with the generator at `state`. Writes four `lanes` or one of each row from `out`. */
  draw(state: Pointer, drift: Drift, symbols: number, out: Pointer, lanes: number): void {
    const [{ spacing, order }, { floats }, start] = [this.#model, this.arena, this.#nodes / WORD_BYTES];
    const known = (drift.nodes?.length ?? 0) / NODE_FLOATS;
    const first = Math.max(0, known - SPAN);
    const end = first + SPAN + Math.floor((drift.age + symbols) / spacing);
    if (drift.nodes) floats.set(drift.nodes, start);
    this.kernel.extendNodes(state, this.#nodes, known, end, this.#predictors, order);
    const from = this.#nodes + first * NODE_FLOATS * WORD_BYTES;
    this.kernel.interpolateGains(from, spacing, drift.age, symbols, this.fading.rice, out, lanes, this.#spare);
    const latest = floats.subarray(start + Math.max(0, end - order) * NODE_FLOATS, start + end * NODE_FLOATS);
    if (drift.nodes?.length === latest.length) drift.nodes.set(latest);
    else drift.nodes = latest.slice();
    drift.age = (drift.age + symbols) % spacing;
  }
}
