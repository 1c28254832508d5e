import { ROW_BYTES, tilesFor, WORD_BYTES } from "./contract.js";

/** A byte offset in an arena. */
export type Pointer = number;

const PAGE_BYTES = 65536;
const ALIGNMENT = 64;

/** One WebAssembly memory, in which the kernels of all packages work without copying. Nothing is freed singly. */
export class Arena {
  readonly memory: WebAssembly.Memory = new WebAssembly.Memory({ initial: 1 });
  /** Views of the whole memory. An allocation may replace them, so keep none across one. */
  bytes: Uint8Array = new Uint8Array(this.memory.buffer);
  words: Int32Array = new Int32Array(this.memory.buffer);
  floats: Float32Array = new Float32Array(this.memory.buffer);
  /** Address 0 is never handed out, so that kernels can read it as "none". */
  #top = ALIGNMENT;

  /** Zeroed memory, rounded up to whole cache lines. */
  allocate(size: number): Pointer {
    const start = this.#top;
    this.#top += Math.ceil(size / ALIGNMENT) * ALIGNMENT;
    const missing = this.#top - this.bytes.length;
    if (missing > 0) {
      this.memory.grow(Math.ceil(missing / PAGE_BYTES));
      this.bytes = new Uint8Array(this.memory.buffer);
      this.words = new Int32Array(this.memory.buffer);
      this.floats = new Float32Array(this.memory.buffer);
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
