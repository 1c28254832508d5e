import { fileURLToPath } from "node:url";
import { createRandom } from "@polarweave/core";
import { checkCode } from "@polarweave/core/testing";
import { block } from "@polarweave/interleavers";
import { createTanner } from "@polarweave/ldpc";
import { createPolar } from "@polarweave/polar";
import { expect, test } from "vitest";
import { countsOf, sandbox } from "./helpers.js";

const { run, json, read, write } = sandbox();
const LINK = {
  outer: "tanner",
  interleaver: "block:depth=40",
  inner: "polar:n=256,k=64,design=-5,systematic=true",
  receiver: "turbo",
};
const PARITY = fileURLToPath(new URL("../../../examples/plugins/parity.ts", import.meta.url));

test("the receiver is the exchange that the manual describes, and is given nothing but LLRs", async () => {
  const [outer, inner] = [createTanner(), createPolar({ n: 256, k: 64, design: -5, systematic: true })];
  const [{ slots }, random] = [block.layout({ outer, inner }, { depth: 3 }), createRandom("turbo")];
  // No message was ever encoded into these, so there is none to see.
  const llrs = Array.from({ length: slots.length / 64 }, () =>
    Array.from({ length: 256 }, () => Math.fround(2 * random.normal())),
  );
  const [blocks, words] = [llrs.map(() => inner.softDecoder()), [0, 1, 2].map(() => outer.softDecoder())];
  let [priors, beliefs] = [Array.from(slots, (bit) => (bit < 0 ? 1e4 : 0)), []];
  for (let round = 0; round < 3; round++) {
    const learnt = blocks.flatMap((decoder, b) =>
      Array.from(decoder.step(llrs[b], priors.slice(64 * b, 64 * b + 64)).message, (llr, i) => {
        const own = llrs[b][inner.informationSet[i]];
        return own + 0.7 * (llr - own);
      }),
    );
    const steps = words.map((decoder, w) =>
      decoder.step(
        Array.from({ length: 155 }, (_, i) => learnt[slots.indexOf(155 * w + i)]),
        new Float32Array(64),
      ),
    );
    priors = Array.from(slots, (bit) => (bit < 0 ? 1e4 : 0.7 * steps[Math.floor(bit / 155)].codeword[bit % 155]));
    beliefs = steps.map(({ message }) => Array.from(message, (llr) => Number(llr < 0)).join(""));
  }
  write("llrs.txt", llrs.map((frame) => frame.join(" ")).join("\n"));
  const { stdout } = await run(
    `decode llrs.txt --inner ${LINK.inner} --interleaver block:depth=3 --receiver turbo --rounds 3 --damping 0.7`,
  );
  expect(stdout.trim().split("\n")).toEqual(beliefs);
});

test("exit-chart gives both curves and the trajectory, as JSON and as a plot", async () => {
  const chart = await json(
    `exit-chart --inner ${LINK.inner} --interleaver ${LINK.interleaver} --ebn0 2.6 --rounds 12 --plot exit.svg`,
  );
  expect([chart.isOpen, chart.inner[0].prior, chart.outer.at(-1).extrinsic, chart.trajectory[0].prior]).toEqual([
    true,
    0,
    1,
    0,
  ]);
  expect(chart.trajectory.at(-1).prior).toBeGreaterThan(0.98);
  expect(read("exit.svg")).toContain("The real receiver");
});

test("a user's code takes part on any threads, and its rounds are stored", async () => {
  const command = `compare --plugin ${PARITY} --outer parity --inner conv:k=100,feedback=7,poly=5 --interleaver random:depth=20 --receiver turbo --rounds 1 --rounds 4 --ebn0 3 --max-frames 1e4`;
  const [one, two] = [
    await json(`${command} --threads 1 --out parity.json`),
    await json(`${command} --threads 2 --csv parity.csv`),
  ];
  expect(countsOf(two)).toEqual(countsOf(one));
  expect(one.curves[1].points[0].ber).toBeLessThan(0.6 * one.curves[0].points[0].ber);
  expect((await json("merge parity.json --out merged.json")).curves[1].points[0].meanRounds).toBe(4);
  expect(read("parity.csv")).toMatch(/,meanRounds,rawBer,buffer,meanIterations,/);
});

test("the conformance check passes the example, and finds the usual mistakes", async () => {
  const { default: parity } = await import(PARITY);
  const changed = (alter) => ({
    ...parity,
    create: (options) => ({
      ...parity.create(options),
      softDecoder: () => alter(parity.create(options).softDecoder()),
    }),
  });
  const withOwn = ({ step }) => ({
    step: (x, u) => ({ ...step(x, u), codeword: step(x, u).codeword.map((llr, i) => llr + x[i]) }),
  });
  const negated = ({ step }) => ({
    step: (x, u) => ({ ...step(x, u), message: step(x, u).message.map((llr) => -llr) }),
  });
  checkCode(parity);
  expect(() => checkCode(changed(withOwn))).toThrow(/returns beliefs/);
  expect(() => checkCode(changed(negated))).toThrow(/goes against a noiseless frame/);
  expect(() => checkCode(changed((decoder) => ({ ...decoder, messagePositions: [4, 4, 4, 4] })))).toThrow(
    /messagePositions/,
  );
});

test.each([
  ["compare --outer rs:n=15,k=11 --receiver turbo --ebn0 1", 2, /rs:n=15,k=11 has no softDecoder/],
  ["compare --receiver turbo --handover hard --ebn0 1", 2, /no hard hand-over/],
  ["compare --receiver turbo --damping 2 --ebn0 1", 2, /damping must be a number from 0 to 1/],
  ["compare --code tanner --receiver turbo --ebn0 1", 2, /belongs to a concatenation/],
  ["compare --damping 0.5 --ebn0 1", 0, /damping has no effect/],
  ["exit-chart --ebn0 1,2", 2, /one number/],
  ["exit-chart --inner rs:n=15,k=7 --ebn0 1", 2, /rs:n=15,k=7 has no softDecoder/],
])("%s says why", async (command, status, cause) => {
  expect(await run(command)).toMatchObject({ status, stderr: expect.stringMatching(cause) });
});
