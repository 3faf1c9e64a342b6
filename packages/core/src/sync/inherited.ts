import { isObject } from '../base/collections.ts';
import { itemsOf, keysOf, kindOf, MAP } from './kinds.ts';

/** In lower case, the names that a plain object, an array or a Map inherits. */
const INHERITED = [Object, Array, Map]
  .flatMap((type) => Object.getOwnPropertyNames(type.prototype))
  .map((name) => name.toLowerCase());

/**
 * The text that one run of game code has been given or has read, any of which may be a player's. A draft guards an
 * inherited name, such as `constructor`, only if it occurs here. So `units[input.id][input.key] = 1` reaches no
 * built-in, and a library that compares constructors sees the real ones.
 */
export class Suspects {
  readonly #texts: string[] = [];
  /** For each name, how many texts are known not to hold it. */
  readonly #cleared = new Map<string, number>();

  /** Adds all the strings and keys in a value that has no cycles, and returns it. */
  note<T>(value: T): T {
    if (typeof value === 'string') this.#texts.push(value);
    else if (isObject(value)) {
      const kind = kindOf(value);
      if (kind <= MAP) for (const item of itemsOf(value, kind).concat(keysOf(value, kind))) this.note(item);
    }
    return value;
  }

  /** Whether `name` is part of any text, in any case: game code may split a path, or trim a word. */
  has(name: string): boolean {
    const texts = this.#texts;
    let index = this.#cleared.get(name) ?? 0;
    while (index < texts.length && !texts[index].toLowerCase().includes(name.toLowerCase())) index++;
    this.#cleared.set(name, index);
    return index < texts.length;
  }

  /** Every name that a tracked collection inherits and that occurs here, once `value` has been noted. */
  inheritedIn(value: unknown): string[] {
    this.note(value);
    const text = `${this.#texts}`.toLowerCase();
    return INHERITED.filter((name) => text.includes(name));
  }
}

/** A built-in function that can be called, but through which nothing can be written. */
export function readOnly(value: unknown): unknown {
  if (Object(value) !== value) return value;
  const target = value as ArrayConstructor;
  return new Proxy(target, {
    get: (_, key) => readOnly(Reflect.get(target, key)),
    construct: (_, args) => new target(...args),
    set: () => false,
    deleteProperty: () => false,
  });
}
