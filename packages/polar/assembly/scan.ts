// Soft cancellation (Fayyaz and Barry, "Low-Complexity Soft-Output Decoding of Polar Codes") on one tile.
//
// It walks the tree as SC does, but a node answers with messages and not with bits. A node of size s hears its parent in
// rows [s, 2s) of the scratch space, and writes its answer where it is told. Only the answer of a right child is needed
// before that child is next visited, so those are all the state, in the order of the walk. Rows are as wide as the
// groups of four lanes that are in use, and not as a tile's.
import { item, masksOf, ROW_BYTES } from "../../core/assembly/lanes";
import { all, exp, log, saturated } from "../../core/assembly/math";
import { check, SURE_LLR } from "./messages";
import { Kind, kindOf } from "./tree";

/** The bound on a ratio, and its logarithm. The product of three is still a normal float. */
const SURE_RATIO: f32 = 1e12;
const SURE_EXPONENT: f32 = 27.631021;

let kinds: usize = 0;
let n = 0;
let exact = false;
/** The message lies in x. Otherwise it lies in u, and the walk must reach every free leaf. */
let systematic = false;
let positions: usize = 0;

let scratch: usize = 0;
/** What the root hears and answers, and at each position of u what it is told and what it hears. */
let root: usize = 0;
let answers: usize = 0;
let priors: usize = 0;
let heard: usize = 0;

/** The bytes of a row, and the state that the walk comes to next. */
let width: usize = 0;
let cursor: usize = 0;

/** `memory` has room for 4n rows. */
export function configureScan(
  tree: usize,
  length: i32,
  isExact: bool,
  isSystematic: bool,
  set: usize,
  memory: usize,
): void {
  kinds = tree;
  n = length;
  exact = isExact;
  systematic = isSystematic;
  positions = set;
  scratch = memory;
  answers = scratch + <usize>n * ROW_BYTES;
  priors = answers + <usize>n * ROW_BYTES;
  heard = priors + <usize>n * ROW_BYTES;
}

// @inline
function isSilent(node: i32): bool {
  return systematic && kindOf(kinds, node) === Kind.Free;
}

/** The rows of state below a node. */
export function scanStateRows(node: i32, size: i32): i32 {
  if (size === 1 || kindOf(kinds, node) === Kind.Frozen || isSilent(node)) return 0;
  const half = size >> 1;
  const isKept = kindOf(kinds, 2 * node) !== Kind.Frozen && !isSilent(2 * node + 1);
  return (isKept ? half : 0) + scanStateRows(2 * node, half) + scanStateRows(2 * node + 1, half);
}

// @inline
function neutral(): v128 {
  return all(exact ? 1 : 0);
}

function fill(out: usize, bytes: usize, value: v128): void {
  for (const end = out + bytes; out < end; out += 16) v128.store(out, value);
}

/** Two opinions on one bit. It is not bounded, so it serves only as the input of a check. */
// @inline
function both(a: v128, b: v128, ratios: bool): v128 {
  return ratios ? f32x4.mul(a, b) : f32x4.add(a, b);
}

// @inline
function join(a: v128, b: v128, ratios: bool): v128 {
  if (!ratios) return saturated(f32x4.add(a, b), SURE_LLR);
  return f32x4.pmax(f32x4.pmin(f32x4.mul(a, b), all(SURE_RATIO)), all(1 / SURE_RATIO));
}

// With x = (v + w, w), a and b are the two halves of what a node hears, and `left` and `right` its children's answers.
enum Pass {
  ToLeft,
  ToRight,
  Answer,
  /** The shorter forms where the left child is frozen, or the right one has nothing to say. */
  ToRightOfFrozen,
  AnswerOfFrozen,
  ToLeftOfSilent,
  AnswerOfSilent,
}

/** The left child answers into the first half of `out`, and the second keeps check(a, left) until the node answers. */
// @inline
function passAll(pass: Pass, from: usize, bytes: usize, left: usize, right: usize, out: usize, ratios: bool): void {
  let i: usize = 0;
  do {
    const a = v128.load(from + i);
    const b = v128.load(from + bytes + i);
    if (pass === Pass.ToLeft) v128.store(out + i, check(a, both(b, v128.load(right + i), ratios), ratios));
    if (pass === Pass.ToRight) {
      const viaLeft = check(a, v128.load(left + i), ratios);
      v128.store(left + bytes + i, viaLeft);
      v128.store(out + i, join(viaLeft, b, ratios));
    }
    if (pass === Pass.ToRightOfFrozen) v128.store(out + i, join(a, b, ratios));
    if (pass === Pass.ToLeftOfSilent) v128.store(out + i, check(a, b, ratios));
    if (pass === Pass.Answer) {
      const ofLeft = v128.load(left + i);
      const ofRight = v128.load(right + i);
      v128.store(out + i, check(ofLeft, both(b, ofRight, ratios), ratios));
      v128.store(out + bytes + i, join(v128.load(out + bytes + i), ofRight, ratios));
    }
    if (pass === Pass.AnswerOfFrozen) {
      const ofRight = v128.load(right + i);
      v128.store(out + i, join(b, ofRight, ratios));
      v128.store(out + bytes + i, join(a, ofRight, ratios));
    }
    if (pass === Pass.AnswerOfSilent) {
      const ofLeft = v128.load(left + i);
      v128.store(out + i, check(ofLeft, b, ratios));
      v128.store(out + bytes + i, check(a, ofLeft, ratios));
    }
    i += 16;
  } while (i < bytes);
}

