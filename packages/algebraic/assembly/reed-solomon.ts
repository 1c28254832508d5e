// Reed-Solomon codes. Each lane has a register that divides by the generator, eight symbols to a vector. The same
// division gives the encoder its parity, and tells the decoder which words need any more work.
import { item, LANES, ROW_BYTES, setItem } from "../../core/assembly/lanes";
import { decideTile, erasedIn } from "./decisions";
import { exponentTimes, logOf, order, power, reduced } from "./field";
import { errorAt, layOutSolver, locate, places, prepareEvaluator } from "./key-equation";
import { flipSymbol, SYMBOL_ROW_BYTES, setSymbol, symbolAt, toBits, toSymbols } from "./symbols";

/** In symbols, without the extension symbol, which if there is one is at index n. */
let n = 0;
let k = 0;
let width = 0;
let firstRoot = 0;
let extension = 0;
/** For each value of a symbol's low byte, and then of its high byte, the generator times that, as a register. */
let multiples: usize = 0;
/** From a symbol as it is sent to the element that it stands for, and back. */
let toElement: usize = 0;
let toSent: usize = 0;

let registers: usize = 0;
let symbols: usize = 0;
let decisions: usize = 0;
/** For each symbol, the lanes in which it is erased. */
let erasedLanes: usize = 0;
/** The first is at the root before the generator's, and only an extended code has it. */
let syndromes: usize = 0;

export function configureRs(length: i32, payload: i32, bits: i32, root: i32, isExtended: bool): void {
  n = length;
  k = payload;
  width = bits;
  firstRoot = root;
  extension = <i32>isExtended;
}

// @inline
function registerBytes(): usize {
  return ((n - k + 7) >> 3) << 4;
}

/** Each register is followed by a vector of zeros, which shifts into it. */
// @inline
function registerOf(lane: i32): usize {
  return registers + <usize>lane * (registerBytes() + 16);
}

/** Lays out the memory from `start`, and returns where it ends. */
export function layOutRs(multipleTable: usize, elementTable: usize, sentTable: usize, start: usize): usize {
  multiples = multipleTable;
  toElement = elementTable;
  toSent = sentTable;
  registers = start;
  symbols = registerOf(LANES);
  decisions = symbols + <usize>(n + 1) * SYMBOL_ROW_BYTES;
  erasedLanes = decisions + (((n + 1) * width) << 2);
  syndromes = erasedLanes + ((n + 1) << 2);
  return layOutSolver(n, n - k + 1, syndromes + ((n - k + 1) << 2));
}

/** Leaves in each register the first `count` symbols times x^(n - k), modulo the generator, highest power first. */
function divide(count: i32, lanes: i32): void {
  const bytes = registerBytes();
  const lowTable = multiples;
  const highTable = lowTable + (bytes << 8);
  const elements = toElement;
  const first = registers;
  memory.fill(first, 0, registerOf(lanes) - first);
  // Taking the lanes in turn gives each register's stores time to land before they are read across their edges.
  for (let row = symbols, end = row + <usize>count * SYMBOL_ROW_BYTES; row < end; row += SYMBOL_ROW_BYTES) {
    for (let lane = 0, at = first; lane < lanes; lane++, at += 16) {
      const feedback = item(elements, load<u16>(row + (lane << 1))) ^ load<u16>(at);
      let low = lowTable + <usize>(feedback & 255) * bytes;
      let high = highTable + <usize>(feedback >> 8) * bytes;
      const stop = at + bytes;
      do {
        v128.store(at, v128.xor(v128.load(at, 2), v128.xor(v128.load(low), v128.load(high))));
        low += 16;
        high += 16;
        at += 16;
      } while (at < stop);
    }
  }
}

// @inline
function rootBefore(): i32 {
  return reduced(firstRoot + order - 1);
}

/** A lane's word at the root before the generator's, which is what its extension symbol should be. */
function extensionOf(lane: i32): i32 {
  const root = rootBefore();
  let value = 0;
  for (let i = 0; i < n; i++) value = power(logOf(value) + root) ^ item(toElement, symbolAt(symbols, i, lane));
  return value;
}

