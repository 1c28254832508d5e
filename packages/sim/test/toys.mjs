// Plugins with closed-form error rates, and plugins that misbehave.

const repeat = {
  kind: "code",
  name: "repeat",
  create: () => ({
    n: 3,
    k: 1,
    encode: ([bit]) => Uint8Array.of(bit, bit, bit),
    decode: (llrs) => ({ bits: Uint8Array.of(Number(llrs[0] + llrs[1] + llrs[2] < 0)) }),
  }),
};

const flip = {
  kind: "channel",
  name: "flip",
  parameter: "p",
  create: (p) => ({
    transmit: (bits, random) => Float32Array.from(bits, (bit) => (Number(random.float() < p) === bit ? 1 : -1)),
  }),
};

/** Behaves like `flip` for a while, then calls `mishap`. */
const failing = (name, mishap) => ({
  ...flip,
  name,
  create(p) {
    let frames = 0;
    return { transmit: (bits, random) => (++frames > 100000 ? mishap() : flip.create(p).transmit(bits, random)) };
  },
});

export default [
  repeat,
  flip,
  failing("throws", () => {
    throw new Error("out of cheese");
  }),
  failing("exits", () => process.exit(7)),
  failing("babbles", () => Float32Array.of(1, Number.NaN, 1)),
];
