import type { Random } from "@polarweave/core";
import { PADDING, shuffle } from "@polarweave/core/internal";
import { outerOf } from "../../link/stages.js";
import type { DesignTask } from "../designer.js";
import { layoutOf, type PlainLayout, sizesOf, type Written, withTable } from "../specs.js";
import type { Space } from "./space.js";

const DEPTHS = 4;

function shuffled(count: number, random: Random): Int32Array {
  const order = new Int32Array(count).map((_, i) => i);
  shuffle(order, random);
  return order;
}

/** Reverses a random part of an order, or swaps two of its entries. */
function nearIdentity(count: number, random: Random): number[] {
  const [order, [a, b]] = [[...Array(count).keys()], [random.below(count), random.below(count)].sort((x, y) => x - y)];
  const isSwap = random.below(2) === 0;
  return order.map((i) => (i === a || i === b || (!isSwap && i > a && i < b) ? a + b - i : i));
}

/** The layouts of a serial join. No single swap moves an error rate measurably, so a change is made in every word or block. */
export class Layouts implements Space<PlainLayout> {
  readonly given: PlainLayout;
  /** The bits of a symbol of the outer code, which stay together, and the sizes of a word and of a block in bits. */
  readonly #unit: number;
  readonly #word: number;
  readonly #block: number;

  constructor(private readonly task: DesignTask) {
    const { outerWords, slots, cyclic } = layoutOf(task.curve);
    this.given = { outerWords, slots: [...slots], cyclic };
    this.#unit = outerOf(task.curve.example.link).code.symbolBits ?? 1;
    ({ word: this.#word, block: this.#block } = sizesOf(task.curve));
  }

  write(layout: PlainLayout): Written {
    return withTable(this.task, layout);
  }

  /** Each word gets an even share of each block, at the greatest depths that the latency allows. */
  constructions(random: Random): PlainLayout[] {
    const deepest = Math.floor((this.task.curve.heading.latency * this.#block) / this.#word);
    const depths = Array.from({ length: Math.min(DEPTHS, deepest) }, (_, i) => deepest - i);
    return [this.given, ...depths.map((depth) => this.#dealt(depth))].flatMap((layout) => {
      const mixed = this.#inWords(layout, () => shuffled(this.#word / this.#unit, random));
      return [layout, mixed, ...[layout, mixed].map((one) => this.#inBlocks(one, (units) => shuffled(units, random)))];
    });
  }

  changed(layout: PlainLayout, random: Random): PlainLayout {
    const isInWords = random.below(2) === 0;
    const order = nearIdentity(Math.floor((isInWords ? this.#word : this.#block) / this.#unit) || 1, random);
    return isInWords ? this.#inWords(layout, () => order) : this.#inBlocks(layout, () => order);
  }

  #dealt(depth: number): PlainLayout {
    const [unit, word, block] = [this.#unit, this.#word, this.#block];
    const slots = Array.from({ length: Math.ceil((depth * word) / block) * block }, (_, slot) => {
      const turn = Math.floor(slot / unit);
      return slot < depth * word ? (turn % depth) * word + Math.floor(turn / depth) * unit + (slot % unit) : PADDING;
    });
    return { outerWords: depth, slots };
  }

  /** Reorders the symbols of each word. */
  #inWords(layout: PlainLayout, orderOf: () => ArrayLike<number>): PlainLayout {
    const orders = Array.from({ length: layout.outerWords }, orderOf);
    return {
      ...layout,
      slots: layout.slots.map((bit) => (bit === PADDING ? bit : this.#moved(bit, this.#word, orders))),
    };
  }

  /** Reorders the symbols of each block, if it holds whole ones. */
  #inBlocks(layout: PlainLayout, orderOf: (units: number) => ArrayLike<number>): PlainLayout {
    if (this.#block % this.#unit !== 0) return layout;
    const orders = Array.from({ length: layout.slots.length / this.#block }, () => orderOf(this.#block / this.#unit));
    return { ...layout, slots: layout.slots.map((_, slot) => layout.slots[this.#moved(slot, this.#block, orders)]) };
  }

  #moved(bit: number, length: number, orders: ArrayLike<number>[]): number {
    const [position, unit] = [bit % length, this.#unit];
    return bit - position + orders[Math.floor(bit / length)][Math.floor(position / unit)] * unit + (position % unit);
  }
}
