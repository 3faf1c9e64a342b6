import { type Draft, needsCopy, unwrap } from './draft.ts';
import { DRAFT, readEntry } from './kinds.ts';
import type { Collection } from './stand-ins.ts';

/** Throws if game code wrote to a Map's or a Set's draft by a built-in method, which never reached the state. */
export function refuseBypass(draft: Draft): void {
  const { raw, kind, proxy } = draft;
  const entries = [...(raw as unknown as Collection).entries.call(proxy)];
  const isHeld = ([key, value]: unknown[]): boolean =>
    draft.holds(unwrap(key)) && Object.is(unwrap(value), unwrap(readEntry(raw, kind, unwrap(key))));
  const isLarge = entries[0]?.[0] === DRAFT;
  if (isLarge ? entries.length !== 1 : entries.length !== proxy.size || !entries.every(isHeld)) {
    throw needsCopy(new TypeError('It was written to by a method from Map.prototype or Set.prototype.'));
  }
}
