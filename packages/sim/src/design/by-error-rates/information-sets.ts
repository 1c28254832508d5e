import { createRandom, InputError, type Random } from "@polarweave/core";
import { fieldsOf } from "@polarweave/core/internal";
import { popcount } from "../../distance/words.js";
import { stagesOf } from "../../link/stages.js";
import type { BuiltCode } from "../../plan/part-builder.js";
import { encoded } from "../../plan/systematic.js";
import type { DesignTask } from "../designer.js";
import { type CodeRole, type Written, withInformationSet } from "../specs.js";
import type { Space } from "./space.js";

/** The bases of He and others' polarisation weights. The lowest gives a Reed-Muller code, and 2^(1/4) suits SC. */
const BASES = [1.01, 1.07, 1.11, 1.14, 1.17, 1.19, 1.22, 1.26, 1.32];

const setOf = ({ code }: BuiltCode): number[] | undefined => Reflect.get(code, "informationSet");
const ascending = (indices: number[]): number[] => indices.toSorted((a, b) => a - b);

function weightOf(index: number, base: number): number {
  return index === 0 ? 0 : (index & 1) + base * weightOf(index >> 1, base);
}

/** The information sets of the polar code in a link. Of two such codes it is the inner one. */
export class InformationSets implements Space<number[]> {
  readonly given: number[];
  readonly role: CodeRole;
  /** The indices that can be in a set. */
  readonly indices: number[];
  readonly #length: object;

  constructor(private readonly task: DesignTask) {
    const codes = stagesOf(task.curve.example.link, "code").flatMap((code): BuiltCode[] =>
      code.join ? [code.join.outer, code.join.inner] : [code],
    );
    const built = codes.findLast((code) => setOf(code) && "informationSet" in fieldsOf(code.plugin));
    if (!built) throw new InputError("This link has no polar code, so it has no information set to design.");
    if (built.tracks)
      throw new InputError("A code that tracks the channel has no one set to start from. Give design a number.");
    this.role = codes.length === 1 ? "code" : built === codes[1] ? "inner" : "outer";
    this.given = [...(setOf(built) as number[])];
    // Shortening takes the last indices away.
    const { motherLength = built.code.n, match } = built.code.describe?.() ?? {};
    this.indices = [...Array(match === "shorten" ? built.code.n : Number(motherLength)).keys()];
    if (this.given.length === this.indices.length)
      throw new InputError("This polar code has no frozen bits, so it has only one information set.");
    this.#length = match ? { n: motherLength, match } : {};
    const rebuilt = task.builder.code(this.write(this.given).link[this.role] as string, task.spec.directory);
    const message = createRandom("rebuilt").bits(built.code.k);
    if (encoded(rebuilt, message).join() !== encoded(built, message).join())
      throw new InputError(
        `${built.text} is sent through 5G's sub-block interleaver, which a set of its own would not be. Start from construction=ga.`,
      );
  }

  write(set: number[]): Written {
    return withInformationSet(this.task, this.role, set, this.#length);
  }

  /** The best by each kind of weight, with and without the lightest rows that it would have. */
  constructions(): number[][] {
    const { length } = this.given;
    return BASES.flatMap((base) => {
      const ranked = this.#ranked(base);
      const lightest = Math.min(...new Set(ranked.slice(0, length).map(popcount)));
      const heavier = ranked.filter((index) => popcount(index) > lightest);
      return [ranked, heavier].filter((list) => list.length >= length).map((list) => ascending(list.slice(0, length)));
    });
  }

  /** Swaps some of its worst indices for some of the best that it lacks, by one kind of weight or another. */
  changed(set: number[], random: Random): number[] {
    const [ranked, members] = [this.#ranked(BASES[random.below(BASES.length)]), new Set(set)];
    const [worst, best] = [
      ranked.filter((index) => members.has(index)).reverse(),
      ranked.filter((index) => !members.has(index)),
    ];
    const reach = Math.log2(this.indices.length);
    const take = (list: number[]): number =>
      list.splice(Math.min(list.length - 1, Math.floor(reach * random.float() ** 2)), 1)[0];
    for (let swaps = Math.min(1 + random.below(2), worst.length, best.length); swaps > 0; swaps--) {
      members.delete(take(worst));
      members.add(take(best));
    }
    return ascending([...members]);
  }

  #ranked(base: number): number[] {
    const weights = this.indices.map((index) => weightOf(index, base));
    return this.indices.toSorted((a, b) => weights[b] - weights[a]);
  }
}
