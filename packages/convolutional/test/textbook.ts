// A shift register, and decoding by trying every message.

/** `start` is the register's content, newest first. */
function run({ poly = "171/133", feedback, ending = "zero" }, message, start) {
  const all = [...(feedback ? [feedback] : []), ...poly.split("/")].map((octal) =>
    Number.parseInt(octal, 8).toString(2),
  );
  const taps = all.map((binary) => [...binary.padStart(start.length + 1, "0")].map(Number));
  const dot = (tap, bits) => tap.reduce((sum, isTapped, i) => sum ^ (isTapped & bits[i]), 0);
  let register = start;
  const sent = [...message, ...(ending === "zero" ? start.map(() => "tail") : [])].flatMap((bit) => {
    const returned = feedback ? dot(taps[0].slice(1), register) : 0;
    const bits = [bit === "tail" ? 0 : bit ^ returned, ...register];
    register = bits.slice(0, -1);
    return taps.map((tap) => dot(tap, bits));
  });
  return { sent, end: register, outputs: taps.length };
}

export const bitsOf = (value, length) => Array.from({ length }, (_, i) => (value >> i) & 1);

export function encode(options, message) {
  const { poly = "171/133", feedback = "1", ending, keep = "1", invert = "" } = options;
  const delays =
    Math.max(...[feedback, ...poly.split("/")].map((octal) => Number.parseInt(octal, 8).toString(2).length)) - 1;
  for (let state = 0; ; state++) {
    const start = bitsOf(state, delays);
    const { sent, end, outputs } = run(options, message, start);
    if (ending === "tail-biting" && end.join() !== start.join()) continue;
    return sent.map((bit, i) => bit ^ Number(invert[i % outputs] ?? 0)).filter((_, i) => keep[i % keep.length] === "1");
  }
}

/** The likeliest message, and each bit's LLR by the sum over all messages and by the best ones. */
export function bruteForce(book, llrs, known) {
  const paths = book
    .filter(({ message }) => message.every((bit, i) => (known?.[i] ?? -1) !== 1 - bit))
    .map(({ message, sent }) => ({ message, score: sent.reduce((sum, bit, i) => sum - bit * llrs[i], 0) }))
    .sort((a, b) => b.score - a.score);
  const scores = (i, value) => paths.filter(({ message }) => message[i] === value).map(({ score }) => score);
  const sum = (list) =>
    (list[0] ?? -Infinity) + Math.log(list.reduce((total, score) => total + Math.exp(score - list[0]), 0));
  const each = (combine) => paths[0].message.map((_, i) => combine(scores(i, 0)) - combine(scores(i, 1)));
  return { best: paths[0].message, exact: each(sum), minsum: each((list) => Math.max(...list)) };
}