/** Each pairing of a pass and a rule is compiled on its own, with no test in its loop. */
// @inline
function run(pass: Pass, from: usize, bytes: usize, left: usize, right: usize, out: usize): void {
  if (exact) passAll(pass, from, bytes, left, right, out, true);
  else passAll(pass, from, bytes, left, right, out, false);
}

function answerAsLeaf(node: i32, out: usize): void {
  if (kindOf(kinds, node) === Kind.Frozen) fill(out, width, all(exact ? SURE_RATIO : SURE_LLR));
  else memory.copy(out, priors + <usize>(node - n) * width, width);
}

function visit(node: i32, size: i32, out: usize): void {
  const from = node === 1 ? root : scratch + <usize>size * width;
  if (kindOf(kinds, node) === Kind.Frozen || isSilent(node)) {
    fill(out, <usize>size * width, isSilent(node) ? neutral() : all(exact ? SURE_RATIO : SURE_LLR));
    return;
  }
  if (size === 1) {
    memory.copy(heard + <usize>(node - n) * width, from, width);
    answerAsLeaf(node, out);
    return;
  }
  const half = size >> 1;
  const bytes = <usize>half * width;
  const child = scratch + bytes;
  if (kindOf(kinds, 2 * node) === Kind.Frozen) {
    run(Pass.ToRightOfFrozen, from, bytes, 0, 0, child);
    visit(2 * node + 1, half, out + bytes);
    run(Pass.AnswerOfFrozen, from, bytes, 0, out + bytes, out);
  } else if (isSilent(2 * node + 1)) {
    run(Pass.ToLeftOfSilent, from, bytes, 0, 0, child);
    visit(2 * node, half, out);
    run(Pass.AnswerOfSilent, from, bytes, out, 0, out);
  } else {
    const right = cursor;
    cursor += bytes;
    if (half === 1) answerAsLeaf(2 * node + 1, right);
    run(Pass.ToLeft, from, bytes, 0, right, child);
    visit(2 * node, half, out);
    run(Pass.ToRight, from, bytes, out, 0, child);
    visit(2 * node + 1, half, right);
    run(Pass.Answer, from, bytes, out, right, out);
  }
}

// @inline
function messageOf(llr: v128): v128 {
  return exact ? exp(saturated(llr, SURE_EXPONENT)) : llr;
}

// @inline
function llrOf(message: v128): v128 {
  return exact ? log(message) : message;
}

/** Takes the LLRs of a tile's first `lanes` frames. `root` has n rows, and unless `isNew` still holds those LLRs. */
export function loadScanCodeword(lanes: i32, codeword: usize, rows: usize, isNew: bool): void {
  width = (<usize>((lanes + 3) >> 2)) << 4;
  root = rows;
  for (let i = 0, out = root; i < n && isNew; i++, out += width) {
    for (let v: usize = 0; v < width; v += 16)
      v128.store(out + v, messageOf(v128.load(codeword + <usize>i * ROW_BYTES + v)));
  }
}

/** Then takes the LLRs of the first `count` message bits. */
export function loadScanMessage(codeword: usize, message: usize, count: i32): void {
  if (!systematic) fill(priors, <usize>n * width, neutral());
  for (let i = 0; i < count; i++, message += ROW_BYTES) {
    const position = <usize>item(positions, i);
    for (let v: usize = 0; v < width; v += 16) {
      const own = systematic ? v128.load(codeword + position * ROW_BYTES + v) : all(0);
      v128.store(
        (systematic ? root : priors) + position * width + v,
        messageOf(f32x4.add(own, v128.load(message + v))),
      );
    }
  }
}

/** One sweep. The lanes in `fresh` start with no state. */
export function sweepScan(state: usize, rows: i32, fresh: i32): void {
  for (let v: usize = 0; v < width && fresh !== 0; v += 16) {
    const isFresh = masksOf(fresh, <i32>(v >> 2));
    for (let at = state + v, end = state + <usize>rows * width; at < end; at += width)
      v128.store(at, v128.bitselect(neutral(), v128.load(at), isFresh));
  }
  cursor = state;
  visit(1, n, answers);
}

/** Writes the extrinsic LLRs of the first `count` bits of the information set. `codeword` is what was loaded. */
export function emitScanMessage(codeword: usize, out: usize, count: i32): void {
  for (let i = 0; i < count; i++, out += ROW_BYTES) {
    const position = <usize>item(positions, i);
    for (let v: usize = 0; v < width; v += 16) {
      const own = systematic ? v128.load(codeword + position * ROW_BYTES + v) : all(0);
      v128.store(out + v, f32x4.add(own, llrOf(v128.load((systematic ? answers : heard) + position * width + v))));
    }
  }
}

/** Writes the extrinsic LLRs of the code bits. `message` and `count` are what was loaded. */
export function emitScanCodeword(message: usize, count: i32, out: usize): void {
  for (let i = 0; i < n; i++) {
    for (let v: usize = 0; v < width; v += 16)
      v128.store(out + <usize>i * ROW_BYTES + v, llrOf(v128.load(answers + <usize>i * width + v)));
  }
  for (let i = 0; i < count && systematic; i++)
    addRows(out + <usize>item(positions, i) * ROW_BYTES, message + <usize>i * ROW_BYTES, 1);
}

export function addRows(to: usize, from: usize, rows: i32): void {
  for (let i: usize = 0; i < <usize>rows * ROW_BYTES; i += 16)
    v128.store(to + i, f32x4.add(v128.load(to + i), v128.load(from + i)));
}
