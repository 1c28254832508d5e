// Slow, plain versions of the algorithms, in double precision and with no shortcuts. They are the oracle.

export const RULES = {
  minsum: (a, b) => Math.sign(a * b) * Math.min(Math.abs(a), Math.abs(b)),
  exact: (a, b) => {
    if (Math.min(Math.abs(a), Math.abs(b)) < 5) return 2 * Math.atanh(Math.tanh(a / 2) * Math.tanh(b / 2));
    return RULES.minsum(a, b) + Math.log1p(Math.exp(-Math.abs(a + b))) - Math.log1p(Math.exp(-Math.abs(a - b)));
  },
};

/** u F^(kron m), from the definition: row r has a 1 in column c when r has every bit of c. */
export const multiply = (u) => u.map((_, c) => u.reduce((sum, bit, r) => ((r & c) === c ? sum ^ bit : sum), 0));

function reencode(u) {
  if (u.length === 1) return u;
  const [v, w] = [u.slice(0, u.length / 2), u.slice(u.length / 2)].map(reencode);
  return [...v.map((bit, i) => bit ^ w[i]), ...w];
}

/** The LLR of the next bit of u, given those before it. */
function nextLlr(llrs, before, rule) {
  const half = llrs.length / 2;
  if (llrs.length === 1) return llrs[0];
  const upper = llrs.slice(0, half);
  if (before.length < half)
    return nextLlr(
      upper.map((a, i) => RULES[rule](a, llrs[half + i])),
      before,
      rule,
    );
  const left = reencode(before.slice(0, half));
  return nextLlr(
    upper.map((a, i) => llrs[half + i] + (left[i] ? -a : a)),
    before.slice(half),
    rule,
  );
}

/** The values that bit i of u may take. `fixed` has 0 or 1 for frozen and known bits, and -1 for the rest. */
const choices = (fixed, i) => (fixed[i] < 0 ? [0, 1] : [fixed[i]]);

export function successiveCancellation(llrs, fixed, rule) {
  const u = [];
  for (const value of fixed) u.push(value < 0 ? Number(nextLlr(llrs, u, rule) < 0) : value);
  return u;
}

/** The surviving paths, best first. */
export function listDecode(llrs, fixed, rule, size) {
  const penalty = (llr) => Math.max(0, -llr) + (rule === "exact" ? Math.log1p(Math.exp(-Math.abs(llr))) : 0);
  let paths = [{ u: [], metric: 0 }];
  for (const i of fixed.keys()) {
    const grown = paths.flatMap(({ u, metric }) => {
      const llr = nextLlr(llrs, u, rule);
      return choices(fixed, i).map((bit) => ({ u: [...u, bit], metric: metric + penalty(bit ? -llr : llr) }));
    });
    paths = grown.sort((a, b) => a.metric - b.metric).slice(0, size);
  }
  return paths.map(({ u }) => u);
}

/** The LLRs of u and of x after each iteration, which sweeps from x to u and back. It never stops early. */
export function beliefPropagation(llrs, fixed, rule, iterations) {
  const [n, stages] = [llrs.length, Math.log2(llrs.length)];
  const sure = rule === "exact" ? Math.log(1e18) : 1e30;
  const clip = (llr) => Math.max(-sure, Math.min(sure, llr));
  const isFrozenBlock = (stage, i) =>
    fixed.slice((i >> stage) << stage, ((i >> stage) + 1) << stage).every((value) => value === 0);
  const left = Array.from({ length: stages + 1 }, (_, stage) => llrs.map((llr) => (stage === stages ? llr : 0)));
  const right = left.map((column, stage) => column.map((_, i) => (isFrozenBlock(stage, i) ? sure : 0)));
  const pass = (stage, along, against, out) => {
    for (let i = 0; i < n; i++) {
      const j = i + 2 ** stage;
      if (i & (2 ** stage) || isFrozenBlock(stage + 1, i)) continue;
      out[i] = RULES[rule](along[i], clip(along[j] + against[j]));
      out[j] = clip(RULES[rule](along[i], against[i]) + along[j]);
    }
  };
  const beliefs = (stage) => left[stage].map((llr, i) => clip(llr + right[stage][i]));
  return Array.from({ length: iterations }, () => {
    for (let stage = stages - 1; stage >= 0; stage--) pass(stage, left[stage + 1], right[stage], left[stage]);
    for (let stage = 0; stage < stages; stage++) pass(stage, right[stage], left[stage + 1], right[stage + 1]);
    return { u: beliefs(0), x: beliefs(stages) };
  });
}

/** The remainder of message * x^width, with the polynomial's leading term included. */
export function crcOf(message, polynomial, width) {
  let register = 0n;
  for (const bit of [...message, ...new Array(width).fill(0)]) {
    register = (register << 1n) | BigInt(bit);
    if (register >> BigInt(width)) register ^= polynomial;
  }
  return [...register.toString(2).padStart(width, "0")].map(Number);
}

/**
 * SCAN as Fayyaz and Barry give it, with every node visited and every answer kept. Each call of the result is one sweep,
 * from the LLRs of x and of u, which are Infinity where frozen. It returns the extrinsic LLRs of both.
 */
export function softCancellation(n, rule) {
  const answers = Array.from({ length: Math.log2(n) + 1 }, () => new Array(n).fill(0));
  const sum = (a, b) => (a === Infinity ? b : b === Infinity ? a : RULES[rule](a, b));
  return (ofX, ofU) => {
    const u = [];
    answers[0] = [...ofU];
    const visit = (stage, first, llrs) => {
      if (stage === 0) return u.push(llrs[0]);
      const [half, below] = [llrs.length / 2, answers[stage - 1]];
      const each = (f) =>
        llrs.slice(0, half).map((a, i) => f(a, llrs[half + i], below[first + i], below[first + half + i]));
      visit(
        stage - 1,
        first,
        each((a, b, _, right) => sum(a, b + right)),
      );
      visit(
        stage - 1,
        first + half,
        each((a, b, left) => b + sum(a, left)),
      );
      const answer = [
        ...each((_, b, left, right) => sum(left, b + right)),
        ...each((a, _, left, right) => right + sum(a, left)),
      ];
      return answers[stage].splice(first, 2 * half, ...answer);
    };
    visit(answers.length - 1, 0, ofX);
    return { u, x: [...answers.at(-1)] };
  };
}
