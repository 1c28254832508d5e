const BRAND = Symbol.for("polarweave.InputError");

/** A mistake in what the user gave. Its message names the cause and the way out, and is fit to show as it is. */
export class InputError extends Error {
  override name = "InputError";

  constructor(message: string, options?: { cause?: unknown }) {
    super(message, options);
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Recognises the errors of every copy of this package, such as the one that a plugin brought along. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && BRAND in value;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Runs `action`, and starts the message of any InputError with where it arose. */
export function within<T>(place: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) throw new InputError(`${place}: ${error.message}`, { cause: error });
    throw error;
  }
}
