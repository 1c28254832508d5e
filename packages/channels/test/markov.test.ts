import { type Channel, createRandom, InputError } from "@polarweave/core";
import { checkChannel } from "@polarweave/core/testing";
import { describe, expect, it } from "vitest";
import { createBurst } from "../src/burst.js";
import { createMarkov, markov } from "../src/markov/channel.js";
import type { MarkovModel } from "../src/markov/model.js";

const THREE = {
  transitions: [
    [0.99, 0.008, 0.002],
    [0.3, 0.5, 0.2],
    [0.05, 0, 0.95],
  ],
  errors: [0.002, 0.6, 0.1],
};
const [WORD, WORDS] = [40, 40000];

const contextOf = (text: string) => ({ readFile: () => new TextEncoder().encode(text), warn: () => {} });
const read = (text: string): unknown => markov.prepare?.({ file: "model" }, contextOf(text));

/** The steady state, by stepping until nothing moves. */
function settled({ transitions }: MarkovModel): number[] {
  let shares = transitions.map(() => 1 / transitions.length);
  for (let step = 0; step < 5000; step++)
    shares = shares.map((_, to) => shares.reduce((sum, share, from) => sum + share * transitions[from][to], 0));
  return shares;
}

/** The chances of 0, 1, 2 and more errors in a word, by the forward recursion. */
function textbookCounts(model: MarkovModel): number[] {
  let chances = settled(model).map((share) => [share, ...Array<number>(WORD).fill(0)]);
  for (let bit = 0; bit < WORD; bit++) {
    const sent = chances.map((row, i) =>
      row.map((c, k) => c * (1 - model.errors[i]) + (row[k - 1] ?? 0) * model.errors[i]),
    );
    chances = sent.map((row, to) =>
      row.map((_, k) => sent.reduce((sum, r, from) => sum + r[k] * model.transitions[from][to], 0)),
    );
  }
  return chances[0].map((_, k) => chances.reduce((sum, row) => sum + row[k], 0));
}

/** Each word is a period of two blocks. */
function expectCounts(channel: Channel, model: MarkovModel): void {
  const [random, counts, zeros] = [createRandom(7), Array<number>(WORD + 1).fill(0), new Uint8Array(WORD / 2)];
  for (let word = 0; word < WORDS; word++) {
    channel.startPeriod?.(random);
    counts[[...channel.transmit(zeros, random), ...channel.transmit(zeros, random)].filter((llr) => llr < 0).length]++;
  }
  for (const [k, chance] of textbookCounts(model).entries())
    expect(Math.abs(counts[k] - WORDS * chance), `${k} errors`).toBeLessThan(4 * Math.sqrt(WORDS * chance) + 2);
}

function modelOfChain(channel: Channel, states: number): MarkovModel {
  const transitions = Array.from({ length: states }, () => Array<number>(states).fill(0));
  const errors = Array<number>(states).fill(0);
  for (const step of channel.chain?.(0) ?? []) {
    transitions[step.from][step.to] += step.chance;
    errors[step.from] += step.errors * step.chance;
  }
  return { transitions, errors };
}

