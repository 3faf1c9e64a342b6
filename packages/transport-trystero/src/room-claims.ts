import { BatonError } from '@batonkit/core';
import type { TrysteroSettings } from './config.ts';

interface Occupant {
  readonly signal: AbortSignal;
  readonly released: Promise<void>;
}

/** Trystero has one identity for a whole page, and hands a second caller the first one's room. */
const occupants = new Map<string, Occupant>();
const visited = new Set<string>();

/** One transport's right to be this page's peer in a room. */
export interface RoomClaim {
  /** Whether the page has been in this room before, so that the others may remember it. */
  readonly isReturn: boolean;
  release(): void;
}

/**
 * Makes the caller this page's only transport in a room, after waiting for one that is on its way out, as under
 * React's StrictMode. Gives nothing if the caller gave up meanwhile.
 */
export async function claimRoom(
  { appId, roomId }: TrysteroSettings,
  signal: AbortSignal,
): Promise<RoomClaim | undefined> {
  const key = JSON.stringify([appId, roomId]);
  for (let occupant = occupants.get(key); occupant && !signal.aborted; occupant = occupants.get(key)) {
    if (!occupant.signal.aborted) {
      throw new BatonError(
        'already-in-room',
        `This page is already in room ${JSON.stringify(roomId)}, and Trystero makes one peer of a page. Disconnect the other transport, or give each peer its own tab, frame or process.`,
      );
    }
    await occupant.released;
  }
  if (signal.aborted) return undefined;

  let resolve = (): void => {};
  const released = new Promise<void>((resolveReleased) => {
    resolve = resolveReleased;
  });
  occupants.set(key, { signal, released });
  const isReturn = visited.has(key);
  visited.add(key);
  return {
    isReturn,
    release() {
      occupants.delete(key);
      resolve();
    },
  };
}
