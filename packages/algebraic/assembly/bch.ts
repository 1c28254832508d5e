// Decoding binary BCH codes. A whole tile is divided by the generator at once, and only frames with a remainder go on to trials.
//   Erasures: one trial leaves them as they are and one flips them all, so one of the two has at most half wrong.
//   Chase ("A Class of Algorithms for Decoding Block Codes with Channel Measurement Information", algorithm 2): a trial
//   for each pattern on the least reliable bits. The codeword that contradicts the LLRs least wins.
import { item, setItem } from "../../core/assembly/lanes";
import { decideTile, reliabilityAt } from "./decisions";
import {
  bestChanges,
  bestCost,
  bestCount,
  chaseFlips,
  decisions,
  divideTile,
  erased,
  extension,
  finishTrial,
  flipErased,
  flipPattern,
  frame,
  k,
  keepIfBest,
  n,
  startFrame,
  t,
  weakest,
} from "./trials";

function runTrial(): void {
  keepIfBest(finishTrial());
}

/** Lists the erased positions, and returns how many there are. It stops at one more than any decoder could fill. */
function listErasures(): i32 {
  let count = 0;
  for (let position = 0; position < n + extension && count <= 2 * t + extension; position++) {
    if (reliabilityAt(frame, position) === 0) setItem(erased, count++, position);
  }
  return count;
}

function tryErasuresFlipped(erasures: i32): void {
  const flips = erasures - <i32>(item(erased, erasures - 1) === n);
  flipErased(flips);
  runTrial();
  flipErased(flips);
}

/** Lists the least reliable positions, by insertion. Of equals, the earlier comes first. */
function listWeakest(): void {
  let threshold: f32 = Infinity;
  for (let position = 0, count = 0; position < n; position++) {
    const reliability = reliabilityAt(frame, position);
    if (reliability >= threshold) continue;
    count = min(count + 1, chaseFlips);
    let at = count - 1;
    for (; at > 0 && reliabilityAt(frame, item(weakest, at - 1)) > reliability; at--)
      setItem(weakest, at, item(weakest, at - 1));
    setItem(weakest, at, position);
    if (count === chaseFlips) threshold = reliabilityAt(frame, item(weakest, count - 1));
  }
}

function tryChasePatterns(): void {
  listWeakest();
  for (let index = 1; index < 1 << chaseFlips; index++) {
    flipPattern(index);
    runTrial();
  }
}

/** Returns whether `bestChanges` leads to a codeword. */
function decodeFrame(hasErasures: bool): bool {
  const bound = 2 * t + extension;
  const erasures = hasErasures ? listErasures() : 0;
  if (erasures > bound) return false;
  runTrial();
  if (erasures > 0) tryErasuresFlipped(erasures);
  if (chaseFlips > 0) tryChasePatterns();
  return chaseFlips >= 0 ? bestCost < Infinity : bestCost * 2 + <f32>erasures <= <f32>bound;
}

/** Decodes the `lanes` of one tile, and returns those that succeed. The others keep their message as received. */
export function decodeBch(llrs: usize, lanes: u32, message: usize): u32 {
  const erasedLanes = decideTile(llrs, n + extension, decisions);
  memory.copy(message, decisions, k << 2);
  for (let damaged = (divideTile() | erasedLanes) & lanes; damaged !== 0; damaged &= damaged - 1) {
    const lane = ctz(damaged);
    startFrame(llrs, lane);
    if (!decodeFrame(((erasedLanes >> lane) & 1) !== 0)) {
      lanes ^= 1 << lane;
      continue;
    }
    for (let i = 0; i < bestCount; i++) {
      const position = item(bestChanges, i);
      if (position < k) setItem(message, position, item(message, position) ^ (1 << lane));
    }
  }
  return lanes;
}
