// Twenty runs that between them take each receiver, hand-over, channel and method.
const thrice = {
  kind: "code",
  name: "thrice",
  revision: 1,
  create: () => ({
    n: 3,
    k: 1,
    encode: ([bit]) => Uint8Array.of(bit, bit, bit),
    decode: ([a, b, c]) => ({ bits: Uint8Array.of(a + b + c < 0 ? 1 : 0) }),
  }),
};

const backward = {
  kind: "interleaver",
  name: "backward",
  revision: 1,
  layout: ({ outer }) => ({ outerWords: 2, slots: new Int32Array(2 * outer.n).map((_, i) => 2 * outer.n - 1 - i) }),
};

/** Every other period is twice as noisy. */
const moody = {
  kind: "channel",
  name: "moody",
  revision: 1,
  parameter: "p",
  create(p) {
    let chance = p;
    return {
      startPeriod(random) {
        chance = p * (1 + random.below(2));
      },
      transmit: (bits, random) => Float32Array.from(bits, (bit) => (random.float() < chance === !bit ? -2 : 2)),
    };
  },
};

export const OWN_PLUGINS = [thrice, backward, moody];

const POLAR = "polar:n=256,k=64";
const PAPER = { outer: "tanner", inner: POLAR };
const RS = { outer: "rs:n=63,k=55", interleaver: "block:depth=4" };
const count = (link, options) => ({ links: [link], maxFrames: 2e4, ...options });
const predict = (link, options) => count(link, { predict: true, maxFrames: 1, maxBlocks: 1e5, ...options });

export const RUNS = {
  "SC alone": count({ code: `${POLAR},systematic=true`, ebn0: "2,3" }),
  "list decoding on QAM in fading": count(
    { code: `${POLAR},decoder=scl,crc=crc8`, channel: "fading:modulation=16qam", ebn0: 5 },
    { maxFrames: 1 },
  ),
  "BCH alone": count({ code: "bch:n=255,t=4", ebn0: 5 }),
  "KP4 on bsc, as a shard": count(
    { code: "rs:standard=kp4", channel: "bsc", p: 2e-3 },
    { maxFrames: 4000, shard: { index: 1, count: 2 } },
  ),
  "a code that tracks bec": count({ code: "polar:n=64,k=32,design=track", channel: "bec", p: "0.2,0.3" }),
  "CBI with hard hand-over": count({ ...PAPER, interleaver: "cbi", esn0: -4.5 }),
  "BP with soft hand-over": count(
    { ...PAPER, interleaver: "bi", inner: `${POLAR},decoder=bp,iterations=5`, esn0: -5 },
    { maxFrames: 1 },
  ),
  "feedback with hard hand-over": count({ ...PAPER, interleaver: "block:depth=16", rounds: 8, esn0: -5.2 }),
  "feedback with soft hand-over": count({ ...RS, inner: "conv:k=126,poly=7/5,decoder=bcjr", rounds: 3, esn0: -0.5 }),
  turbo: count(
    {
      ...PAPER,
      interleaver: "block:depth=8",
      inner: `${POLAR},systematic=true`,
      receiver: "turbo",
      rounds: 10,
      ebn0: 3,
    },
    { maxFrames: 1 },
  ),
  "turbo, damped, with a trellis": count(
    {
      outer: "conv:k=30,poly=7/5",
      interleaver: "random:depth=4",
      inner: "conv:k=256,poly=5,feedback=7",
      receiver: "turbo",
      rounds: 3,
      damping: 1,
      ebn0: 1.5,
    },
    { maxFrames: 1 },
  ),
  "Forney in bursts": count({
    outer: "rs:standard=dvb",
    interleaver: "forney",
    inner: "uncoded:n=1632",
    channel: "burst",
    p: 5e-3,
  }),
  "slow fading on 8PSK": count({
    ...RS,
    inner: "uncoded:n=126",
    channel: "fading:coherence=30,modulation=8psk,rice=2",
    esn0: 20,
  }),
  "a user's plugins": count(
    { outer: "bch:n=15,t=1", interleaver: "backward", inner: "thrice", channel: "moody", p: 0.1 },
    { maxFrames: 1 },
  ),
  "a prediction in symbols": predict({ ...RS, inner: "polar:n=128,k=48", esn0: -1.5 }),
  "a prediction with an LDPC code": predict({ ...PAPER, interleaver: "cbi", esn0: -4 }),
  "a prediction with padding on PAM4": predict({
    ...RS,
    inner: "bch:n=127,k=120,decoder=chase",
    handover: "hard",
    channel: "awgn:modulation=pam4",
    esn0: 12,
  }),
  "a search": { links: [{ code: "tanner" }, { ...PAPER, interleaver: "none" }], targetBer: 1e-3, precision: 0.15 },
  "a search by prediction": {
    links: [{ ...RS, inner: "polar:n=64,k=32" }],
    targetFer: 1e-8,
    predict: true,
    precision: 0.2,
    maxFrames: 1e4,
    maxBlocks: 1e6,
  },
  "a frontier": {
    links: [{ outer: "bch:n=63,t=3", inner: "polar:n=32,k=16" }],
    targetBer: 1e-3,
    precision: 0.2,
    maxLatency: 9,
  },
};

const pick = (record, fields) => fields.split(" ").flatMap((field) => record[field] ?? []);
/** The last digits of a figure may depend on the library of mathematics. */
const line = (values) =>
  values
    .map((value) => (typeof value === "number" && !Number.isInteger(value) ? value.toPrecision(8) : value))
    .join(" ");

/** What a run gives, without its times. `sim` is the package. */
export async function figuresOf(sim, plugins, options) {
  const all = { plugins: [...plugins, ...OWN_PLUGINS], channel: "awgn", ...options };
  const found = options.maxLatency ? await sim.frontier(all) : { results: await sim.compare(all) };
  return {
    best: found.best?.label,
    curves: found.results.curves.map((curve) => ({
      heading: line(pick(curve, "id label rate latency latencyBits buffer")),
      link: JSON.stringify(curve.link),
      points: curve.points.map((point) =>
        line(pick(point, "esn0 p periods failedPeriods frames frameErrors bitErrors berInterval meanRounds")),
      ),
      predictions: curve.predictions?.map((point) =>
        line(pick(point, "esn0 p fer ber ferInterval berInterval blocks failedBlocks replays")),
      ),
      verdict: line(pick(curve.verdict, "status esn0 p interval gainEbn0")),
    })),
  };
}