describe("markov", () => {
  it("has the errors of the forward recursion, with three states", () => expectCounts(createMarkov(THREE), THREE));

  it("is burst, with two states", () => {
    const gilbert = (exit: number) => ({
      transitions: [
        [1 - exit, exit],
        [1 / 8, 7 / 8],
      ],
      errors: [0, 0.5],
    });
    // At p = 0.02 bursts take 4% of the time.
    const expected = gilbert(0.04 / 0.96 / 8);
    expectCounts(createBurst({ p: 0.02, length: 8 }), expected);
    expectCounts(createMarkov({ ...gilbert(1e-9), p: 0.02 }), expected);
  });

  it.each([0.002, 0.0021, 0.05, 0.154])("reaches p = %d by the ways out of state 0 alone", (p) => {
    const model = modelOfChain(createMarkov({ ...THREE, p }), 3);
    expect(settled(model).reduce((sum, share, i) => sum + share * model.errors[i], 0)).toBeCloseTo(p, 10);
    expect(model.transitions[0][1]).toBeCloseTo(4 * model.transitions[0][2], 12);
    for (const i of [1, 2])
      expect(model.transitions[i]).toEqual(THREE.transitions[i].map((c) => expect.closeTo(c, 12)));
  });

  it("keeps its digits at p = 1e-18", () => {
    const channel = createMarkov({
      transitions: [
        [1, 1e-20],
        [0.25, 0.75],
      ],
      errors: [0, 0.5],
      p: 1e-18,
    });
    expect(modelOfChain(channel, 2).transitions[0][1] / 5e-19).toBeCloseTo(1, 12);
  });

  it("refuses a p out of reach, with the range", () => {
    for (const p of [0.001, 0.3]) expect(() => createMarkov({ ...THREE, p })).toThrow(/from 0.002 to 0.1\d+\./);
    expect(() => createMarkov({ transitions: [[1]], errors: [0.1], p: 0.2 })).toThrow(/only p = 0.1\./);
  });

  it("has true LLRs", () =>
    checkChannel(markov, { options: { file: "m" }, context: contextOf(JSON.stringify(THREE)) }));
});

describe("a model file", () => {
  const model = {
    transitions: [
      [0.75, 0.25],
      [0.5, 0.5],
    ],
    errors: [1e-6, 0.5],
  };
  it.each([
    JSON.stringify({ note: 'a "[{" # errors: 1', fit: { errors: 5 }, ...model }),
    `\ufeff${JSON.stringify(model, null, "\t").replaceAll("\n", "\r\n")}`,
    "---\n# mine\ntransitions: [[.75, .25], [0.5, 0.5],]\nerrors: [1e-6, 0.5] # flips",
    "note: >\n  it's [odd\n  errors: 3\ntransitions:\n  - [0.75, 0.25]\n  - [0.5, 0.5]\nerrors:\n  - 1.0e-06\n  - 0.5\n",
    "errors:\n- 1e-6\n- 0.5\ntransitions:\n- - 0.75\n  - 0.25\n-\n  - 0.5\n  - 0.5\nstates: 2",
  ])("is read from %j", (text) => expect(read(text)).toEqual(model));

  it.each<[string, RegExp]>([
    ["transitions: [[0.9, 0.1], [0.5, 0.6]]\nerrors: [0, 1]", /row 1 .* adds up to 1.1,/],
    ["transitions: [[0.9, 0.5], [0.1, 0.5]]\nerrors: [0, 1]", /row 0 .* transpose/],
    ["transitions: [[0.9, 0.1], [1]]\nerrors: [0, 1]", /row 1 .* 2 entries/],
    ["transitions: [[1.1, -0.1], [0.5, 0.5]]\nerrors: [0, 1]", /row 0 .* 1.1, which is not a probability/],
    ["transitions: [[0.9, 0.1], [0, 1]]\nerrors: [0, 1]", /row 1 .* never leads back/],
    ["transitions:\n - [0.9, 0.1]\n - [0.5, half]\nerrors: [0, 1]", /line 3: row 1 .* "half"/],
    ["transitions:\n - 0.9, 0.1\n - 0.5, 0.5\nerrors: [0, 1]", /line 2: .* out of place/],
    ["transitions: [[1]]\nerrors: [0, 1]", /errors must have 1 entries/],
    ["transitions: [[1]]\nerrors: [2]", /errors has 2 for state 0/],
    ["transitions: [[1]]\nerrors: [0]\nerrors: [1]", /line 3: errors is given twice/],
    ["transitions: [[1]]", /no "errors"/],
    ["transitions: []\nerrors: []", /from 1 to 64 states/],
    ['{"transitions": [[1]], "errors": [0', /truncated/],
    ["", /no "transitions"/],
  ])("is refused as %j", (text, message) => {
    expect(() => read(text)).toThrow(message);
    expect(() => read(text)).toThrow(InputError);
  });
});
