// Conformance checks for plugin authors. Each throws an Error that says what is wrong, under any test runner.
import { checkCodeShape } from "./code-shape.js";
import type { Code, CodeShape, Extrinsic, Geometry, Random, SoftDecoder } from "./contracts.js";
import { messageOf } from "./errors.js";
import { checkBits, checkIterations, checkLlrs } from "./frame-checks.js";
import { checkLayout } from "./layout.js";
import { checkOptions } from "./options.js";
import type { ChannelPlugin, CodePlugin, InterleaverPlugin, Plugin, PrepareContext } from "./plugin.js";
import { createRandom } from "./random.js";
import { checkPlugin } from "./registry.js";

const shape = (n: number, k: number, correlated: number[] = []): CodeShape => ({ n, k, correlated });
const from = (start: number, end: number): number[] => Array.from({ length: end - start }, (_, i) => start + i);

/** The paper's sizes, a word shorter than a block, a word that fills whole blocks, and both extremes of correlation. */
const GEOMETRIES: Geometry[] = [
  { outer: shape(155, 64), inner: shape(256, 64, from(28, 64)) },
  { outer: shape(7, 4), inner: shape(64, 32, from(12, 32)) },
  { outer: shape(32, 16), inner: shape(16, 8, [3, 5, 6, 7]) },
  { outer: shape(15, 11), inner: shape(4, 1) },
  { outer: shape(9, 3), inner: shape(4, 4, from(0, 4)) },
];

function demand(holds: boolean, failure: string): void {
  if (!holds) throw new Error(failure);
}

const same = (a: ArrayLike<number>, b: ArrayLike<number>): boolean =>
  a.length === b.length && Array.from(a).every((value, i) => value === b[i]);

function examine(plugin: Plugin, circumstance: string, check: () => void): void {
  try {
    checkPlugin(plugin);
    check();
  } catch (error) {
    throw new Error(`The ${plugin.kind} "${plugin.name}" fails${circumstance}: ${messageOf(error)}`, { cause: error });
  }
}

/** Checks that an interleaver gives a valid layout, and always the same one, for each of a range of geometries. */
export function checkInterleaver(
  plugin: InterleaverPlugin,
  { options = {}, geometries = GEOMETRIES }: { options?: object; geometries?: readonly Geometry[] } = {},
): void {
  for (const geometry of geometries) {
    const { outer, inner } = geometry;
    examine(plugin, ` between a (${outer.n},${outer.k}) and a (${inner.n},${inner.k}) code`, () => {
      const [first, second] = [0, 1].map(() => plugin.layout(geometry, checkOptions(plugin, options)));
      checkLayout(first, geometry);
      demand(same(first.slots, second.slots), "two calls gave different layouts. Seed any randomness.");
    });
  }
}

function checkRoundTrip(code: Code, message: Uint8Array): void {
  const kept = message.slice();
  const codeword = code.encode(message);
  checkBits("The result of encode()", codeword, code.n);
  demand(same(message, kept), "encode() changed its argument.");
  const llrs = Float32Array.from(codeword, (bit) => (bit ? -10 : 10));
  const decoded = code.decode(llrs);
  checkBits("The result of decode()", decoded.bits, code.k);
  demand(same(decoded.bits, message), "a noiseless frame did not decode to its message. LLR = ln P(0)/P(1).");
  if (decoded.iterations !== undefined) checkIterations(decoded.iterations);
  if (code.verifies) demand(decoded.ok === true, "it has `verifies`, but `ok` is not true for a noiseless frame.");
  if (code.softOutput) {
    const soft = decoded.llrs ?? [];
    checkLlrs("The soft output", soft, code.k);
    demand(
      same(
        Array.from(soft, (llr) => Number(llr < 0)),
        message,
      ),
      "the signs of its soft output are not its bits.",
    );
  }
  const erased = new Float32Array(code.n);
  checkBits("The result of decode() on an erased frame", code.decode(erased).bits, code.k);
  if (code.acceptsKnown) {
    demand(same(code.decode(erased, message).bits, message), "it has `acceptsKnown`, but ignores known bits.");
  }
}

/** Whether no LLR is against its bit. */
const backs = (llrs: ArrayLike<number>, bits: ArrayLike<number>): boolean =>
  Array.from(llrs).every((llr, i) => (bits[i] ? llr < 1e-3 : llr > -1e-3));

