import { BatonError } from '@batonkit/core';
import type { TrysteroSettings } from './config.ts';

interface Occupant {
  readonly signal: AbortSignal;
  readonly released: Promise<void>;
}

/** Trystero has one identity for a whole page, and hands a second caller the first one's room. */
const occupants = new Map<string, Occupant>();

/**
 * Makes the caller this page's only transport in a room, after waiting for one that is on its way out, as under
 * React's StrictMode. Gives the function that releases the room.
 */
export async function occupy({ appId, roomId }: TrysteroSettings, signal: AbortSignal): Promise<() => void> {
  const key = JSON.stringify([appId, roomId]);
  for (let occupant = occupants.get(key); occupant; occupant = occupants.get(key)) {
    if (signal.aborted) return () => {};
    if (!occupant.signal.aborted) {
      throw new BatonError(
        'already-in-room',
        `This page is already in room ${JSON.stringify(roomId)}, and Trystero makes one peer of a page. Disconnect the other transport, or give each peer its own tab, frame or process.`,
      );
    }
    await occupant.released;
  }
  let resolve = (): void => {};
  const released = new Promise<void>((resolveReleased) => {
    resolve = resolveReleased;
  });
  occupants.set(key, { signal, released });
  return () => {
    occupants.delete(key);
    resolve();
  };
}
