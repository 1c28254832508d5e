/** What a decoder made of one frame. */
export interface Decoded {
  /** The k message bits. A bit that cannot be decided is guessed. */
  bits: Uint8Array;
  /** The LLRs of the k message bits, from a code with `softOutput`. */
  llrs?: Float32Array;
  /** Whether the result satisfies the code's checks, from a code with `verifies`. */
  ok?: boolean;
  /** The iterations that an iterative decoder ran. A simulation gives their mean as `meanIterations`. */
  iterations?: number;
}

/** What a soft decoder has learnt of each bit from all the others, as LLRs: its belief, less what it was told of that bit. */
export interface Extrinsic {
  /** Of the n code bits. */
  codeword: Float32Array;
  /** Of the k message bits. */
  message: Float32Array;
  /** Whether its beliefs satisfy the code's checks, from a code with `verifies`. */
  ok?: boolean;
}

/** A soft-in, soft-out decoder at work on one frame. It may keep its messages from step to step. */
export interface SoftDecoder {
  /** For a systematic code: where each message bit lies in the codeword, or -1 for one that is not sent as it is. */
  readonly messagePositions?: ArrayLike<number>;
  /** One short step, from n LLRs of the code bits and k of the message bits. Each step's LLRs replace the last's. */
  step(codeword: ArrayLike<number>, message: ArrayLike<number>): Extrinsic;
}

/** The sizes of a code and the structure that an interleaver may use. */
export interface CodeShape {
  /** Bits sent per frame. */
  readonly n: number;
  /** Payload bits per frame. */
  readonly k: number;
  /** The message positions whose errors are coupled, ascending. Absent when the code has no such notion. */
  readonly correlated?: readonly number[];
  /** The bits of a symbol, which interleavers keep together. Absent means 1. `n` and `k` are in bits all the same. */
  readonly symbolBits?: number;
  /** The decoder corrects any word with up to this many wrong symbols, and none with more. */
  readonly corrects?: number;
}

/** A binary block code with its decoder. Bits are 0 or 1, one an element, and LLR = ln P(0)/P(1). */
export interface Code extends CodeShape {
  /** `decode` returns `llrs` that are fit to hand to another decoder. */
  readonly softOutput?: boolean;
  /** `decode` returns `ok`. The outer code of a feedback receiver needs this. */
  readonly verifies?: boolean;
  /** `decode` uses `known`. The inner code of a feedback receiver needs this. */
  readonly acceptsKnown?: boolean;
  /** Turns k message bits into n code bits. */
  encode(message: ArrayLike<number>): Uint8Array;
  /** Decodes n LLRs. `known` holds, for each message position, its value, or -1 where it is unknown. */
  decode(llrs: ArrayLike<number>, known?: ArrayLike<number>): Decoded;
  /**
   * Starts a soft-in, soft-out decoder for a new frame. Both codes of a turbo receiver need this. With the rule
   * `"maxlog"` it should take the likeliest path where it would sum over all.
   */
  softDecoder?(rule?: "exact" | "maxlog"): SoftDecoder;
  /** Facts for `polarweave inspect`, as JSON values. */
  describe?(): Record<string, unknown>;
}

/** Which bit of which outer word each message position of each inner block carries, over one period. */
export interface Layout {
  /** Words in a period. */
  readonly outerWords: number;
  /** `slots[block * inner.k + position]` is `word * outer.n + bit`, or -1 for padding, which is sent as 0. */
  readonly slots: Int32Array;
  /** The table is an endless interleaver wrapped around one period, so its costs are measured around the circle. */
  readonly cyclic?: boolean;
}

/** The two codes that an interleaver joins. */
export interface Geometry {
  readonly outer: CodeShape;
  readonly inner: CodeShape;
}

/** An interleaver is a table, computed once. */
export interface Interleaver<Options = unknown> {
  layout(geometry: Geometry, options: Options): Layout;
}

/** A seeded source of randomness. */
export interface Random {
  /** A uniform integer in [0, 2^32). */
  uint32(): number;
  /** A uniform number in [0, 1), with 53 random bits. */
  float(): number;
  /** A uniform integer in [0, bound). */
  below(bound: number): number;
  /** A Gaussian number with mean 0 and variance 1. */
  normal(): number;
  /** `count` uniform bits. */
  bits(count: number): Uint8Array;
}

/** What a channel says of itself. To say so is also to promise that, unless it has memory, its symbols fail independently. */
export interface ChannelTraits {
  /** All its LLRs have one magnitude. */
  readonly isHard: boolean;
  /** Some of its LLRs are 0. */
  readonly erases: boolean;
  /** Sending other bits changes only the signs of the LLRs, as with BPSK and unlike PAM4. */
  readonly isSymmetric: boolean;
  /** The positions of a frame in the order in which they fill the symbols, if that is not their own. */
  order?(length: number): ArrayLike<number>;
}

/** One way in which a chain can go while a symbol is sent. */
export interface ChainStep {
  readonly from: number;
  readonly to: number;
  /** The bits of the symbol whose hard decisions are wrong, with its first bit as the lowest. */
  readonly errors: number;
  readonly chance: number;
}

/**
 * The errors of a channel's hard decisions, as a finite Markov chain that takes one step a symbol. States are numbered
 * from 0, and the chances of the steps from each add up to 1. A period starts in the steady state.
 *
 * `padding` marks the bits of the symbol that are known to be 0, in the same way as `errors`. The others are random.
 * A channel whose errors do not depend on what is sent can ignore it.
 */
export type ErrorChain = (padding: number) => readonly ChainStep[];

/** A channel at one operating point, with its demodulator. */
export interface Channel {
  /** A prediction relies on these. Without them, it sends a few frames to find out. */
  readonly traits?: ChannelTraits;
  /** With this, error rates can be computed, however low they are. */
  readonly chain?: ErrorChain;
  /** Sends one frame and returns an LLR for each bit. All randomness must come from `random`. */
  transmit(bits: ArrayLike<number>, random: Random): Float32Array;
  /**
   * For a channel with memory: forgets the past and draws a new state. The blocks of one period then follow, in order.
   * `firstBit` counts the bits of the periods before it, which is where a recording goes on.
   */
  startPeriod?(random: Random, firstBit?: number): void;
}
