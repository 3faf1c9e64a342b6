import { isObject } from '../base/collections.ts';
import { DEV } from '../base/dev.ts';
import { BatonError } from '../base/errors.ts';
import type { Schema } from '../game/definition.ts';

/** The most ticks by which a run of quick presses may delay the newest input. */
const MAX_QUEUED = 4;

interface Validation {
  value?: unknown;
  issues?: readonly { message: string; path?: readonly (PropertyKey | { key: PropertyKey })[] }[];
}

/** Runs a Standard Schema, if there is one. Throws `invalid-input`, naming the field. */
export function checkInput(schema: Schema<unknown> | undefined, input: unknown, name = 'input'): unknown {
  if (!schema) return input;
  const result = (schema['~standard'] as { validate(value: unknown): Validation }).validate(input);
  if (result instanceof Promise) {
    result.catch(() => {});
    throw new BatonError('invalid-game', DEV ? 'An input schema must be synchronous, and must not throw.' : '');
  }
  if (!result.issues) return result.value;
  const { path = [], message } = result.issues[0] ?? {};
  const field = [name, ...path.map((step) => String(typeof step === 'object' ? step.key : step))].join('.');
  throw new BatonError('invalid-input', `${field}: ${message}`.slice(0, 500));
}

/** Like `checkInput`, but a value that is left out may also pass as `{}`, so that its fields' defaults apply. */
export function checkOptions(schema: Schema<unknown> | undefined, value: unknown, name: string): unknown {
  try {
    return checkInput(schema, value, name);
  } catch (error) {
    if (value !== undefined) throw error;
    return checkInput(schema, {}, name);
  }
}

/** Whether going straight from `before` to `after` would hide something that `between` holds. */
function hidesPress(before: unknown, between: unknown, after: unknown): boolean {
  if (isObject(between) && isObject(after)) {
    const previous = isObject(before) ? before : {};
    return Object.keys({ ...between, ...after }).some((key) => hidesPress(previous[key], between[key], after[key]));
  }
  // A number that moves on is an aim or an axis, and only its newest value matters. One that returns was a tap.
  const movedOn = typeof between === 'number' && after !== (before ?? 0);
  return between !== (before ?? (between ? undefined : between)) && between !== after && !movedOn;
}

/** Turns inputs set at any moments into one for each tick, so that a press shorter than a tick still lasts one. */
export class InputLatch {
  /** The input that the last tick took. */
  current: unknown;
  readonly #queue: unknown[] = [];

  /** Whether the next `take` has something new. */
  get pending(): boolean {
    return this.#queue.length > 0;
  }

  /** Sets the input from now on. */
  set(input: unknown): void {
    const queue = this.#queue;
    const before = queue.length > 1 ? queue.at(-2) : this.current;
    if (queue.length >= MAX_QUEUED || !hidesPress(before, queue.at(-1), input)) queue.pop();
    queue.push(input);
  }

  /** The input for the next tick. */
  take(): unknown {
    if (this.pending) this.current = this.#queue.shift();
    return this.current;
  }
}
