import { describe, expect, test } from "vitest";
import { countsOf, sandbox } from "./helpers.js";

const { json } = sandbox();

describe.each([
  ["burst:length=300 --p 0.01", "burst"],
  ["fading:coherence=500,modulation=16qam,shuffle=true --esn0 18", "fading"],
])("on %s", (channel, name) => {
  const command = `compare --outer rs:standard=dvb --interleaver block:depth=3 --inner conv:k=500,poly=7/5 --rounds 2 --channel ${channel} --min-errors 1e9`;

  test("counts do not depend on threads, shards or a resume", async () => {
    const whole = countsOf(await json(`${command} --max-frames 3000 --threads 1`));
    await json(`${command} --max-frames 500 --out ${name}.json`);
    expect(countsOf(await json(`${command} --max-frames 3000 --threads 2 --out ${name}.json`))).toEqual(whole);
    await Promise.all(
      [0, 1].map((shard) =>
        json(`${command} --max-frames 3000 --threads 1 --shard ${shard}/2 --out ${name}-${shard}.json`),
      ),
    );
    expect(countsOf(await json(`merge ${name}-0.json ${name}-1.json --out ${name}-all.json`))).toEqual(whole);
  });
});
