// Where the symbols of each word lie in a period. None of this depends on how good the channel is.

/** A period, cut into units of equal size. */
export interface Period {
  /** `word * n + bit`, or a negative number where no word's bit is sent. */
  slots: Int32Array;
  unitSlots: number;
  /** The kind of each unit. Without them all are of kind 0. */
  kinds?: Int32Array;
  /** The units fail independently, so the distances between them do not matter. */
  isMemoryless: boolean;
}

/** The bits of one symbol of a word that lie in one unit. */
interface SymbolPart {
  /** The flags that remember, before and after the unit, whether the symbol is already wrong. 0 is none. */
  before: number;
  after: number;
  slots: number[];
  /** For each slot, 1 if it is a message bit. */
  isMessage: number[];
}

/** What a word has in a unit. Equal ones are one object. */
export interface Footprint {
  number: number;
  kind: number;
  /** The flags that are in use as the unit starts, and as it ends. */
  open: [number, number];
  parts: SymbolPart[];
}

export interface Visit {
  unit: number;
  footprint: Footprint;
}

/** The words that meet the channel alike, with the visits of the first of them. */
export interface WordClass {
  word: number;
  size: number;
  visits: Visit[];
  /** Every symbol is followed to its end. Otherwise some are cut in two, and can count as wrong twice. */
  isWhole: boolean;
}

/** Each flag doubles the states of the walk. */
const MOST_FLAGS = 3;
/** Where flags are short, only parts within this many visits of each other are joined, and by one flag. */
const NEAR = 2;

type Draft = { unit: number; parts: Map<number, SymbolPart>; open: [number, number] };

/** Joins the parts of each symbol by flags, as far as `flags` and `reach` allow. Returns whether all were joined. */
function joinParts(drafts: readonly Draft[], flags: number, reach: number): boolean {
  const [latest, freeFrom] = [new Map<number, number>(), Array<number>(flags).fill(0)];
  const links: [from: number, to: number, symbol: number][] = [];
  for (const [at, draft] of drafts.entries()) {
    draft.open = [0, 0];
    for (const [symbol, part] of draft.parts) {
      part.before = part.after = 0;
      if (latest.has(symbol)) links.push([latest.get(symbol) as number, at, symbol]);
      latest.set(symbol, at);
    }
  }
  let isWhole = true;
  for (const [from, to, symbol] of links.sort((a, b) => a[0] - b[0])) {
    const free = to - from <= reach ? freeFrom.findIndex((at) => at <= from) : -1;
    isWhole &&= free >= 0;
    if (free < 0) continue;
    freeFrom[free] = to;
    (drafts[from].parts.get(symbol) as SymbolPart).after = 1 << free;
    (drafts[to].parts.get(symbol) as SymbolPart).before = 1 << free;
    for (let at = from; at < to; at++) {
      drafts[at].open[1] |= 1 << free;
      drafts[at + 1].open[0] |= 1 << free;
    }
  }
  return isWhole;
}

/** The slots of each word, ascending. */
function slotsByWord(slots: Int32Array, n: number): Int32Array[] {
  const all = new Int32Array(slots.reduce((count, bit) => count + Number(bit >= 0), 0));
  const filled = new Int32Array(all.length / n);
  for (let slot = 0; slot < slots.length; slot++) {
    const word = Math.floor(slots[slot] / n);
    if (word >= 0) all[word * n + filled[word]++] = slot;
  }
  return Array.from(filled, (_, word) => all.subarray(word * n, (word + 1) * n));
}

/** `isMessage` has a 1 for each bit of a word that is a message bit. */
export function wordClassesOf(period: Period, isMessage: Uint8Array, symbolBits: number): WordClass[] {
  const [{ slots, unitSlots, kinds, isMemoryless }, n] = [period, isMessage.length];
  const [footprints, classes] = [new Map<string, Footprint>(), new Map<string, WordClass>()];
  const visitOf = ({ unit, parts, open }: Draft): Visit => {
    const kind = kinds?.[unit] ?? 0;
    let key = `${kind} ${open}`;
    for (const part of parts.values()) key += `|${part.before} ${part.after} ${part.slots} ${part.isMessage}`;
    const footprint = footprints.get(key) ?? { number: footprints.size, kind, open, parts: [...parts.values()] };
    footprints.set(key, footprint);
    return { unit, footprint };
  };
  for (const [word, own] of slotsByWord(slots, n).entries()) {
    const drafts: Draft[] = [];
    for (const slot of own) {
      const [unit, bit] = [Math.floor(slot / unitSlots), slots[slot] % n];
      if (drafts.at(-1)?.unit !== unit) drafts.push({ unit, parts: new Map(), open: [0, 0] });
      const [{ parts }, symbol] = [drafts[drafts.length - 1], Math.floor(bit / symbolBits)];
      const part = parts.get(symbol) ?? { before: 0, after: 0, slots: [], isMessage: [] };
      part.slots.push(slot % unitSlots);
      part.isMessage.push(isMessage[bit]);
      parts.set(symbol, part);
    }
    // Independent units can be taken in any order, and so in that of their symbols.
    if (isMemoryless) drafts.sort((a, b) => Math.min(...a.parts.keys()) - Math.min(...b.parts.keys()));
    const isWhole = joinParts(drafts, MOST_FLAGS, Infinity);
    if (!isWhole) joinParts(drafts, 1, NEAR);
    const visits = drafts.map(visitOf);
    // Among units of several kinds, what lies between the visits depends on where the word starts.
    const origin = kinds ? 0 : visits[0].unit;
    const key = visits
      .map(({ unit, footprint }) => (isMemoryless ? footprint.number : `${unit - origin} ${footprint.number}`))
      .join();
    const found = classes.get(key) ?? { word, size: 0, visits, isWhole };
    found.size++;
    classes.set(key, found);
  }
  return [...classes.values()];
}
