// How messages flow between a check and its columns. Every value is a vector of four frames.
//
// A column's belief is its channel LLR plus the last message from each of its checks. Flooding builds the next
// beliefs apart, so every check of an iteration sees the same ones. Layered updates them at once, check by check.

/** What a column tells a check: its belief without that check's last message. `kept` is 0 in newly filled lanes. */
// @inline
export function receive(beliefs: usize, edge: usize, message: usize, kept: v128): v128 {
  return f32x4.sub(v128.load(beliefs + load<u32>(edge)), v128.and(v128.load(message), kept));
}

/** Records a check's answer to what it `received`. Under the layered schedule `next` is the beliefs themselves. */
// @inline
export function answer(next: usize, edge: usize, message: usize, received: v128, reply: v128, layered: bool): void {
  const belief = next + load<u32>(edge);
  v128.store(message, reply);
  v128.store(belief, f32x4.add(layered ? received : v128.load(belief), reply));
}
