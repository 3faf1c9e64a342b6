import { isObject } from '../base/collections.ts';
import type { Draft } from './draft.ts';
import { DRAFT, type Fields, SET } from './kinds.ts';

/** A Map or a Set, seen as either. */
export type Collection = Map<unknown, unknown> & Set<unknown>;

type Method = (this: unknown, ...args: unknown[]) => unknown;

const methods = new Map<unknown, Method>();
const drafts = new WeakMap<object, Draft>();

/** The Draft that game code sees as `value`, if there is one. */
export function draftOf(value: unknown): Draft | undefined {
  return isObject(value) ? (value[DRAFT] as Draft | undefined) : undefined;
}

/** Stands in for a built-in method: on a draft of its own kind it is `Draft.call`, and on anything else, itself. */
export function methodFor(native: Method): Method {
  if (!methods.has(native)) {
    methods.set(native, function (...args) {
      const draft = draftOf(this);
      const isOwn = draft?.raw[native.name] === native && !draft.sealed;
      return isOwn ? draft.call(native.name, args) : native.apply(this, args);
    });
  }
  return methods.get(native) as Method;
}

let prototypes: object[] | undefined;

/**
 * What game code gets for a Map or a Set. lodash and Node take no Proxy for one, so it is a real one, whose prototype
 * is the Proxy: that answers for `size` and for every method.
 */
export function createCollection(draft: Draft): Fields {
  prototypes ??= [Map, Set].map(
    ({ prototype }) =>
      new Proxy(Object.create(prototype), {
        get: (target, key, collection) => drafts.get(collection)?.get(target, key),
      }),
  );
  const isSet = draft.kind === SET;
  const collection = Object.setPrototypeOf(isSet ? new Set() : new Map(), prototypes[+isSet]);
  drafts.set(collection, draft);
  return collection;
}
