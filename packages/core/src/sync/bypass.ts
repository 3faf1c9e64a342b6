import { type Draft, needsCopy, unwrap } from './draft.ts';
import { ARRAY, DRAFT, readEntry } from './kinds.ts';
import type { Collection } from './stand-ins.ts';

/** A process checks this many commits, which is plenty while developing, and then one in `SAMPLE`. */
const FIRST_COMMITS = 5000;
const SAMPLE = 64;
let commits = 0;

/** Throws if game code wrote to a Map's or a Set's draft by a built-in method, which never reached the state. */
function refuseBypass(draft: Draft): void {
  const { raw, kind, proxy } = draft;
  const entries = [...(raw as unknown as Collection).entries.call(proxy)];
  const isHeld = ([key, value]: unknown[]): boolean =>
    draft.holds(unwrap(key)) && Object.is(unwrap(value), unwrap(readEntry(raw, kind, unwrap(key))));
  const isLarge = entries[0]?.[0] === DRAFT;
  if (isLarge ? entries.length !== 1 : entries.length !== proxy.size || !entries.every(isHeld)) {
    throw needsCopy(new TypeError('It was written to by a method from Map.prototype or Set.prototype.'));
  }
}

/** Checks all the drafts of an action. */
export function refuseBypasses(drafts: Map<unknown, Draft | undefined>): void {
  if (++commits > FIRST_COMMITS && commits % SAMPLE) return;
  for (const draft of drafts.values()) if (draft && draft.kind > ARRAY) refuseBypass(draft);
}
