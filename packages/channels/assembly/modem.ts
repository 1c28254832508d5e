// Sends a tile symbol by symbol. A symbol has one or two parts that are demapped apart: the axes of QAM, say.
import { item, ROW_BYTES, setItem } from "../../core/assembly/lanes";
import { all } from "../../core/assembly/math";
import { fillRandom } from "../../core/assembly/random";
import { fillNormal } from "./awgn";
import { configureConstellation, sendPoints } from "./constellation";
import { fillGains, holdGains } from "./gains";
import { sendLevels } from "./pam";

/** Symbols whose noise and gains are drawn in one go. */
const STRIP: i32 = 16;

let parts = 0;
let width = 0;
let noiseRows = 0;
let hasPoints = false;
/** In deviations of the noise. */
let amplitude: f32 = 0;
/** 0 without fading, and negative where each symbol is given its gain. */
let coherence = 0;
let rice: f32 = 0;

let noise: usize = 0;
let gains: usize = 0;
let spare: usize = 0;
/** For the bits of one part: their words, and the rows that their LLRs go to. */
let words: usize = 0;
let targets: usize = 0;

/** Lays out the memory from `start`, and returns where it ends. Without `points`, each part is a Gray-mapped axis. */
export function layOutModem(
  partCount: i32,
  partBits: i32,
  dimensions: i32,
  points: usize,
  exact: bool,
  start: usize,
): usize {
  parts = partCount;
  width = partBits;
  noiseRows = dimensions;
  hasPoints = points !== 0;
  noise = start;
  gains = noise + <usize>(2 * STRIP + 1) * ROW_BYTES;
  spare = gains + <usize>STRIP * ROW_BYTES;
  words = spare + 2 * ROW_BYTES;
  targets = words + 16;
  configureConstellation(points, targets + 16, exact);
  return targets + 16 + (16 << width);
}

export function configureSignal(signal: f32, fadeLength: i32, riceFactor: f32): void {
  amplitude = signal;
  coherence = fadeLength;
  rice = riceFactor;
  for (let at = gains; at < spare; at += 16) v128.store(at, all(1));
}

export function drawFades(state: usize, fades: usize, rows: i32): void {
  fillGains(state, fades, rows, rice, spare);
}

/** Without a generator's `state`, the frame's first bit fills its last symbol. */
// @inline
function sendPart(state: usize, bits: usize, llrs: usize, order: usize, noiseRow: usize, gainRow: usize): void {
  for (let j = 0; j < width; j++) {
    const position = item(order, j);
    if (position < 0 && state !== 0) fillRandom(state, spare, 16);
    else if (position < 0) setItem(spare, 0, item(bits, 0));
    setItem(words, j, position < 0 ? item(spare, 0) : item(bits, position));
    setItem(targets, j, position < 0 ? spare : llrs + <usize>position * ROW_BYTES);
  }
  if (hasPoints) sendPoints(words, targets, noiseRow, gainRow, amplitude, width);
  else sendLevels(words, targets, noiseRow, gainRow, amplitude, width);
}

/**
 * `order` has the position of each bit of each symbol, or -1 for a random bit that fills the last. `fades` and `ages`
 * are for `holdGains`, where gains last longer than a symbol. Given gains are the rows of `fades`.
 */
export function transmitSymbols(
  state: usize,
  bits: usize,
  llrs: usize,
  order: usize,
  symbols: i32,
  fades: usize,
  ages: usize,
): void {
  for (let first = 0; first < symbols; first += STRIP) {
    const count = min(STRIP, symbols - first);
    fillNormal(state, noise, count * noiseRows);
    if (coherence === 1) drawFades(state, gains, count);
    if (coherence > 1) holdGains(fades, ages, coherence, first, count, gains);
    const strip = coherence < 0 ? fades + <usize>first * ROW_BYTES : gains;
    for (let i = 0; i < count; i++) {
      for (let part = 0; part < parts; part++, order += width << 2) {
        sendPart(
          state,
          bits,
          llrs,
          order,
          noise + <usize>(i * noiseRows + part) * ROW_BYTES,
          strip + <usize>i * ROW_BYTES,
        );
      }
    }
  }
}

/** The same with rows of noise and of gains that are given. Without `fades` each gain is 1. */
export function transmitGiven(bits: usize, llrs: usize, order: usize, symbols: i32, noises: usize, fades: usize): void {
  for (let i = 0; i < symbols; i++, noises += <usize>noiseRows * ROW_BYTES) {
    const gain = fades === 0 ? gains : fades + <usize>i * ROW_BYTES;
    for (let part = 0; part < parts; part++, order += width << 2)
      sendPart(0, bits, llrs, order, noises + <usize>part * ROW_BYTES, gain);
  }
}
