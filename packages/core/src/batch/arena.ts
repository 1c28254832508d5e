import { type Pointer, ROW_BYTES, tilesFor, WORD_BYTES } from "./contract.js";

const PAGE_BYTES = 65536;
const ALIGNMENT = 64;

/** Addresses are scarce under `ulimit -v`, so a memory reserves this much at first, and not all that it could use. */
const FIRST_RESERVE = 8 * 2 ** 20;
const LARGEST_RESERVE = 2 ** 32;

function createMemory(reserve: number): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: 1, maximum: Math.ceil(reserve / PAGE_BYTES) });
  } catch (error) {
    throw new Error(
      "WebAssembly cannot reserve its memory. Under a limit such as ulimit -v, start Node with --disable-wasm-trap-handler.",
      { cause: error },
    );
  }
}

/** The bytes that an arena would have needed, if `error` says that it ran out of its reserve. */
export function shortfallOf(error: unknown): number | undefined {
  const needed = (error as { neededBytes?: number } | undefined)?.neededBytes;
  return needed !== undefined && needed <= LARGEST_RESERVE ? needed : undefined;
}

/** Builds something in an arena, starting again in a larger one as often as it has to. */
export function withArena<T>(build: (arena: Arena) => T, leastBytes = 0): T {
  try {
    return build(new Arena(Math.min(LARGEST_RESERVE, Math.max(FIRST_RESERVE, 3 * leastBytes))));
  } catch (error) {
    const needed = shortfallOf(error);
    if (needed === undefined) throw error;
    return withArena(build, needed);
  }
}

/** One WebAssembly memory, in which the kernels of all packages work without copying. Nothing is freed singly. */
export class Arena {
  readonly memory: WebAssembly.Memory;
  /** Views of the whole memory. An allocation may replace them, so keep none across one. */
  bytes!: Uint8Array;
  words!: Int32Array;
  floats!: Float32Array;
  /** Address 0 is never handed out, so that kernels can read it as "none". */
  #top = ALIGNMENT;

  constructor(private readonly reserve: number = FIRST_RESERVE) {
    this.memory = createMemory(reserve);
    this.#renewViews();
  }

  #renewViews(): void {
    const { buffer } = this.memory;
    [this.bytes, this.words, this.floats] = [new Uint8Array(buffer), new Int32Array(buffer), new Float32Array(buffer)];
  }

  /** Zeroed memory, rounded up to whole cache lines. */
  allocate(size: number): Pointer {
    const start = this.#top;
    this.#top += Math.ceil(size / ALIGNMENT) * ALIGNMENT;
    if (this.#top > this.reserve) {
      const message = `This needs ${Math.ceil(this.#top / 2 ** 20)} MiB or more, past what one WebAssembly memory can have.`;
      throw Object.assign(new RangeError(message), { neededBytes: this.#top });
    }
    const missing = this.#top - this.bytes.length;
    if (missing > 0) {
      this.memory.grow(Math.ceil(missing / PAGE_BYTES));
      this.#renewViews();
    }
    return start;
  }

  allocateBits(length: number, frames: number): Pointer {
    return this.allocate(tilesFor(frames) * length * WORD_BYTES);
  }

  allocateLlrs(length: number, frames: number): Pointer {
    return this.allocate(tilesFor(frames) * length * ROW_BYTES);
  }

  /** A copy of `values` as 32-bit integers. */
  store(values: ArrayLike<number>): Pointer {
    const pointer = this.allocate(values.length * WORD_BYTES);
    this.words.set(values, pointer / WORD_BYTES);
    return pointer;
  }

  /** A view of `count` 32-bit integers. */
  wordsAt(pointer: Pointer, count: number): Int32Array {
    return this.words.subarray(pointer / WORD_BYTES, pointer / WORD_BYTES + count);
  }
}

/** Returns a function that starts a fresh instance of a kernel in an arena. The kernel compiles on first use. */
export function kernelLoader<Exports>(base64: string): (arena: Arena) => Exports {
  let module: WebAssembly.Module | undefined;
  return (arena) => {
    module ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)));
    return new WebAssembly.Instance(module, { env: { memory: arena.memory } }).exports as Exports;
  };
}
