// What each block of a layout holds of each word, and how many of the word's symbols the sampled blocks get wrong there.
import type { FailedBlocks, ReplayPlan } from "./replay-plan.js";

/** A way of holding part of a word, which many blocks may have in common. */
export interface PartShape {
  id: number;
  /** That of the blocks. */
  blockClass: number;
  /** Each of its positions in the block, followed by which of its symbols that carries. */
  pairs: number[];
  symbols: number;
  /** For each number of wrong symbols from 1, how many blocks of the sample have it, and the first of those. */
  counts: number[];
  examples: number[][];
}

/** The part of a word that one block carries. */
export interface WordPart {
  shape: PartShape;
  /** The block's first slot. */
  start: number;
}

/** Examples are kept up to about this many in all, and each list of them has a share of that. */
const EXAMPLES = 2 ** 21;
const FEWEST_EXAMPLES = 256;

/** The parts of each of the `wanted` words, and the shapes among them. */
export function partsOfWords(
  { layout: { slots }, blockBits, classes }: ReplayPlan,
  { n, symbolBits = 1 }: { n: number; symbolBits?: number },
  wanted: Iterable<number>,
): { words: Map<number, WordPart[]>; shapes: PartShape[] } {
  const words = new Map(Array.from(wanted, (word): [number, WordPart[]] => [word, []]));
  const shapes = new Map<string, PartShape>();
  for (let start = 0; start < slots.length; start += blockBits) {
    const held = new Map<number, { ranks: Map<number, number>; pairs: number[] }>();
    for (let position = 0; position < blockBits; position++) {
      const bit = slots[start + position];
      if (!words.has(Math.floor(bit / n))) continue;
      const [word, symbol] = [Math.floor(bit / n), Math.floor(bit / symbolBits)];
      const part = held.get(word) ?? { ranks: new Map<number, number>(), pairs: [] as number[] };
      held.set(word, part);
      if (!part.ranks.has(symbol)) part.ranks.set(symbol, part.ranks.size);
      part.pairs.push(position, part.ranks.get(symbol) ?? 0);
    }
    for (const [word, { ranks, pairs }] of held) {
      const blockClass = classes?.[start / blockBits] ?? 0;
      const key = `${blockClass} ${pairs}`;
      const counts = Array<number>(ranks.size + 1).fill(0);
      const shape = shapes.get(key) ?? {
        id: shapes.size,
        blockClass,
        pairs,
        symbols: ranks.size,
        counts,
        examples: [],
      };
      shapes.set(key, shape);
      words.get(word)?.push({ shape, start });
    }
  }
  return { words, shapes: [...shapes.values()] };
}

/** Fills in the counts and the examples of each shape. */
export function survey(
  shapes: readonly PartShape[],
  blockBits: number,
  { classes, starts, positions }: FailedBlocks,
): void {
  // The symbols of all shapes are numbered through, and each position of a block lists those that it belongs to.
  const symbolsAt: number[][][] = [];
  const owners: number[] = [];
  for (const { id, blockClass, pairs, symbols } of shapes) {
    symbolsAt[blockClass] ??= Array.from({ length: blockBits }, () => []);
    for (let i = 0; i < pairs.length; i += 2) symbolsAt[blockClass][pairs[i]].push(owners.length + pairs[i + 1]);
    for (let i = 0; i < symbols; i++) owners.push(id);
  }
  const [lastHit, wrongs] = [new Int32Array(owners.length).fill(-1), new Int32Array(shapes.length)];
  const kept = Math.max(FEWEST_EXAMPLES, EXAMPLES / shapes.length);
  for (let block = 0; block + 1 < starts.length; block++) {
    const hit: number[] = [];
    for (let i = starts[block]; i < starts[block + 1]; i++) {
      for (const symbol of symbolsAt[classes[block]]?.[positions[i]] ?? []) {
        if (lastHit[symbol] !== block && wrongs[owners[symbol]]++ === 0) hit.push(owners[symbol]);
        lastHit[symbol] = block;
      }
    }
    for (const id of hit) {
      const [{ counts, examples }, wrong] = [shapes[id], wrongs[id]];
      examples[wrong] ??= [];
      if (counts[wrong]++ < kept) examples[wrong].push(block);
      wrongs[id] = 0;
    }
  }
}