function checkSoftDecoder(code: Code, start: () => SoftDecoder, random: Random): void {
  const { n, k } = code;
  const message = random.bits(k);
  const codeword = code.encode(message);
  const llrsOf = (bits: Uint8Array): Float32Array =>
    Float32Array.from(bits, (bit) => (2 + 2 * random.float()) * (1 - 2 * bit));
  const [clean, priors] = [llrsOf(codeword), llrsOf(message)];
  const stepOf = (decoder: SoftDecoder, ofCodeword = clean, ofMessage = priors): Extrinsic => {
    const given = [ofCodeword.slice(), ofMessage.slice()];
    const learnt = decoder.step(given[0], given[1]);
    checkLlrs("The `codeword` of a soft step", learnt?.codeword ?? [], n);
    checkLlrs("The `message` of a soft step", learnt.message ?? [], k);
    demand(same(given[0], ofCodeword) && same(given[1], ofMessage), "a soft step changed its arguments.");
    return { ...learnt, codeword: learnt.codeword.slice(), message: learnt.message.slice() };
  };

  const [one, other] = [start(), start()];
  const first = stepOf(one);
  demand(
    backs(first.codeword, codeword) && backs(first.message, message),
    "a soft step goes against a noiseless frame. LLR = ln P(0)/P(1).",
  );
  demand(
    first.message.some((llr) => llr !== 0),
    "a soft step learns nothing of the message from a noiseless frame.",
  );
  if (code.verifies) demand(first.ok === true, "it has `verifies`, but a soft step does not verify a noiseless frame.");
  demand(same(stepOf(other).message, first.message), "its soft decoders share their state. Keep it within each.");
  const positions = Array.from(one.messagePositions ?? []);
  const isThere = (position: number, i: number): boolean => position === -1 || codeword[position] === message[i];
  demand(
    !one.messagePositions || (positions.length === k && positions.every(isThere)),
    "`messagePositions` is not where the message lies.",
  );

  // Loops in a code let a bit hear a little of itself, but never all of it.
  const [bit, place] = [random.below(k), random.below(n)];
  const alone = (length: number, at = -1): Float32Array => new Float32Array(length).map((_, i) => (i === at ? 4 : 0));
  const nothing = stepOf(start(), alone(n), alone(k));
  const echoes = [
    stepOf(start(), alone(n), alone(k, bit)).message[bit] - nothing.message[bit],
    stepOf(start(), alone(n, place), alone(k)).codeword[place] - nothing.codeword[place],
  ];
  demand(
    echoes.every((echo) => Math.abs(echo) < 2),
    "a soft step returns beliefs. Take away what it was told of each bit.",
  );
  demand(!nothing.ok, "a soft step verifies a frame of which nothing is known.");
}

/** As a worker would get it. */
function preparedBy(plugin: CodePlugin | ChannelPlugin, options: unknown, context: Partial<PrepareContext>): unknown {
  const readFile = (path: string): never => {
    throw new Error(`it reads ${path}, so the check needs context.readFile.`);
  };
  return structuredClone(plugin.prepare?.(options, { readFile, warn: () => {}, ...context }));
}

/** Checks that a code decodes what it encodes, and has the capabilities that it declares. */
export function checkCode(
  plugin: CodePlugin,
  { options = {}, context = {} }: { options?: object; context?: Partial<PrepareContext> } = {},
): void {
  examine(plugin, "", () => {
    const checked = checkOptions(plugin, options);
    const code = plugin.create(checked, preparedBy(plugin, checked, context));
    checkCodeShape(code);
    const random = createRandom("checkCode");
    for (let trial = 0; trial < 20; trial++) checkRoundTrip(code, random.bits(code.k));
    const start = code.softDecoder?.bind(code);
    for (let trial = 0; start && trial < 5; trial++) checkSoftDecoder(code, start, random);
  });
}

/** Checks that a channel is reproducible and that its LLRs are true log-likelihood ratios, at one noisy value. */
export function checkChannel(
  plugin: ChannelPlugin,
  {
    options = {},
    value = plugin.parameter === "p" ? 0.1 : 0,
    context = {},
  }: { options?: object; value?: number; context?: Partial<PrepareContext> } = {},
): void {
  examine(plugin, ` at ${plugin.parameter} = ${value}`, () => {
    const checked = checkOptions(plugin, options);
    const channel = plugin.create(value, checked, preparedBy(plugin, checked, context));
    const [frames, length] = [2000, 64];
    // With true LLRs, a decision is wrong with probability 1 / (1 + e^|LLR|). Frames, not bits, are independent.
    let [sum, squares] = [0, 0];
    for (let frame = 0; frame < frames; frame++) {
      const bits = createRandom("message", frame).bits(length);
      const send = (): Float32Array => {
        const random = createRandom("noise", frame);
        channel.startPeriod?.(random, frame * length);
        return channel.transmit(bits, random).slice();
      };
      const llrs = send();
      checkLlrs("The result of transmit()", llrs, length);
      demand(same(llrs, send()), "it has randomness of its own, or memory that startPeriod() does not clear.");
      const excess = Array.from(
        llrs,
        (llr, i) => Number(Number(llr < 0) !== bits[i]) - 1 / (1 + Math.exp(Math.abs(llr))),
      );
      const total = excess.reduce((a, b) => a + b);
      sum += total;
      squares += total ** 2;
    }
    demand(Math.abs(sum) <= 5 * Math.sqrt(squares) + 5, "its LLRs have the wrong sign or scale for its errors.");
  });
}
