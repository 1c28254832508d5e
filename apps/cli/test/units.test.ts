import { curvesPlot, parseExperiment, resultsCsv, resultsTable } from "@polarweave/report";
import { compare } from "@polarweave/sim";
import { expect, test } from "vitest";
import { PLUGINS, sandbox } from "./helpers.js";

const { run, read, write } = sandbox();
const CODES = { outer: "rs:m=4,n=15,k=11", inner: "uncoded:n=60" };

const links = [
  { ...CODES, interleaver: "none", channel: "dfe:tap=1" },
  { ...CODES, interleaver: "block:depth=4", channel: "dfe:tap=1,precode=true" },
  { code: "rs:standard=kp4", channel: "awgn:modulation=pam4", label: "a very long label ".repeat(9) },
];
const options = { plugins: PLUGINS, maxFrames: 1, predict: true };
const results = await compare({ ...options, links, esn0: [10, 14, 18, 22], targetBer: 1e-12, bitRate: 1e9 });

test("tables keep within 120 characters, and show exact predictions without a sample", () => {
  const table = resultsTable(results, { histograms: true });
  expect(table.split("\n").filter(({ length }) => length > 120)).toEqual([]);
  for (const text of ["raw BER", "net gain", "240 ns", "and exact:", "3 or more", "16 or more", "Eb/N0 gain"])
    expect(table).toContain(text);
  expect(table).not.toContain("replays");
});

test("a table has no raw BER where that is p, and no net gain for erasures", async () => {
  const tableOn = async (channel) =>
    resultsTable(
      await compare({ plugins: PLUGINS, links: [{ code: CODES.outer }], channel, p: [0.01, 0.1], targetBer: 0.01 }),
    );
  expect(await tableOn("bsc")).toContain("net gain");
  expect(await tableOn("bsc")).not.toContain("raw BER");
  expect(await tableOn("bec")).not.toMatch(/raw BER|net gain/);
});

test("the new columns of a CSV come last, and the bins of each row add up to 1", () => {
  const [heading, ...rows] = resultsCsv(results).trimEnd().split("\n");
  expect(heading).toMatch(
    /,latencyBits,predicted,exact,rawBer,latencySeconds,wrong0,wrong1,.*,wrong15,wrongMore,buffer,bitRate,/,
  );
  expect(rows).toHaveLength(24);
  const first = heading.split(",").indexOf("wrong0");
  for (const row of rows)
    expect(
      row
        .replace(/"[^"]*"/g, "")
        .split(",")
        .slice(first, first + 17)
        .reduce((sum, cell) => sum + Number(cell), 0),
    ).toBeCloseTo(1, 6);
});

test("plots draw the raw BERs and the histograms that the results hold", () => {
  const drawn = (choice) => curvesPlot(results, choice).data[0].values.filter(({ line }) => line === "0 predicted");
  const { predictions } = results.curves[0];
  expect(drawn({ x: "raw-ber" }).map(({ x }) => x)).toEqual(predictions.map(({ rawBer }) => rawBer));
  expect(predictions.map(({ histogram }) => histogram)).toContainEqual(drawn({ y: "histogram" }).map(({ y }) => y));
  const bare = {
    ...results,
    curves: [
      {
        ...results.curves[0],
        points: [],
        predictions: [{ ...predictions[0], rawBer: undefined, histogram: undefined }],
      },
    ],
  };
  expect(() => curvesPlot(bare, { x: "raw-ber" })).toThrow("has a raw BER");
  expect(() => curvesPlot(bare, { y: "histogram" })).toThrow("these curves have none");
});

test("an experiment file tells blocks from a time", () => {
  const parse = (text) => parseExperiment(`${text}\nlinks: [{}]`);
  expect(parse("maxLatency: 0.5 µs\nbitRate: 25 Gb/s")).toMatchObject({ maxLatency: "0.5 µs", bitRate: 25e9 });
  expect(parse('maxLatency: "1,000"\nbitRate: 1_000')).toMatchObject({ maxLatency: 1000, bitRate: 1000 });
  expect(() => parse("maxLatency: 1.5")).toThrow("a whole number of blocks, or a time");
  expect(() => parse("bitRate: 53GBd")).toThrow("bits a second");
});

test("a frontier within a time answers in nanoseconds and raw BER, and a merge keeps the times", async () => {
  const link = { ...CODES, interleaver: "block" };
  write("e.json", JSON.stringify({ links: [link], channel: "dfe:tap=1", targetFer: 1e-12, bitRate: "1G" }));
  const { stdout } = await run("frontier e.json --max-latency 0.2us --threads 1 --out f.json --plot f.svg");
  expect(stdout).toMatch(/within a latency of 200 ns, use block:depth=3: .* 180 ns .* raw BER of \d\.\d\de-\d+/);
  expect(read("f.svg")).toContain("Latency (ns)");
  expect((await run("merge f.json --out m.json --x raw-ber --plot m.svg")).stdout).toContain("180 ns");
  expect(read("m.svg")).toContain("Raw bit error rate");
});
