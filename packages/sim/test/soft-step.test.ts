import { expect, test } from "vitest";
import { compare } from "../dist/index.js";
import { PLUGINS } from "./helpers.js";

async function ignoredIn(inner, receiver = "turbo") {
  const notices = [];
  await compare({
    plugins: PLUGINS,
    channel: "awgn",
    links: [
      {
        outer: "conv:k=30,poly=7/5",
        interleaver: "random:depth=1",
        inner,
        receiver,
        ...(receiver === "turbo" && { rounds: 2 }),
      },
    ],
    ebn0: 1,
    maxFrames: 1,
    threads: 1,
    onNotice: (text) => notices.push(text),
  });
  return notices.flatMap((text) => /: (\w+) has no effect under the turbo/.exec(text)?.[1] ?? []);
}

test.each([
  ["polar:n=128,k=64,crc=crc8", "decoder=scl,list=4,adaptive=true,rule=minsum,bits=6,fraction=1"],
  ["polar:n=128,k=64", "decoder=bp,iterations=5"],
  ["tanner:shorten=0", "rule=minsum,schedule=flooding,iterations=50,scale=0.5,offset=1,bits=5,fraction=1"],
  ["conv:k=64", "decoder=viterbi,rule=minsum,arithmetic=auto"],
])("the turbo receiver names each option that it ignores in %s,%s", async (code, options) => {
  expect(await ignoredIn(`${code},${options}`)).toEqual(options.match(/\w+(?==)/g));
  expect(await ignoredIn(`${code},${options}`, "feedback")).toEqual([]);
});

test.each([
  "polar:n=128,k=64,systematic=true,crc=crc8,decoder=scan,rule=exact,arithmetic=float",
  "tanner:rule=spa,schedule=layered",
  "conv:k=64,decoder=bcjr,rule=exact,ending=none",
])("it says nothing of %s, which is what its step does", async (code) => expect(await ignoredIn(code)).toEqual([]));
