// The best continuations of the paths of a list decoder, in order of rising metric. Each is one vector in memory:
// its metric, the path that it continues, and which of that path's bits it flips.

let entries: usize = 0;
let capacity = 0;
export let candidateCount = 0;
/** A candidate needs a metric below this to get in. */
export let threshold: f32 = 0;

export function clearCandidates(memory: usize, listSize: i32): void {
  entries = memory;
  capacity = listSize;
  candidateCount = 0;
  threshold = Infinity;
}

// @inline
export function metricOf(rank: i32): f32 {
  return load<f32>(entries + (rank << 4));
}

// @inline
export function parentOf(rank: i32): i32 {
  return load<i32>(entries + (rank << 4), 4);
}

// @inline
export function flipsOf(rank: i32): u32 {
  return load<u32>(entries + (rank << 4), 8);
}

/** Adds a candidate if it is among the best. Of equals, the earlier ranks first. */
// @inline
export function offer(metric: f32, parent: i32, flips: u32): void {
  if (metric >= threshold) return;
  candidateCount = min(candidateCount + 1, capacity);
  let at = entries + ((candidateCount - 1) << 4);
  for (; at > entries && load<f32>(at - 16) > metric; at -= 16) v128.store(at, v128.load(at - 16));
  v128.store(at, i32x4(reinterpret<i32>(metric), parent, flips, 0));
  if (candidateCount === capacity) threshold = metricOf(capacity - 1);
}
