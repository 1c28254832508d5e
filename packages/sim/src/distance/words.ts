// Light codewords, as searches collect them and as tasks hand them back.
import type { Sums } from "../schedule/sums.js";

/** A codeword, known by the ascending positions of the ones in its message. */
export interface Word {
  weight: number;
  message: number[];
}

export function popcount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The positions of the ones of packed bits. */
export function onesOf(packed: Int32Array): number[] {
  const ones: number[] = [];
  for (let i = 0; i < packed.length; i++)
    for (let rest = packed[i]; rest !== 0; rest &= rest - 1) ones.push(32 * i + 31 - Math.clz32(rest & -rest));
  return ones;
}

/** Keeps the `most` lightest words that it is given, and of equal ones the first. */
export class Lightest {
  #words: Word[] = [];

  /** `limit` is the greatest weight that is still of use. It falls as words come. */
  constructor(
    public limit: number,
    private readonly most: number,
  ) {}

  add(weight: number, message: number[]): void {
    if (weight > this.limit) return;
    this.#words.push({ weight, message });
    if (this.#words.length < 2 * this.most) return;
    this.#words = this.words;
    this.limit = this.#words[this.most - 1].weight - 1;
  }

  get words(): Word[] {
    return this.#words.toSorted((a, b) => a.weight - b.weight).slice(0, this.most);
  }
}

/** As one list of numbers: the weight, the length of the message's list, and that list, for each in turn. */
export const packWords = (words: readonly Word[]): number[] =>
  words.flatMap(({ weight, message }) => [weight, message.length, ...message]);

export function unpackWords(sums: Sums): Word[] {
  const [list, words] = [sums.words as number[], [] as Word[]];
  for (let at = 0; at < list.length; at += 2 + list[at + 1])
    words.push({ weight: list[at], message: list.slice(at + 2, at + 2 + list[at + 1]) });
  return words;
}

/** By weight: how many codewords there are, the ones of their messages, and the words of the outer code that those touch. */
export class Tally {
  readonly counts: number[] = [];
  readonly ones: number[] = [];
  readonly frames: number[] = [];

  add(weight: number, count: number, ones: number, frames = count): void {
    while (this.counts.length <= weight) for (const list of [this.counts, this.ones, this.frames]) list.push(0);
    this.counts[weight] += count;
    this.ones[weight] += ones;
    this.frames[weight] += frames;
  }

  /** `k` is the length of the message of one word of the outer code. */
  addWord({ weight, message }: Word, k: number): void {
    this.add(weight, 1, message.length, new Set(message.map((bit) => Math.floor(bit / k))).size);
  }

  /** Takes what `sums` gave in a task. */
  addSums(sums: Sums): void {
    const { counts, ones, frames } = sums as Record<string, number[]>;
    for (const [weight, count] of counts.entries()) this.add(weight, count, ones[weight], frames[weight]);
  }

  get sums(): Sums {
    return { counts: this.counts, ones: this.ones, frames: this.frames };
  }

  /** Infinity if there is no word. */
  get least(): number {
    const weight = this.counts.findIndex((count) => count > 0);
    return weight < 0 ? Infinity : weight;
  }
}
