import { InputError } from "@polarweave/core";
import { expect, test } from "vitest";
import { linksOf, parseExperiment, toCompareOptions } from "../src/index.js";

const made = (flags, listed, experiment) => linksOf(listed, flags, undefined, false, experiment);

test("every combination is made, with the first path changing most slowly", () => {
  const vary = ["interleaver.depth=2:2:4", "channel.tap=0,0.5/0.2"];
  const links = made({ interleaver: ["block:depth=9"], channel: ["dfe:precode=true"], vary });
  expect(links.map(({ interleaver, channel }) => `${interleaver} ${channel}`)).toEqual([
    "block:depth=2 dfe:precode=true,tap=0",
    "block:depth=2 dfe:precode=true,tap=0.5/0.2",
    "block:depth=4 dfe:precode=true,tap=0",
    "block:depth=4 dfe:precode=true,tap=0.5/0.2",
  ]);
});

test("a link that lacks the part stays, a repeat goes, and a value is passed on as it was written", () => {
  const interleavers = made({ interleaver: ["none", "block"], vary: ["interleaver.depth=2,2.0,3"] });
  expect(interleavers.map(({ interleaver }) => interleaver)).toEqual(["none", "block:depth=2", "block:depth=3"]);
  expect(made({ code: ["conv"], vary: ["code.poly=015"] })[0].code).toBe("conv:poly=015");
  const [chain] = made({ interleaver: ["random+block:depth=1"], vary: ["interleaver.depth=5"] });
  expect(chain.interleaver).toBe("random+block:depth=5");
  const [twins] = made({ join: ["parallel"], outer: ["conv"], vary: ["outer.k=40"] });
  expect([twins.outer, twins.inner]).toEqual(["conv:k=40", "conv:k=40"]);
});

test("labels name the links or else the curves, and channels repeat", () => {
  const labels = (flags, listed) => made(flags, listed).map(({ label }) => label);
  expect(labels({ vary: ["rounds=1,3"], label: ["a"] })).toEqual(["a, rounds=1", "a, rounds=3"]);
  expect(labels({ vary: ["rounds=1,3"], label: ["a", "b"] })).toEqual(["a", "b"]);
  expect(labels({ channel: ["bec", "bsc"] }, [{ code: "tanner", label: "a" }])).toEqual(["a, bec", "a, bsc"]);
});

test("an experiment file varies its own channel, and flags override it", () => {
  const experiment = parseExperiment(
    "channel: {name: dfe}\nvary: {channel.precode: [true, false], rounds: 1:1:2}\nlinks: [{}]",
  );
  const pairs = (links) => links.map(({ channel, rounds }) => `${channel.precode} ${rounds}`);
  expect(pairs(toCompareOptions(experiment).links)).toEqual(["true 1", "true 2", "false 1", "false 2"]);
  expect(pairs(made({ rounds: [7] }, experiment.links, experiment))).toEqual(["true 7", "false 7"]);
  expect(pairs(made({ vary: ["channel.precode=true"] }, experiment.links, experiment))).toEqual(["true 1", "true 2"]);
});

test.each([
  [{ vary: ["rounds"] }, /not PATH=VALUES/],
  [{ vary: ["round=1"] }, /Did you mean "rounds"/],
  [{ vary: ["__proto__.x=1"] }, /a path is/],
  [{ vary: ["outer=rs"] }, /outer\.OPTION/],
  [{ vary: ["rounds=1,,2"] }, /a value is missing/],
  [{ vary: ["rounds=few"] }, /not a number/],
  [{ vary: ["outer.n=1:5"] }, /not a range/],
  [{ vary: ["outer.n=1,k=2"] }, /not a value/],
  [{ vary: ["interleaver.depth=2"] }, /Give --interleaver/],
  [{ vary: ["rounds=2"], code: ["tanner"] }, /belongs to a concatenation/],
  [{ vary: ["rounds=2"], rounds: [3] }, /not both/],
  [{ vary: ["interleaver.depth=2"], interleaver: ["random+block"] }, /is a chain/],
  [{ vary: ["outer.n=1:1:40", "outer.k=1:1:40"] }, /limit of 1000/],
  [{ vary: ["rounds=1,2,3"], label: ["a", "b"] }, /2 labels for 1 link, varied into 3/],
])("%j is refused", (flags, cause) => {
  expect(() => made(flags)).toThrow(cause);
  expect(() => made(flags)).toThrow(InputError);
});