export function encodeRs(message: usize, lanes: i32, codeword: usize): void {
  memory.copy(codeword, message, (k * width) << 2);
  toSymbols(message, k, width, symbols);
  divide(k, lanes);
  for (let lane = 0; lane < lanes; lane++) {
    for (let i = 0; i < n - k; i++)
      setSymbol(symbols, k + i, lane, item(toSent, load<u16>(registerOf(lane) + (i << 1))));
    if (extension) setSymbol(symbols, n, lane, item(toSent, extensionOf(lane)));
  }
  toBits(symbols + <usize>k * SYMBOL_ROW_BYTES, n - k + extension, width, codeword + ((k * width) << 2));
}

/** Returns whether any is not 0. The word was multiplied by x^(n - k), so entry i of its register stands at x^-(i + 1). */
function findSyndromes(lane: i32): bool {
  const checks = n - k;
  const first = syndromes + 4;
  let isDamaged = false;
  setItem(syndromes, 0, extension ? extensionOf(lane) ^ item(toElement, symbolAt(symbols, n, lane)) : 0);
  memory.fill(first, 0, checks << 2);
  for (let i = 0; i < checks; i++) {
    const entry: i32 = load<u16>(registerOf(lane) + (i << 1));
    if (entry === 0) continue;
    isDamaged = true;
    const step = order - 1 - i;
    let exponent = reduced(logOf(entry) + exponentTimes(step, firstRoot));
    for (let at = first, end = first + (checks << 2); at < end; at += 4, exponent = reduced(exponent + step)) {
      store<i32>(at, load<i32>(at) ^ power(exponent));
    }
  }
  return isDamaged || item(syndromes, 0) !== 0;
}

/** Puts the places of a lane's erasures in `places`, and returns how many there are, or one more than `most`. */
function listErasures(lane: i32, most: i32): i32 {
  let count = 0;
  for (let i = 0; i < n && count <= most; i++)
    if ((item(erasedLanes, i) >> lane) & 1) setItem(places, count++, n - 1 - i);
  return count;
}

/**
 * Corrects a lane's message if 2 errors + erasures is within `bound`, by the generator's syndromes and, if `extra` is 1,
 * the extension's.
 */
function correct(lane: i32, hasErasures: bool, extra: i32, bound: i32, message: usize): bool {
  const erasures = hasErasures ? listErasures(lane, bound) : 0;
  if (erasures > bound) return false;
  const used = syndromes + ((1 - extra) << 2);
  const degree = locate(used, n - k + extra, erasures, false);
  if (degree < 0 || 2 * degree - erasures > bound) return false;
  prepareEvaluator(used, degree);
  for (let i = 0; i < degree; i++) {
    const index = n - 1 - item(places, i);
    if (index >= k) continue;
    flipSymbol(
      message,
      index,
      width,
      lane,
      item(toSent, errorAt(item(places, i), degree, extra ? rootBefore() : firstRoot)),
    );
  }
  return true;
}

function decodeWord(lane: i32, hasErasures: bool, message: usize): bool {
  if (!findSyndromes(lane) && !hasErasures) return true;
  if (!extension) return correct(lane, hasErasures, 0, n - k, message);
  // An extension symbol that is right adds a syndrome. One that is erased costs 1 of the bound, and a wrong one 2.
  if (hasErasures && (item(erasedLanes, n) >> lane) & 1) return correct(lane, true, 0, n - k, message);
  return correct(lane, hasErasures, 1, n - k + 1, message) || correct(lane, hasErasures, 0, n - k - 1, message);
}

function markErasedSymbols(llrs: usize): void {
  for (let i = 0; i < n + extension; i++) {
    let lanes: u32 = 0;
    for (let bit = 0; bit < width; bit++, llrs += ROW_BYTES) lanes |= erasedIn(llrs);
    setItem(erasedLanes, i, lanes);
  }
}

/** Decodes the first `lanes` lanes of one tile, and returns those that succeed. The others keep their message as received. */
export function decodeRs(llrs: usize, lanes: i32, message: usize): u32 {
  const withErasures = decideTile(llrs, (n + extension) * width, decisions);
  if (withErasures !== 0) markErasedSymbols(llrs);
  memory.copy(message, decisions, (k * width) << 2);
  toSymbols(decisions, n + extension, width, symbols);
  divide(n, lanes);
  let succeeded: u32 = 0;
  for (let lane = 0; lane < lanes; lane++) {
    succeeded |= (<u32>decodeWord(lane, ((withErasures >> lane) & 1) !== 0, message)) << lane;
  }
  return succeeded;
}
