// @polarweave/sim with only the plugins that it needs: a comparison with progress events and an AbortSignal.
import { compare } from "@polarweave/sim";

const results = await compare({
  // Modules, so that worker threads can load them too.
  plugins: [import.meta.resolve("@polarweave/polar"), import.meta.resolve("@polarweave/channels")],
  links: [
    { label: "SC", code: "polar:n=256,k=128" },
    { label: "List 8", code: { name: "polar", n: 256, k: 128, decoder: "scl", crc: "crc8" } },
  ],
  channel: "awgn",
  ebn0: "1:1:3",
  // An abort is no error: the promise resolves with what has been counted.
  signal: AbortSignal.timeout(20_000),
  onProgress: ({ pointsDone, pointsTotal }) => console.error(`${pointsDone} of ${pointsTotal} points`),
});

for (const { label, points } of results.curves) {
  for (const { ebn0, fer, ferInterval } of points) console.log(label, ebn0, fer, ferInterval);
}
