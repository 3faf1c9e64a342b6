/** Every error that Baton raises. The message says what happened and what to do. */
export class BatonError extends Error {
  override readonly name: string = 'BatonError';
  /** Stable, and listed with its remedy in docs/errors.md: `room-full`, `wrong-password`, `kicked`, ... */
  readonly code: string;

  constructor(code: string, message: string, options?: ErrorOptions) {
    // A production bundle leaves out the messages that their codes say well enough: `room-full` is "Room full."
    super(message || `${code}.`.replaceAll('-', ' ').replace(/./, (letter) => letter.toUpperCase()), options);
    this.code = code;
  }
}

/** Passes a BatonError through, and wraps anything else under `code`. */
export function toBatonError(cause: unknown, code: string): BatonError {
  if (cause instanceof BatonError) return cause;
  return new BatonError(code, cause instanceof Error ? cause.message : String(cause), { cause });
}
