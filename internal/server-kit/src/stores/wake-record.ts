import { BatonError } from '@batonkit/core';
import type { MatchStore, Wake } from './store.ts';

/** The id under which a store with no `setWake` holds every room's wake. No room may have it. */
export const WAKES_ID = 'baton:wakes';
const VERSION = 1;

/** The part of a store that keeps wakes. */
export type WakeList = Pick<MatchStore, 'listWakes'> & Required<Pick<MatchStore, 'setWake'>>;

/** A store's own wakes, or else one more record in it: JSON of `{ version, wakes: [[roomId, at], ...] }`. */
export function wakesOf(store: MatchStore): WakeList {
  if (store.setWake) return store as WakeList;
  let last: Promise<unknown> = Promise.resolve();

  /** Read afresh for each call, and one call at a time, so that changes seldom cross even between processes. */
  function withWakes<T>(use: (wakes: Map<string, number>) => T | Promise<T>): Promise<T> {
    const result = last.then(async () => use(decodeWakes(await store.load(WAKES_ID))));
    last = result.catch(() => {});
    return result;
  }

  return {
    setWake: (roomId, at) =>
      withWakes(async (wakes) => {
        if (wakes.get(roomId) === at) return;
        if (at === undefined) wakes.delete(roomId);
        else wakes.set(roomId, at);
        if (wakes.size === 0) await store.delete(WAKES_ID);
        else await store.save(WAKES_ID, Buffer.from(JSON.stringify({ version: VERSION, wakes: [...wakes] })));
      }),
    listWakes: (until) =>
      withWakes((wakes) => [...wakes].flatMap(([roomId, at]): Wake[] => (at <= until ? [{ roomId, at }] : []))),
  };
}

function decodeWakes(bytes: Uint8Array | undefined): Map<string, number> {
  if (!bytes) return new Map();
  const { version, wakes } = JSON.parse(new TextDecoder().decode(bytes));
  if (version !== VERSION) throw new BatonError('bad-save', `The record "${WAKES_ID}" has format ${version}.`);
  return new Map(wakes);
}
